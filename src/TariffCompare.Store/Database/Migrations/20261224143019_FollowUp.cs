using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace TariffCompare.Store.Database.Migrations
{
    /// <inheritdoc />
    public partial class FollowUp : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "CallBackOn",
                table: "Quotes",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "DeclineReason",
                table: "Quotes",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "HasNewAnswer",
                table: "Quotes",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "LinkTakesAnswers",
                table: "Quotes",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "Recipient",
                table: "QuoteEvents",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "CustomerAnswers",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    At = table.Column<long>(type: "INTEGER", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    Address = table.Column<string>(type: "TEXT", nullable: false),
                    GasMeteringPoint = table.Column<string>(type: "TEXT", nullable: false),
                    ElectricityMeteringPoint = table.Column<string>(type: "TEXT", nullable: false),
                    Consent = table.Column<string>(type: "TEXT", nullable: false),
                    Terms = table.Column<string>(type: "TEXT", nullable: false),
                    WithdrawalNotice = table.Column<string>(type: "TEXT", nullable: false),
                    Reason = table.Column<string>(type: "TEXT", nullable: true),
                    Phone = table.Column<string>(type: "TEXT", nullable: false),
                    Remark = table.Column<string>(type: "TEXT", nullable: false),
                    QuoteId = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CustomerAnswers", x => x.Id);
                    table.ForeignKey(
                        name: "FK_CustomerAnswers_Quotes_QuoteId",
                        column: x => x.QuoteId,
                        principalTable: "Quotes",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Enquiries",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    At = table.Column<long>(type: "INTEGER", nullable: false),
                    Wish = table.Column<string>(type: "TEXT", nullable: false),
                    Message = table.Column<string>(type: "TEXT", nullable: false),
                    Consent = table.Column<string>(type: "TEXT", nullable: false),
                    TariffName = table.Column<string>(type: "TEXT", nullable: false),
                    AnnualKwh = table.Column<decimal>(type: "TEXT", nullable: false),
                    Inputs = table.Column<string>(type: "TEXT", nullable: false),
                    CurrentTariff = table.Column<string>(type: "TEXT", nullable: true),
                    HasWorkedOutPrices = table.Column<bool>(type: "INTEGER", nullable: false),
                    SearchText = table.Column<string>(type: "TEXT", nullable: false),
                    QuoteId = table.Column<long>(type: "INTEGER", nullable: true),
                    Customer_Email = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Name = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Phone = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Postcode = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Street = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Town = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Enquiries", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Enquiries_Quotes_QuoteId",
                        column: x => x.QuoteId,
                        principalTable: "Quotes",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "QuoteNotes",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    At = table.Column<long>(type: "INTEGER", nullable: false),
                    Author = table.Column<string>(type: "TEXT", nullable: false),
                    Text = table.Column<string>(type: "TEXT", nullable: false),
                    QuoteId = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_QuoteNotes", x => x.Id);
                    table.ForeignKey(
                        name: "FK_QuoteNotes_Quotes_QuoteId",
                        column: x => x.QuoteId,
                        principalTable: "Quotes",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_CustomerAnswers_QuoteId",
                table: "CustomerAnswers",
                column: "QuoteId");

            migrationBuilder.CreateIndex(
                name: "IX_Enquiries_QuoteId",
                table: "Enquiries",
                column: "QuoteId",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_QuoteNotes_QuoteId",
                table: "QuoteNotes",
                column: "QuoteId");

            MakeDeskNotesSearchable(migrationBuilder);
        }

        // Folds as SearchText did when this was written. SQLite's lower() knows only ASCII.
        private static void MakeDeskNotesSearchable(MigrationBuilder migrationBuilder)
        {
            const string Accented = "áàâãåăąčćçďđéèêëěęğíìîïıİľłňńñóòôõőøřšśşșťţțúùûůűýžźż";
            const string Plain = "aaaaaaacccddeeeeeegiiiiiillnnnoooooorsssstttuuuuuyzzz";
            (char Letter, string Folded)[] folds =
            [
                ('ä', "ae"), ('ö', "oe"), ('ü', "ue"), ('ß', "ss"),
                .. Accented.Zip(Plain, (letter, plain) => (letter, plain.ToString())),
            ];

            migrationBuilder.Sql("""
                CREATE TEMP TABLE DeskNotes AS
                SELECT QuoteId, lower(json_extract(InputsJson, '$.customer.note')) AS Text
                FROM QuoteContents WHERE json_valid(InputsJson);
                DELETE FROM DeskNotes WHERE ifnull(Text, '') = '';
                """);
            foreach (var (letter, folded) in folds)
            {
                var capital = char.ToUpperInvariant(letter);
                migrationBuilder.Sql(
                    $"UPDATE DeskNotes SET Text = replace(replace(Text, '{letter}', '{folded}'), '{capital}', '{folded}');");
            }

            migrationBuilder.Sql("""
                UPDATE Quotes SET SearchText = SearchText || char(10) || DeskNotes.Text
                FROM DeskNotes WHERE DeskNotes.QuoteId = Quotes.Id;
                DROP TABLE DeskNotes;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "CustomerAnswers");

            migrationBuilder.DropTable(
                name: "Enquiries");

            migrationBuilder.DropTable(
                name: "QuoteNotes");

            migrationBuilder.DropColumn(
                name: "CallBackOn",
                table: "Quotes");

            migrationBuilder.DropColumn(
                name: "DeclineReason",
                table: "Quotes");

            migrationBuilder.DropColumn(
                name: "HasNewAnswer",
                table: "Quotes");

            migrationBuilder.DropColumn(
                name: "LinkTakesAnswers",
                table: "Quotes");

            migrationBuilder.DropColumn(
                name: "Recipient",
                table: "QuoteEvents");
        }
    }
}

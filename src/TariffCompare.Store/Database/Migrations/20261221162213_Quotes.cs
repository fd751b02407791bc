using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace TariffCompare.Store.Database.Migrations
{
    /// <inheritdoc />
    public partial class Quotes : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "Quotes",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Number = table.Column<int>(type: "INTEGER", nullable: true),
                    Version = table.Column<int>(type: "INTEGER", nullable: false),
                    Reference = table.Column<string>(type: "TEXT", nullable: true),
                    Status = table.Column<string>(type: "TEXT", nullable: false),
                    Author = table.Column<string>(type: "TEXT", nullable: false),
                    Date = table.Column<string>(type: "TEXT", nullable: false),
                    ValidUntil = table.Column<string>(type: "TEXT", nullable: true),
                    RiskAcknowledgedAt = table.Column<long>(type: "INTEGER", nullable: true),
                    IsErased = table.Column<bool>(type: "INTEGER", nullable: false),
                    LinkToken = table.Column<string>(type: "TEXT", nullable: true),
                    Tariffs = table.Column<string>(type: "TEXT", nullable: false),
                    TotalGross = table.Column<decimal>(type: "TEXT", nullable: true),
                    SearchText = table.Column<string>(type: "TEXT", nullable: false),
                    Revision = table.Column<int>(type: "INTEGER", nullable: false),
                    Customer_Email = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Name = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Phone = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Postcode = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Street = table.Column<string>(type: "TEXT", nullable: false),
                    Customer_Town = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Quotes", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "QuoteContents",
                columns: table => new
                {
                    QuoteId = table.Column<long>(type: "INTEGER", nullable: false),
                    InputsJson = table.Column<string>(type: "TEXT", nullable: false),
                    FrozenJson = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_QuoteContents", x => x.QuoteId);
                    table.ForeignKey(
                        name: "FK_QuoteContents_Quotes_QuoteId",
                        column: x => x.QuoteId,
                        principalTable: "Quotes",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "QuoteEvents",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    At = table.Column<long>(type: "INTEGER", nullable: false),
                    Author = table.Column<string>(type: "TEXT", nullable: false),
                    Step = table.Column<string>(type: "TEXT", nullable: false),
                    QuoteId = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_QuoteEvents", x => x.Id);
                    table.ForeignKey(
                        name: "FK_QuoteEvents_Quotes_QuoteId",
                        column: x => x.QuoteId,
                        principalTable: "Quotes",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_QuoteEvents_QuoteId",
                table: "QuoteEvents",
                column: "QuoteId");

            migrationBuilder.CreateIndex(
                name: "IX_Quotes_LinkToken",
                table: "Quotes",
                column: "LinkToken",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Quotes_Number_Version",
                table: "Quotes",
                columns: new[] { "Number", "Version" },
                unique: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "QuoteContents");

            migrationBuilder.DropTable(
                name: "QuoteEvents");

            migrationBuilder.DropTable(
                name: "Quotes");
        }
    }
}

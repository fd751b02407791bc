namespace TariffCompare.Web.Tests.Sales;

/// <summary>A site whose operator has set up all of selling: a mail server, terms and a withdrawal notice.</summary>
public sealed class SellingSite : IAsyncLifetime
{
    public const string Terms = "Testbedingungen <b>§ 1</b>";
    public const string WithdrawalNotice = "Testbelehrung zum Rücktritt";
    public const string Office = "buero@example.org";

    public MailServer Mail { get; } = new();

    public RunningSite Site { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        await Mail.StartAsync();
        Site = new RunningSite
        {
            Settings =
            [
                "--Mail:Host=127.0.0.1",
                $"--Mail:Port={Mail.Port}",
                "--Mail:User=site",
                $"--Mail:Password={MailServer.Password}",
                "--Mail:From=angebote@example.org",
                $"--Mail:Notify={Office}",
                "--Mail:Timeout=00:05:00",
                "--Seller:Name=Test Energie",
                $"--Seller:ContractTerms={Terms}",
                $"--Seller:WithdrawalNotice={WithdrawalNotice}",
            ],
        };
        await Site.InitializeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Site.DisposeAsync();
        await Mail.DisposeAsync();
    }
}

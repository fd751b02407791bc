using System.Security.Cryptography;
using System.Text;

namespace TariffCompare.Web.Sales;

/// <summary>The operator's own texts, without which no customer can accept through a link.</summary>
internal sealed record ContractTexts(string Terms, string WithdrawalNotice)
{
    /// <summary>Tells whether the texts that a page showed are still these.</summary>
    public string Fingerprint =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{Terms}\0{WithdrawalNotice}")));

    /// <summary>In the current language as far as they are translated; null until both are set.</summary>
    public static ContractTexts? Of(SellerOptions seller)
    {
        if (string.IsNullOrWhiteSpace(seller.ContractTerms) || string.IsNullOrWhiteSpace(seller.WithdrawalNotice))
        {
            return null;
        }

        return new ContractTexts(
            InLanguage(seller.ContractTerms, seller.ContractTermsInEnglish),
            InLanguage(seller.WithdrawalNotice, seller.WithdrawalNoticeInEnglish)
        );
    }

    private static string InLanguage(string german, string? english) =>
        Languages.IsEnglish && !string.IsNullOrWhiteSpace(english) ? english.Trim() : german.Trim();
}

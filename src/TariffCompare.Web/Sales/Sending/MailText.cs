using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Sales.Sending;

/// <summary>What staff can edit of a quote's mail.</summary>
/// <param name="IsEnglish">The language of the PDF.</param>
internal sealed record MailText(string To, string Subject, string Body, bool IsEnglish)
{
    public const int LongestBody = 4_000;

    /// <param name="link">The customer's, with its host.</param>
    /// <param name="takesAcceptance">Whether the customer can accept there.</param>
    public static MailText Propose(Quote quote, Uri link, bool takesAcceptance, StaffContact sender, bool english) =>
        LetterLanguage.In(english, () =>
        {
            var letter = quote.Content.ReadFrozen().Letter();
            var company = letter.Sender;
            var phone = sender.Phone.Length > 0 ? sender.Phone : company.Contact.ElementAtOrDefault(0) ?? "";
            string[] signature = [T("Sending.Regards"), sender.Name, company.Name, phone];
            string[] paragraphs =
            [
                T("Sending.Greeting", quote.Customer.Name),
                T("Sending.Attached", Show.Day(quote.ValidUntil!.Value)),
                $"{T(takesAcceptance ? "Sending.AcceptHere" : "Sending.ReadHere")}\n{link.AbsoluteUri}",
                string.Join('\n', signature.Where(line => line.Length > 0)),
            ];
            var lastRecipient = quote.History.FindLast(step => step.Recipient is not null)?.Recipient;
            return new MailText(
                To: lastRecipient ?? quote.Customer.Email,
                Subject: $"{letter.Subject} ({quote.Reference})",
                Body: string.Join("\n\n", paragraphs),
                IsEnglish: english
            );
        });

    /// <summary>Null if a field is wrong, which then has its message.</summary>
    public static MailText? Read(Form form)
    {
        form.ClearErrors();
        form.Require("to", "subject", "body");
        var text = new MailText(
            To: form.Email("to"),
            Subject: form.Line("subject"),
            Body: form.Lines("body", LongestBody),
            IsEnglish: form.Flag("english") == true
        );
        return form.IsValid ? text : null;
    }

    public Form ToForm() =>
        new()
        {
            ["to"] = To,
            ["subject"] = Subject,
            ["body"] = Body,
            ["english"] = IsEnglish ? "true" : "",
        };
}

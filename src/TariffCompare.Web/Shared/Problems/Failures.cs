using TariffCompare.Files.Customers;
using TariffCompare.Files.Feeds;
using TariffCompare.Files.Tables;
using TariffCompare.Store;
using TariffCompare.Store.Database;
using TariffCompare.Store.Figures;
using TariffCompare.Store.Quotes;
using TariffCompare.Store.Users;
using TariffCompare.Web.Shared.Figures;
using TariffCompare.Web.Shared.Mail;

namespace TariffCompare.Web.Shared.Problems;

/// <summary>Puts into words each failure that a user or an operator can do something about.</summary>
internal static class Failures
{
    /// <summary>Null for any other failure, which is a fault of the program.</summary>
    public static string? Explain(Exception failure) =>
        failure switch
        {
            RefusedException refused => For(refused.Reason),
            QuoteRefusedException refused => T($"Quotes.Refusal.{refused.Reason}"),
            EditConflictException conflict => FigureText.Conflict(conflict),
            UnreadableFileException file => FileProblems.For(file),
            CustomerListException list => FileProblems.For(list),
            MailFailedException mail => T($"Mail.Fault.{mail.Fault}"),
            FeedException feed => FileProblems.For(feed),
            _ => StoreException.FaultOf(failure) is { } fault ? T($"Layout.Store.{fault}") : null,
        };

    public static string For(Refusal reason) =>
        T($"Reasons.Refusal.{reason}", SignInRules.ShortestPassword, StaffContact.LongestText);
}

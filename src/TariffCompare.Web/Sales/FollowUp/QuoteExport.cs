using Microsoft.AspNetCore.Mvc;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.StaffParts;
using static TariffCompare.Web.Shared.Workbooks.Workbook;

namespace TariffCompare.Web.Sales.FollowUp;

/// <summary>The list of quotes as a workbook, with all its pages.</summary>
internal static class QuoteExport
{
    private static (string, int)[] Columns =>
        [
            (T("Quotes.Number"), 12),
            (T("Quotes.StatusTitle"), 14),
            (T("Quotes.Date"), 12),
            (T("Desk.Field.validUntil"), 12),
            (T("Desk.Field.name"), 30),
            (T("Desk.Field.street"), 26),
            (T("Request.Field.postcode"), 8),
            (T("Desk.Field.town"), 18),
            (T("Desk.Field.email"), 26),
            (T("Desk.Field.phone"), 16),
            (T("Common.Tariff"), 40),
            ($"{T("Cover.FirstYear")} ({Names.Of(Basis.Forecast)})", 14),
            (T("Quotes.Author"), 26),
            (T("Quotes.RiskAcknowledged"), 20),
        ];

    public static QuoteFilter FilterOf(Form form, LocalDate today) =>
        new(form["search"], form.OneOf<QuoteStatus>("status"), today);

    public static async Task SendAsync(
        [FromForm] string? search,
        [FromForm] string? status,
        HttpContext context,
        QuoteReader reader,
        IClock clock
    )
    {
        var filter = FilterOf(new Form { ["search"] = search ?? "", ["status"] = status ?? "" }, clock.Today());
        context.Response.ContentType = ContentType;
        context.Response.Headers.ContentDisposition =
            $"attachment; filename={T("Quotes.Title")}-{filter.Today:uuuu-MM-dd}.xlsx";

        // The zip writer makes a few blocking writes, which the response's own stream refuses.
        await using var book = await StartAsync(
            context.Response.BodyWriter.AsStream(leaveOpen: true),
            T("Quotes.Title"),
            Columns
        );
        await foreach (var quote in reader.AllAsync(context.User.AsActor(), filter))
        {
            context.RequestAborted.ThrowIfCancellationRequested();
            var customer = quote.Customer;
            await book.AddAsync([
                Text(quote.Reference),
                Text(T($"Quotes.Status.{quote.StatusOn(filter.Today)}")),
                book.Day(quote.Date),
                book.Day(quote.ValidUntil),
                Text(quote.IsErased ? T("Quotes.ErasedCustomer") : customer.Name),
                Text(customer.Street),
                Text(customer.Postcode),
                Text(customer.Town),
                Text(customer.Email),
                Text(customer.Phone),
                Text(quote.Tariffs),
                book.Euros(quote.TotalGross),
                Text(quote.Author),
                Text(quote.RiskAcknowledgedAt is { } at ? Show.Time(at) : null),
            ]);
        }

        await book.FinishAsync();
    }
}

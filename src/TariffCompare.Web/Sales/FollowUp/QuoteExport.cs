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
            (T("Quotes.CallBack"), 12),
            (T("Quotes.Reason"), 24),
            (T("Answer.Address"), 36),
            (T("Quotes.MeteringPoint", Names.Of(Commodity.Gas)), 36),
            (T("Quotes.MeteringPoint", Names.Of(Commodity.Electricity)), 36),
            (T("Quotes.Notes"), 50),
        ];

    public static async Task SendAsync(IFormCollection posted, HttpContext context, QuoteReader reader, IClock clock)
    {
        var actor = context.User.AsActor();
        var form = Form.FromPost(posted);
        form.Suggest("view", Choice.ValueOf(ListView.All));
        var filter = ListForm.FilterOf(form, actor.Name, clock.Today());
        context.Response.ContentType = ContentType;
        context.Response.Headers.ContentDisposition =
            $"attachment; filename={T("Quotes.Title")}-{filter.Today:uuuu-MM-dd}.xlsx";

        // The zip writer makes a few blocking writes, which the response's own stream refuses.
        await using var book = await StartAsync(
            context.Response.BodyWriter.AsStream(leaveOpen: true),
            T("Quotes.Title"),
            Columns
        );
        await foreach (var quote in reader.AllAsync(actor, filter))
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
                book.Day(quote.CallBackOn),
                Text(quote.DeclineReason is { } reason ? T($"Quotes.Reason.{reason}") : null),
                Text(quote.Acceptance?.Address),
                Text(quote.Acceptance?.GasMeteringPoint),
                Text(quote.Acceptance?.ElectricityMeteringPoint),
                Text(NotesOn(quote)),
            ]);
        }

        await book.FinishAsync();
    }

    private static string NotesOn(Quote quote)
    {
        var remarks = quote
            .Answers.Where(answer => answer.Remark.Length > 0)
            .Select(answer => T("Common.Quoted", answer.Remark));
        return string.Join('\n', quote.Notes.Select(note => note.Text).Concat(remarks));
    }
}

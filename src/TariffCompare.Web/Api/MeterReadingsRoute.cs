using System.ComponentModel;
using NodaTime.Text;
using TariffCompare.Files.Meters;
using TariffCompare.Files.Tables;
using TariffCompare.Web.Guards;

namespace TariffCompare.Web.Api;

/// <summary>Reads a meter export in memory. Neither its bytes nor its figures are stored or logged.</summary>
internal static class MeterReadingsRoute
{
    public static void MapMeterReadings(this IEndpointRouteBuilder api) => api
        .MapPost("/meter-readings", AnswerAsync)
        .WithName("MeterReadings")
        .WithSummary("Sums a network operator's meter export by month")
        .WithDescription("The body is the file's bytes (CSV, XLSX or XLS, up to 50 MB), whatever the content type says. Nothing is stored.")
        .Accepts<Stream>("*/*")
        .Produces<MeterAnswer>()
        .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
        .ProducesProblem(StatusCodes.Status422UnprocessableEntity)
        .ProducesProblem(StatusCodes.Status503ServiceUnavailable);

    private static async Task<IResult> AnswerAsync(HttpRequest http, Uploads uploads)
    {
        if (http.ContentLength > TableFile.MaxBytes)
        {
            return Refusal(new(FileFault.TooLarge));
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(http.HttpContext.RequestAborted);
        deadline.CancelAfter(Uploads.LongestTransfer);
        try
        {
            using var turn = await uploads.WaitForTurnAsync(deadline.Token);
            if (!turn.IsAcquired)
            {
                http.HttpContext.Response.Headers.RetryAfter = "60";
                return Results.Problem(T("Forms.TooManyUploads"), statusCode: StatusCodes.Status503ServiceUnavailable);
            }

            using var file = await TableFile.BufferAsync(http.Body, deadline.Token);
            return Results.Ok(MeterAnswer.Of(MeterFile.Read(file)));
        }
        catch (UnreadableFileException unreadable)
        {
            return Refusal(unreadable);
        }
        catch (Exception lost) when (lost is OperationCanceledException or IOException)
        {
            return Results.Problem(T("Api.TransferBroke"), statusCode: StatusCodes.Status400BadRequest);
        }
    }

    private static IResult Refusal(UnreadableFileException unreadable) => Results.Problem(
        FileProblems.For(unreadable),
        title: T("Api.Unreadable"),
        statusCode: unreadable.Problem.Cause == FileFault.TooLarge ? StatusCodes.Status413PayloadTooLarge : StatusCodes.Status422UnprocessableEntity);
}

internal sealed record MeterAnswer(
    [property: Description("`consumption`, or `feed-in` where the file says so")] string Direction,
    [property: Description("The first day with a value")] string From,
    [property: Description("The last day with a value")] string To,
    decimal TotalKwh,
    [property: Description("As measured, with no gap filled. An interval belongs to the Vienna month in which it starts.")] IReadOnlyDictionary<string, decimal> KwhByMonth,
    [property: Description("The share of each month's time, from 0 to 1, that has a value")] IReadOnlyDictionary<string, decimal> CoverageByMonth,
    IReadOnlyList<string> Warnings)
{
    public static MeterAnswer Of(MeterExport export) => new(
        export.Direction == MeterDirection.FeedIn ? "feed-in" : "consumption",
        LocalDatePattern.Iso.Format(export.Period.Start),
        LocalDatePattern.Iso.Format(export.Period.End),
        Rounding.ToPlaces(export.TotalKwh, 6),
        ByMonth(export, month => month.Kwh),
        ByMonth(export, month => month.Coverage),
        [.. export.Warnings.Select(FileProblems.For)]);

    private static Dictionary<string, decimal> ByMonth(MeterExport export, Func<MeteredMonth, decimal> figure) =>
        export.Months.ToDictionary(month => YearMonthPattern.Iso.Format(month.Month), month => Rounding.ToPlaces(figure(month), 6));
}

using TariffCompare.Files.Meters;
using TariffCompare.Files.Tables;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Shared.Parts;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Api;

/// <summary>Reads a meter export in memory. Neither its bytes nor its figures are stored or logged.</summary>
internal static class MeterReadingsRoute
{
    public static void MapMeterReadings(this IEndpointRouteBuilder api) =>
        api.MapPost("/meter-readings", AnswerAsync)
            .WithName("MeterReadings")
            .WithSummary("Sums a network operator's meter export by month")
            .WithDescription(
                "The body is the file's bytes (CSV, XLSX or XLS, up to 50 MB), whatever the content type says. "
                    + "Nothing is stored."
            )
            .Accepts<Stream>("*/*")
            .Produces<MeterAnswer>()
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity)
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);

    private static async Task<IResult> AnswerAsync(
        HttpRequest http,
        [AsParameters] MeterQuery query,
        Uploads uploads,
        Snapshots snapshots
    )
    {
        if (query.Complaint() is { } complaint)
        {
            return Results.Problem(complaint, statusCode: StatusCodes.Status400BadRequest);
        }

        if (http.ContentLength > TableFile.MaxBytes)
        {
            return Refusal(new UnreadableFileException(FileFault.TooLarge));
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

            Uploads.MakeRoomFor(http.ContentLength ?? TableFile.MaxBytes);
            using var file = await TableFile.BufferAsync(http.Body, deadline.Token, (int)(http.ContentLength ?? 0));
            var export = MeterFile.Read(file, choices: query.ToChoices());
            return Results.Ok(MeterAnswer.Of(export, snapshots.Current.Hours));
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

    private static IResult Refusal(UnreadableFileException unreadable) =>
        Results.Problem(
            FileProblems.For(unreadable),
            title: T("Api.Unreadable"),
            statusCode: unreadable.Problem.Cause == FileFault.TooLarge
                ? StatusCodes.Status413PayloadTooLarge
                : StatusCodes.Status422UnprocessableEntity
        );
}

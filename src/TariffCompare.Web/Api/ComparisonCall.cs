using System.Buffers;
using System.Text.Json;
using TariffCompare.Store.Figures;

namespace TariffCompare.Web.Api;

/// <summary>
/// What all routes that take a comparison request share: the size limit, the reading and the refusals.
/// </summary>
internal static class ComparisonCall
{
    private const int MaxBodyBytes = 1024 * 1024;

    public static RouteHandlerBuilder MapComparisonCall<TAnswer>(
        this IEndpointRouteBuilder api,
        string route,
        Func<Comparison, LocalDate, TAnswer> answer
    ) =>
        api.MapPost(route, async (HttpRequest http, Snapshots snapshots, IClock clock) =>
            {
                var (body, refusal) = await ReadAsync(http);
                if (body is null)
                {
                    return refusal!;
                }

                var data = snapshots.Current;
                var today = clock.Today();
                var reader = new BodyReader(body, data);
                var request = reader.Read(today);
                return request is null
                    ? Invalid(reader.Errors)
                    : Results.Ok(answer(Comparison.Of(request, data), today));
            })
            .Accepts<ComparisonBody>("application/json")
            .Produces<TAnswer>()
            .ProducesValidationProblem()
            .ProducesProblem(StatusCodes.Status413PayloadTooLarge);

    private static async ValueTask<(ComparisonBody? Body, IResult? Refusal)> ReadAsync(HttpRequest http)
    {
        if (http.ContentLength > MaxBodyBytes)
        {
            return (null, TooLarge());
        }

        var read = await http.BodyReader.ReadAtLeastAsync(1, http.HttpContext.RequestAborted);
        while (!read.IsCompleted && read.Buffer.Length <= MaxBodyBytes)
        {
            http.BodyReader.AdvanceTo(read.Buffer.Start, read.Buffer.End);
            read = await http.BodyReader.ReadAsync(http.HttpContext.RequestAborted);
        }

        try
        {
            return read.Buffer.Length > MaxBodyBytes
                ? (null, TooLarge())
                : Parse(read.Buffer.IsSingleSegment ? read.Buffer.FirstSpan : read.Buffer.ToArray());
        }
        finally
        {
            http.BodyReader.AdvanceTo(read.Buffer.End);
        }
    }

    private static (ComparisonBody? Body, IResult? Refusal) Parse(ReadOnlySpan<byte> bytes)
    {
        var json = bytes.StartsWith("\uFEFF"u8) ? bytes[3..] : bytes;
        try
        {
            return JsonSerializer.Deserialize<ComparisonBody>(json, ApiJson.Options) is { } body
                ? (body, null)
                : (null, Invalid("body", T("Api.NotAnObject")));
        }
        catch (JsonException fault)
        {
            var (field, message) = JsonFault.Describe(fault);
            return (null, Invalid(field, message));
        }
    }

    public static IResult Invalid(string field, string message) =>
        Invalid(new Dictionary<string, string[]> { [field] = [message] });

    private static IResult Invalid(Dictionary<string, string[]> errors) =>
        Results.ValidationProblem(
            errors,
            string.Join(' ', errors.Take(5).Select(error => $"{error.Key}: {error.Value[0]}")),
            title: T("Api.Invalid")
        );

    private static IResult TooLarge() =>
        Results.Problem(T("Api.TooLarge"), statusCode: StatusCodes.Status413PayloadTooLarge);
}

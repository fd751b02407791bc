using System.Text.Json;

namespace TariffCompare.Web.Api;

/// <summary>Says why a body could not be read, without the serializer's talk of .NET types.</summary>
internal static class JsonFault
{
    public static (string Field, string Message) Describe(JsonException fault)
    {
        var field = FieldOf(fault.Path ?? "$");
        return (field.Length == 0 ? "body" : field, MessageFor(fault, field));
    }

    /// <summary>The serializer's path <c>$.monthlyKwh['2027-01']</c> is the field <c>monthlyKwh.2027-01</c>.</summary>
    private static string FieldOf(string path) =>
        path.Replace("['", ".", StringComparison.Ordinal)
            .Replace("']", "", StringComparison.Ordinal)
            .Split('[')[0]
            .TrimStart('$')
            .TrimStart('.');

    private static string MessageFor(JsonException fault, string field)
    {
        // The reader's own exception is the inner one where the text is not JSON at all.
        if (fault.InnerException is JsonException)
        {
            return T("Api.NotJson", fault.LineNumber + 1, fault.BytePositionInLine + 1);
        }

        bool Mentions(string words) => fault.Message.Contains(words, StringComparison.Ordinal);
        var isNested = field.Contains('.', StringComparison.Ordinal);
        var wantsBody = Mentions(nameof(OwnContractBody)) || Mentions(nameof(MonthLoadBody));
        var wantsObject = Mentions("Dictionary") || wantsBody || field.Length == 0;
        return fault switch
        {
            _ when Mentions("could not be mapped") => T("Api.UnknownField"),
            _ when Mentions("Duplicate property") => T("Api.Twice"),
            _ when Mentions("Generic.List") => T("Api.NotAList"),
            _ when Mentions("Dictionary") && isNested => T("Api.NotMonthsAndNumbers"),
            _ when wantsObject => T("Api.NotAnObject"),
            _ when Mentions("System.Int32") => T("Api.NotAWholeNumber"),
            _ when Mentions("System.Boolean") => T("Api.NotABoolean"),
            _ when Mentions("System.String") => T("Api.NotText"),
            _ => T("Api.NotANumber"),
        };
    }
}

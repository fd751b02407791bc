using System.Text.Json;

namespace TariffCompare.Web.Api;

/// <summary>Says why a body could not be read, without the serializer's talk of .NET types.</summary>
internal static class JsonFault
{
    public static (string Field, string Message) Describe(JsonException fault)
    {
        var field = (fault.Path ?? "$")
            .Replace("['", ".", StringComparison.Ordinal)
            .Replace("']", "", StringComparison.Ordinal)
            .TrimStart('$')
            .TrimStart('.');
        bool Mentions(string words) => fault.Message.Contains(words, StringComparison.Ordinal);

        // The reader's own exception is the inner one where the text is not JSON at all.
        var message =
            fault.InnerException is JsonException ? T("Api.NotJson", fault.LineNumber + 1, fault.BytePositionInLine + 1)
            : Mentions("could not be mapped") ? T("Api.UnknownField")
            : Mentions("Duplicate property") ? T("Api.Twice")
            : Mentions("Dictionary") && field.Contains('.', StringComparison.Ordinal) ? T("Api.NotMonthsAndNumbers")
            : Mentions("Dictionary") || Mentions("OwnContractBody") || field.Length == 0 ? T("Api.NotAnObject")
            : Mentions("System.Int32") ? T("Api.NotAWholeNumber")
            : Mentions("System.Boolean") ? T("Api.NotABoolean")
            : Mentions("System.String") ? T("Api.NotText")
            : T("Api.NotANumber");
        return (field.Length == 0 ? "body" : field, message);
    }
}

namespace TariffCompare.Web.Shared.Parts;

/// <summary>What came of something that the user asked for.</summary>
public sealed record Outcome(string Message, bool Failed);

namespace TariffCompare.Web.Admin;

/// <summary>One difference between two states of a figure, in words.</summary>
/// <param name="Field">Null if the row is about the whole subject.</param>
public sealed record ChangeRow(string Subject, string? Old, string? New, string? Field = null);

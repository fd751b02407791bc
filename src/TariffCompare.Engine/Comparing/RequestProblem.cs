namespace TariffCompare.Engine.Comparing;

/// <summary>What is wrong with one field of a request.</summary>
/// <param name="Field">
/// The field's name in camel case; a nested one has a path such as <c>ownContract.baseFeeEurPerYear</c>.
/// </param>
public abstract record RequestProblem(string Field);

public sealed record OutOfRange(string Field, decimal Min, decimal Max) : RequestProblem(Field);

public sealed record DateOutOfRange(string Field, LocalDate Min, LocalDate Max) : RequestProblem(Field);

public sealed record NotOneOf(string Field, IReadOnlyList<string> Choices) : RequestProblem(Field);

public sealed record MalformedPostcode(string Field) : RequestProblem(Field);

public sealed record UnknownPostcode(string Field) : RequestProblem(Field);

/// <summary>The commodity has no tariff with that id.</summary>
public sealed record UnknownTariff(string Field, string Id) : RequestProblem(Field);

/// <summary>Only one of two fields may be given.</summary>
public sealed record NotTogether(string Field, string OtherField) : RequestProblem(Field);

public sealed class InvalidRequestException(IReadOnlyList<RequestProblem> problems)
    : ArgumentException(string.Join("; ", problems))
{
    public IReadOnlyList<RequestProblem> Problems => problems;
}

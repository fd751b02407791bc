namespace TariffCompare.Web.Commands;

/// <summary>Ends a command with a message for the person who ran it.</summary>
internal sealed class CommandException(string message) : Exception(message);

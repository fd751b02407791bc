using System.CommandLine;
using System.Text;
using TariffCompare.Store.Users;

namespace TariffCompare.Web.Commands;

internal static class UserCommands
{
    public static Command Create()
    {
        var email = new Argument<string>("EMAIL");
        var role = new Option<string>("--role")
        {
            Description = "Admins can also do all that sales staff can",
            Required = true,
        }.AcceptOnlyFromAmong("admin", "sales");
        var name = new Option<string>("--name") { Description = "The name that customers see on quotes" };
        var phone = new Option<string>("--phone") { Description = "The phone number that customers see on quotes" };
        var add = new Command("add", "Adds a user. The password comes from a prompt or standard input")
        {
            email,
            role,
            name,
            phone,
        };
        add.SetAction(
            (parsed, _) =>
                AddAsync(
                    parsed.GetRequiredValue(email),
                    Enum.Parse<StaffRole>(parsed.GetRequiredValue(role), ignoreCase: true),
                    StaffContact.FromTyped(parsed.GetValue(name), parsed.GetValue(phone))
                )
        );
        return new Command("user", "Manages staff accounts") { add };
    }

    private static async Task AddAsync(string email, StaffRole role, StaffContact contact)
    {
        var password = Console.IsInputRedirected ? Console.ReadLine() ?? "" : Prompt("Password: ");
        if (!Console.IsInputRedirected && Prompt("Once more: ") != password)
        {
            throw new CommandException(T("Accounts.PasswordsDiffer"));
        }

        await using var services = await CommandServices.OpenAsync();
        var user = await services
            .GetRequiredService<Staff>()
            .AddAsync(Actor.CommandLine, email, role, password, contact);
        Console.WriteLine($"Added {user.Email}.");
    }

    private static string Prompt(string question)
    {
        Console.Error.Write(question);
        var typed = new StringBuilder();
        while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } key)
        {
            if (key.Key == ConsoleKey.Backspace)
            {
                typed.Length = Math.Max(0, typed.Length - 1);
            }
            else if (!char.IsControl(key.KeyChar))
            {
                typed.Append(key.KeyChar);
            }
        }

        Console.Error.WriteLine();
        return typed.ToString();
    }
}

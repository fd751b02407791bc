namespace TariffCompare.Web.Shared.Mail;

internal static class MailSetup
{
    public const string Section = "Mail";

    public static void AddMail(this IServiceCollection services, IConfiguration configuration)
    {
        services.Configure<MailOptions>(configuration.GetSection(Section));
        services.AddSingleton<Mailer>().AddSingleton<StaffAlerts>();
        services.AddHostedService(provider => provider.GetRequiredService<StaffAlerts>());
    }
}

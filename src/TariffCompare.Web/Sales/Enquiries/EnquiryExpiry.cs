using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Problems;

namespace TariffCompare.Web.Sales.Enquiries;

/// <summary>Deletes unanswered requests when their time is up: at the start, and then every hour.</summary>
internal sealed class EnquiryExpiry(QuoteEraser eraser, IClock clock, ILogger<EnquiryExpiry> log) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var hours = new PeriodicTimer(TimeSpan.FromHours(1));
        do
        {
            try
            {
                await eraser.EraseUnansweredAsync(clock.GetCurrentInstant());
            }
            catch (Exception failure)
            {
                // A fault here would otherwise stop the whole site.
                log.LogError(
                    "Old requests could not be deleted: {Cause}",
                    Failures.Explain(failure) ?? failure.Message
                );
            }
        } while (await hours.WaitForNextTickAsync(stoppingToken));
    }
}

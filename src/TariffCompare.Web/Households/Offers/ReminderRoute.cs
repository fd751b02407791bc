using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using TariffCompare.Files.Figures;
using TariffCompare.Store.Figures;
using TariffCompare.Web.Households.Inputs;
using TariffCompare.Web.Shared.Forms;
using TariffCompare.Web.Shared.Offers;

namespace TariffCompare.Web.Households.Offers;

/// <summary>An offer's reminders as a calendar file.</summary>
internal static class ReminderRoute
{
    private const string Route = "api/v1/reminder.ics";

    // The entries last a whole day, and so begin at midnight.
    private static readonly Ical.Net.DataTypes.Duration InTheMorning = Ical.Net.DataTypes.Duration.FromHours(9);

    public static string LinkFor(Form form, Offer offer) =>
        Download.LinkTo(Route, form.With(PickFields.Subject, offer.Tariff.Id));

    public static void MapReminder(this IEndpointRouteBuilder site) =>
        site.MapGet(Route, Send).ExcludeFromDescription();

    private static IResult Send(HttpRequest http, Snapshots snapshots, Places places, IClock clock)
    {
        var data = snapshots.Current;
        var today = clock.Today();
        var (form, inputs) = Download.Read(http, today, data, places);
        if (inputs.Request is not { } request)
        {
            return Download.Refusal(form);
        }

        if (OfferDetail.Of(request, form[PickFields.Subject], data)?.Offer is not { } offer)
        {
            form.Refuse(PickFields.Subject, T("Offer.Reminder.NoOffer"));
            return Download.Refusal(form);
        }

        var calendar = new Calendar();
        foreach (var reminder in Reminder.AllFor(offer, today))
        {
            calendar.Events.Add(EntryFor(reminder, offer, clock.GetCurrentInstant()));
        }

        var text = new CalendarSerializer().SerializeToString(calendar)!;
        return Results.File(Encoding.UTF8.GetBytes(text), "text/calendar; charset=utf-8", T("Offer.Reminder.FileName"));
    }

    private static CalendarEvent EntryFor(Reminder reminder, Offer offer, Instant now)
    {
        var title = T("Offer.Reminder.Title", Names.Of(offer.Tariff.Commodity), OfferWords.FullName(offer.Tariff));
        var alarm = new Alarm
        {
            Action = AlarmAction.Display,
            Description = title,
            Trigger = new Trigger(InTheMorning),
        };
        return new CalendarEvent
        {
            // The same for the same reminder, so that a second download adds no second entry.
            Uid = $"{offer.Tariff.Id}-{reminder.Day.ToString("uuuuMMdd", null)}@tariffcompare",
            DtStamp = new CalDateTime(now.ToDateTimeUtc()),
            Start = new CalDateTime(reminder.Day.ToDateOnly()),
            Summary = title,
            Description = $"{reminder.Reason} {T("Offer.Reminder.CheckContract")}",
            Alarms = { alarm },
        };
    }
}

using TariffCompare.Engine.Consumption;
using TariffCompare.Files.Requests;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Households.Inputs;

/// <summary>Asks for solar panels in plain words. The answer is a load profile, and only that is read.</summary>
internal static class SolarField
{
    public const string Name = "solar";

    public static IReadOnlyList<Choice> Choices =>
        [
            new Choice("", T("Request.Solar.None")),
            .. LoadProfile
                .All.Where(profile => profile.HasSolarPanels)
                .Select(profile => new Choice(profile.Id, T($"Request.Solar.{profile.Id}"))),
        ];

    public static bool IsSolar(string profileId) =>
        LoadProfile.Find(profileId.Trim().ToLowerInvariant())?.HasSolarPanels == true;

    /// <summary>Makes the answer agree with the profile. A link may have either.</summary>
    public static void ShowProfile(Form form)
    {
        form.Suggest(RequestFields.Profile, form[Name]);
        form[Name] = IsSolar(form[RequestFields.Profile]) ? form[RequestFields.Profile] : "";
    }

    public static void SetProfile(Form form) => form[RequestFields.Profile] = form[Name];
}

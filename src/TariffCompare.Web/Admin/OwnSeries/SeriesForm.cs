using System.Text.Json;
using TariffCompare.Files.Figures;
using TariffCompare.Web.Admin.Inputs;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Admin.OwnSeries;

/// <summary>An added index series, as a form and back.</summary>
internal static class SeriesForm
{
    public const string Path = "series";
    public const string CommodityField = $"{Path}.commodity";

    private const string NameField = $"{Path}.name";

    public static GroupInput Inputs
    {
        get
        {
            var leads = IndexSeries.All.Where(series => series.IsLead);
            return new GroupInput(
                Path,
                new TextInput("name") { Required = true },
                new ChoiceInput("commodity", Choice.AllOf<Commodity>(Names.Of)) { Required = true },
                new ChoiceInput("unit", Choice.AllOf<IndexUnit>(Names.Of)) { Required = true },
                new ChoiceInput("lead", [.. leads.Select(lead => new Choice(lead.Id, Names.Of(lead)))])
                {
                    Required = true,
                },
                new TextInput("publishedAt")
            )
            {
                Required = true,
            };
        }
    }

    public static Form Fill(AddedSeries? series)
    {
        var form = new Form();
        Inputs.Fill(form, Path, JsonSerializer.SerializeToNode(series, FigureJson.Options));
        return form;
    }

    public static void FollowCommodity(Form form)
    {
        if (form.OneOf<Commodity>(CommodityField) is { } commodity)
        {
            form[$"{Path}.lead"] = IndexSeries.LeadOf(commodity).Id;
        }
    }

    /// <summary>Null if a field is wrong. A stored series keeps its id, by which tariffs and files name it.</summary>
    public static AddedSeries? Read(Form form, AddedSeries? stored, MarketData market)
    {
        form.ClearErrors();
        var json = Inputs.Read(form, Path)!;
        var nameAsId = Ids.For(form[NameField]);
        var id = stored?.Id ?? nameAsId;
        var others = market.Series.Where(series => series.Id != stored?.Id);
        var isTaken = others.Any(series => series.Id == id || Ids.For(Names.Of(series)) == nameAsId);
        if (isTaken || nameAsId.Length == 0)
        {
            form.Refuse(NameField, T("Catalogue.NameTaken"));
        }

        json["id"] = id;
        return form.IsValid ? json.Deserialize<AddedSeries>(FigureJson.Options) : null;
    }
}

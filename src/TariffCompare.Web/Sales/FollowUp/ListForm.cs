using TariffCompare.Store.Quotes;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Sales.FollowUp;

internal enum ListView
{
    ToDo,
    All,
    Months,
}

/// <summary>Reads what the list of quotes is to show.</summary>
internal static class ListForm
{
    /// <summary>A search always looks through all quotes.</summary>
    public static ListView ViewOf(Form form) =>
        form.Has("search") ? ListView.All : form.OneOf<ListView>("view") ?? ListView.ToDo;

    /// <param name="user">Whose quotes are "mine".</param>
    public static QuoteFilter FilterOf(Form form, string user, LocalDate today)
    {
        var view = ViewOf(form);
        var status = view == ListView.All ? form.OneOf<QuoteStatus>("status") : null;
        return new QuoteFilter(form["search"], status, today)
        {
            IsToDo = view == ListView.ToDo,
            Author = form.Flag("mine") == true ? user : null,
        };
    }
}

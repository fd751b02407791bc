using TariffCompare.Store.Users;

namespace TariffCompare.Store.Tests.Users;

public class StaffContactTests : TemporaryStore
{
    private static readonly StaffContact Anna = new("Anna Muster", "0732 1");

    private StaffContacts Contacts => Service<StaffContacts>();

    [Fact]
    public async Task Staff_set_their_own_contact_and_only_an_admin_someone_elses()
    {
        var seller = await SignInAsync(StaffRole.Sales);
        var admin = await SignInAsync(StaffRole.Admin);

        await Contacts.SetAsync(seller, seller.UserId!, Anna);
        (await Contacts.OfAsync(seller)).Should().Be(Anna);
        await Contacts.SetAsync(admin, seller.UserId!, Anna with { Name = "" });
        await ShouldBeRefusedAsync(() => Contacts.SetAsync(seller, admin.UserId!, Anna), Refusal.NotAllowed);

        (await Contacts.OfAsync(seller)).Should().Be(Anna with { Name = "" });
        (await Contacts.OfAsync(admin)).Should().Be(StaffContact.None);
    }

    [Fact]
    public async Task A_user_can_be_added_with_a_contact()
    {
        var user = await Service<Staff>().AddAsync(Actor.CommandLine, "a@example.org", StaffRole.Sales, null, Anna);

        (await Contacts.AllByUserIdAsync(Actor.CommandLine))[user.Id].Should().Be(Anna);
    }

    [Fact]
    public void Typed_text_becomes_one_line_of_limited_length()
    {
        StaffContact.FromTyped(" =1+1\r\n<b> ", "0732\t1").Should().Be(new StaffContact("=1+1 <b>", "0732 1"));
        FluentActions
            .Invoking(() => StaffContact.FromTyped(new string('x', StaffContact.LongestText + 1), ""))
            .Should()
            .Throw<RefusedException>()
            .Which.Reason.Should()
            .Be(Refusal.ContactTooLong);
    }
}

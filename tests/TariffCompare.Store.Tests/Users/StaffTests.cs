using TariffCompare.Store.Users;

namespace TariffCompare.Store.Tests.Users;

public class StaffTests : TemporaryStore
{
    private static readonly UserRights Admin = new(StaffRole.Admin, IsDisabled: false);

    private Staff Staff => Service<Staff>();

    [Fact]
    public async Task The_last_admin_cannot_be_disabled_demoted_or_left_without_a_password()
    {
        var admin = await SignInAsync(StaffRole.Admin);
        await Staff.AddAsync(admin, "invited@example.org", StaffRole.Admin, password: null);

        await ShouldBeRefusedAsync(
            () => Staff.SetRightsAsync(admin, admin.Name, Admin, Admin with { IsDisabled = true }),
            Refusal.LastAdmin
        );
        await ShouldBeRefusedAsync(
            () => Staff.SetRightsAsync(admin, admin.Name, Admin, Admin with { Role = StaffRole.Sales }),
            Refusal.LastAdmin
        );
        await ShouldBeRefusedAsync(() => Staff.ResetPasswordAsync(admin, admin.Name), Refusal.LastAdmin);
    }

    [Fact]
    public async Task Two_admins_who_disable_each_other_at_once_leave_one()
    {
        var (one, other) = (await SignInAsync(StaffRole.Admin), await SignInAsync(StaffRole.Admin));
        Task<Exception?> DisableAsync(Actor actor, Actor target) =>
            Task.Run(async () =>
                await Record.ExceptionAsync(() =>
                    Staff.SetRightsAsync(actor, target.Name, Admin, Admin with { IsDisabled = true })
                )
            );

        var failures = await Task.WhenAll(DisableAsync(one, other), DisableAsync(other, one));

        failures.OfType<RefusedException>().Should().ContainSingle();
        (await Staff.HasAdminAsync()).Should().BeTrue();
    }

    [Fact]
    public async Task A_reset_ends_the_users_sign_in_and_disabling_can_be_undone()
    {
        var (reset, disabled) = (await SignInAsync(StaffRole.Sales), await SignInAsync(StaffRole.Sales));
        await Staff.ResetPasswordAsync(Actor.CommandLine, reset.Name);
        await Staff.SetRightsAsync(
            Actor.CommandLine,
            disabled.Name,
            new(StaffRole.Sales, false),
            new(StaffRole.Sales, true)
        );

        await Service<ChangeLog>()
            .UndoAsync(Actor.CommandLine, (await Service<ChangeLog>().ReadAsync(Actor.CommandLine, 0, 1))[0]);

        (await Staff.IsCurrentAsync(reset)).Should().BeFalse();
        (await Staff.ListAsync(Actor.CommandLine)).Should().HaveCount(2).And.OnlyContain(user => !user.IsDisabled);
    }

    [Fact]
    public async Task A_chosen_password_is_logged_once_and_a_weak_one_changes_nothing()
    {
        var user = await Staff.AddAsync(Actor.CommandLine, "seller@example.org", StaffRole.Sales, "the first password");

        await ShouldBeRefusedAsync(() => Staff.ChoosePasswordAsync(user, "too short"), Refusal.WeakPassword);
        (await Staff.ListAsync(Actor.CommandLine)).Single().PasswordHash.Should().Be(user.PasswordHash);
        await Staff.ChoosePasswordAsync(user, "the second password");
        await ShouldBeRefusedAsync(() => Staff.ChoosePasswordAsync(user, "the third password"), Refusal.NotAllowed);

        var change = (await Service<ChangeLog>().ReadAsync(Actor.CommandLine, 0, 10))
            .Should()
            .HaveCount(2)
            .And.Subject.First();
        (change.Author, change.Items.Single().NewJson, ChangeLog.CanUndo(change))
            .Should()
            .Be(("seller@example.org", null, false));
    }

    [Fact]
    public async Task A_user_needs_a_new_address_a_long_password_and_an_admin_to_add_them()
    {
        var (admin, seller) = (await SignInAsync(StaffRole.Admin), await SignInAsync(StaffRole.Sales));

        await ShouldBeRefusedAsync(
            () => Staff.AddAsync(admin, "Office <office@example.org>", StaffRole.Sales, null),
            Refusal.NotAnEmail
        );
        await ShouldBeRefusedAsync(
            () => Staff.AddAsync(admin, seller.Name.ToUpperInvariant(), StaffRole.Sales, null),
            Refusal.EmailTaken
        );
        await ShouldBeRefusedAsync(
            () => Staff.AddAsync(admin, "new@example.org", StaffRole.Sales, "too short"),
            Refusal.WeakPassword
        );
        await ShouldBeRefusedAsync(
            () => Staff.AddAsync(seller, "new@example.org", StaffRole.Admin, null),
            Refusal.NotAllowed
        );
        await ShouldBeRefusedAsync(
            () => Staff.AddFirstAdminAsync("new@example.org", "a long enough password"),
            Refusal.AlreadySetUp
        );
    }
}

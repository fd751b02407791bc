using TariffCompare.Engine.Billing;

namespace TariffCompare.Engine.Tests.Billing;

public class GrossPartsTests
{
    [Fact]
    public void Energy_takes_the_odd_cent_so_that_the_parts_add_up_to_the_total()
    {
        // Rounded alone, each part would be 12.04, and the three a cent more than the total.
        var amounts = new Amounts(EnergyNet: 10.03m, NetworkNet: 10.03m, LeviesNet: 10.03m, Vat: 6.02m);

        GrossParts.Of(amounts).Should().Be(new GrossParts(Energy: 12.03m, Network: 12.04m, Levies: 12.04m));
    }
}

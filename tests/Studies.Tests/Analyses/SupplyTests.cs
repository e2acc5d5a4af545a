using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>All sites here are made up.</summary>
public class SupplyTests
{
    private static readonly DesignVariable[] Ranges = [Between("depth", 2, 5), Between("flow", 20, 140)];

    [Fact]
    public void Sites_cost_what_they_cost_alone_and_are_accumulated_from_the_cheapest()
    {
        var table = new SiteTable(Input("gradient"), Input("depth")).Add("Cool", [45, 3]).Add("Hot", [55, 3.2]);

        var sites = Drawdown().Answer(new SupplyRequest(table) { Price = 1000 }).Curves[0].Sites;

        var (hot, cool) = (Drawdown(("gradient", 55), ("depth", 3.2)), Drawdown(("gradient", 45), ("depth", 3)));
        Assert.Equal(["Hot", "Cool"], sites.Select(site => site.Name));
        Assert.Equal(hot.Simulated("lcoe"), sites[0].Outputs[0], 10);
        Assert.Equal(cool.Simulated("lcoe"), sites[1].Outputs[0], 10);
        Assert.Equal(hot.Simulated("net_power") + cool.Simulated("net_power"), sites[1].CumulativeCapacity, 10);
    }

    [Theory]
    [InlineData("depth")]
    [InlineData("flow")]
    [InlineData("depth", "flow")]
    public void A_site_s_optimum_is_as_good_as_that_of_optimize(params string[] varied)
    {
        var search = new OptimizationRequest { Variables = [.. Ranges.Where(range => varied.Contains(range.Input.Label))] };
        var table = new SiteTable(Input("gradient")).Add("a", [41]).Add("b", [50]).Add("c", [63]);

        var sites = Drawdown().Answer(new SupplyRequest(table) { Optimize = true, Optimization = search }).Curves[0].Sites;

        Assert.All(sites, site =>
            Assert.Equal(1, site.Cost / Drawdown(("gradient", site.Inputs[0])).Answer(search).Best.Outputs["lcoe"], 1e-5));
    }

    [Theory]
    [InlineData("identified", 39.364)]
    [InlineData("near_egs", 40.86)]
    [InlineData("undiscovered", 41.00)]
    public void Each_category_of_potential_pays_for_its_own_resource(string category, double cost) =>
        Close.To(cost, OfTown("a,ID,90,1,2,3,5317", "potential", category).Curves[0].Sites[0].Cost, 4e-4);

    [Fact]
    public void Fit_of_too_few_sites_is_a_warning() => Expect.Warning(
        OfTown("a,NV,120,1,2,3,900", "fit", "power_mean"), DiagnosticCode.UnreliableStatistic, "4 different positive");

    /// <summary>Only a file of sites can hold columns that are no inputs.</summary>
    private static SupplyResult OfTown(string row, string key, string value)
    {
        using var folder = new ScratchFolder();
        string sites = folder.Write("sites.csv", $"name,state,temperature,power_p95,power_mean,power_p5,population\n{row}");
        return DefaultsOf("district-heating").With("supply", "sites", sites).With("supply", key, value).Build().Supply();
    }
}

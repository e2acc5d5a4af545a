using System.Text.Json;

namespace Geotherm.Cli.Tests;

public class PotentialTests
{
    private const string Header = "name,state,temperature,power_p95,power_mean,power_p5,population";
    private const string AllThree = "potential = [\"identified\", \"near_egs\", \"undiscovered\"]";

    /// <summary>The row is the USGS's, and the check value is from a separate trial implementation.</summary>
    [Fact]
    public void Weiser_has_its_known_potential() =>
        Close.To(137.7, Supply(AllThree, "Weiser,ID,90,1.0,6.0,15.7,5317").Json.Number("potential/identified_mean"), 5e-4);

    [Theory]
    [InlineData("NV", 1.6, 3.6, 6.7)]
    [InlineData("ak", 2.28, 2.64, 3.13)]
    [InlineData("HI", 9.78, 13.45, 17)]
    public void Totals_follow_the_triangle_and_the_favorability(string state, double low, double median, double high)
    {
        var totals = Supply(AllThree, $"a,{state},120,0,10,20,900").Json.At("potential");
        double mean = totals.Number("identified_mean"), tail = Math.Sqrt(0.1);

        Close.To(tail * mean, totals.Number("identified_low"), 1e-12);
        Close.To((2 - tail) * mean, totals.Number("identified_high"), 1e-12);
        Close.To((1 - tail) * mean, totals.Number("near_egs"), 1e-12);
        Close.To(low * tail * mean, totals.Number("undiscovered_low"), 1e-12);
        Close.To(median * mean, totals.Number("undiscovered_mean"), 1e-12);
        Close.To(high * (2 - tail) * mean, totals.Number("undiscovered_high"), 1e-12);
    }

    [Fact]
    public void Undiscovered_resource_has_the_weighted_temperature_and_the_largest_town_of_its_state()
    {
        var json = Supply(AllThree, "a,NV,100,1,2,3,900", "b,NV,140,5,9,20,", "c,NV,200,5,9,20,4000", "d,ID,100,1,2,3,").Json;
        double a = Site(json, "identified", "a").Number("capacity"), b = Site(json, "identified", "b").Number("capacity");
        var cool = Site(json, "undiscovered", "NV below 150 °C (town of c)");

        Close.To(((100 * a) + (140 * b)) / (a + b), cool.Number("inputs/temperature"), 1e-12);
        Close.To(3.6 * (a + b), cool.Number("capacity"), 1e-12);
        Assert.Equal(4000, cool.Number("inputs/population"));
        Assert.Equal(200, Site(json, "undiscovered", "NV from 150 °C (town of c)").Number("inputs/temperature"));
        Assert.Equal("no_data", Site(json, "undiscovered", "ID below 150 °C").Text("status"));
    }

    [Fact]
    public void Combined_curve_ranks_the_sites_of_all_categories()
    {
        var curves = Command.JsonOf("supply", V1PublishedTests.Study("district-heating/supply"), "--samples", "20")
            .Items("scenarios");
        static IEnumerable<double> Costs(JsonElement curve) =>
            curve.Items("sites").Where(site => site.Text("status") == "ok").Select(site => site.Number("cost"));

        Assert.Equal(["identified", "near_egs", "undiscovered", "combined"], curves.Select(curve => curve.Text("name")));
        Assert.Equal(curves[..3].SelectMany(Costs).Order(), Costs(curves[3]));
        Close.To(curves[..3].Sum(curve => curve.Number("total_capacity")), curves[3].Number("total_capacity"), 1e-12);
    }

    [Fact]
    public void Town_that_outgrows_its_resource_is_flagged_and_served_only_in_part()
    {
        var json = Supply("potential = \"identified\"", "small,ID,90,1,2,3,5317", "city,ID,90,1,1,1,500000").Json;
        var city = Site(json, "identified", "city");

        Assert.True(city.At("exceeds_potential").GetBoolean());
        Assert.False(Site(json, "identified", "small").At("exceeds_potential").GetBoolean());
        Close.To(15.711 + city.Number("capacity"), json.Items("scenarios")[0].Number("served_demand"), 1e-4);
        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("(city), the peak demand exceeds"));
    }

    [Fact]
    public void Totals_count_filtered_sites_and_name_the_faulty_ones()
    {
        const string Good = "a,NV,120,1,2,3,900";
        var json = Supply($"{AllThree}\nwhere = \"population > 100\"", Good, "b,NV,120,1,2,3,5", "c,NV,120,3,2,1,900",
            "d,NV,120,1,,3,900").Json;

        Close.To(2 * Supply(AllThree, Good).Json.Number("potential/identified_mean"), json.Number("potential/identified_mean"),
            1e-12);
        Assert.Equal("malformed", Site(json, "identified", "c").Text("status"));
        Assert.Equal("no value for power_mean", Site(json, "near_egs", "d").Text("reason"));
        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("the totals leave out 2 sites"));
    }

    /// <summary>With one doublet and a fixed network, all costs but the pumping are the same for every town.</summary>
    [Fact]
    public void Fit_finds_that_fixed_costs_fall_as_one_over_the_population()
    {
        const string Fixed = "fit = \"population\"\n[inputs]\nnetwork_length = 5\nfacility_cost_factor = 0";
        var fit = Supply(Fixed, [.. Enumerable.Range(1, 8).Select(i => $"s{i},ID,150,1,2,3,{100 * i}")]).Json.Items("fits")
            .Single();

        Assert.Equal(-1, fit.Number("exponent"), 1e-6);
        Assert.Equal(0, fit.Number("mean_absolute_error"), 1e-5);
    }

    [Theory]
    [InlineData("potential = \"deep\"", "identified, near_egs, undiscovered")]
    [InlineData($"{AllThree}\ncapacity = \"peak_demand\"", "Remove capacity")]
    [InlineData($"{AllThree}\n[inputs]\nresource = \"town_egs\"", "nothing else may set it")]
    [InlineData($"{AllThree}\n[inputs]\ninjection_temperature = 130", "No site has a thermal potential")]
    [InlineData("fit = \"people\"", "no column \"people\"")]
    public void Senseless_settings_are_refused(string settings, string phrase) =>
        Supply(settings, "a,NV,120,1,2,3,900").IsRefusedWith(phrase);

    private static JsonElement Site(JsonElement json, string curve, string name) =>
        json.Items("scenarios").Single(each => each.Text("name") == curve).Items("sites")
            .Single(site => site.Text("name") == name);

    private static Command Supply(string settings, params string[] rows)
    {
        using var folder = new ScratchFolder();
        folder.Write("sites.csv", string.Join('\n', [Header, .. rows]));
        return Command.Run("supply", folder.Write(
            "study.toml", $"model = \"district-heating\"\n[supply]\nsites = \"sites.csv\"\n{settings}"), "--json");
    }
}

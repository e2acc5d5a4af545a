using System.Text.Json;
using static System.FormattableString;

namespace Geotherm.Cli.Tests;

/// <summary>
/// The figures of Beckers et al. (2013) and of He and Anderson, from the shipped studies where there is one. Each tolerance was
/// set with the miss known, so these tests guard against change. The tables of docs/validation.md give every miss.
/// </summary>
public class V1PublishedTests
{
    private static readonly JsonElement[] Cases =
        [.. JsonElement.Parse(File.ReadAllText(Repository.Data("reference/v1-published.json"))).EnumerateArray()];

    /// <summary>Table 2 has 25.8 cents/kWh and 9.6 $/MMBtu. With two fitted inputs we get 25.4 and 9.81.</summary>
    [Fact]
    public void Case_study_1_is_pinned_at_its_known_misses() => Check("v1-case1", count: 10, (name, inputs) =>
    {
        var outputs = Simulate("geophires-v1", inputs);
        var shipped = Command.JsonOf("simulate", Study($"geophires-v1/case1-{name}")).At("outputs");
        Assert.All(outputs.EnumerateObject(), output => Close.To(output.Value.GetDouble(), shipped.Number(output.Name), 1e-12));
        return key => outputs.Number(key == "production_well_cost" ? "well_cost" : key) / (key == "production_well_cost" ? 2 : 1);
    });

    /// <summary>Fig. 3 has 24.9, 15.6 and 11.8 $/MMBtu at 10 GW. With a fitted discount rate we miss by up to 8.2%.</summary>
    [SharedFact]
    public void Case_study_2_is_pinned_at_its_known_misses()
    {
        var scenarios = Command.JsonOf("supply", Study("geophires-v1/case2"), "--sites",
            Repository.Shared("data/ny-pa-places.csv"))
            .Items("scenarios");
        Check("v1-case2", count: 9, (name, inputs) =>
        {
            var sites = scenarios.Single(scenario => scenario.Text("name") == name).Items("sites");
            Assert.All(["flow", "injection_temperature", "capital_factor"],
                key => Assert.Equal(inputs.Number(key), sites[0].Number($"inputs/{key}")));

            // A key reads lcoh_at_10_gw.
            return key => sites.First(site => site.Number("cumulative_capacity") >= 1000 * int.Parse(key.Split('_')[2]))
                .Number("cost");
        });
    }

    /// <summary>The published identified mean is 72,577 MWth. We miss it by 5.6%, and others by up to 33%.</summary>
    [SharedFact]
    public void Thermal_potential_is_pinned_at_its_known_misses() => Check("he-anderson-potential", count: 7, (_, inputs) =>
    {
        var json = Command.JsonOf(
            "supply", Study("district-heating/supply"), "--sites", Repository.Shared($"data/{inputs.Text("data")}"),
            "--samples", "0");
        return key => json.Number($"potential/{key}");
    });

    /// <summary>Eq. 11 falls from 143.58 to 6.8 $/MMBtu. The preset was fitted to it, and misses by up to 37%.</summary>
    [Fact]
    public void Fitted_preset_is_pinned_at_its_known_misses_of_cost_against_population() =>
        Check("he-anderson-eq11", count: 5, (_, inputs) => key => Simulate("district-heating", inputs).Number(key));

    [Fact]
    public void No_published_figure_goes_unchecked() =>
        Assert.Equal(10 + 9 + 7 + 5, Cases.Sum(each => each.At("published").GetPropertyCount()));

    internal static string Study(string name) => Path.Combine(Repository.Root, "studies", $"{name}.toml");

    private static JsonElement Simulate(string model, JsonElement inputs) => Command.JsonOf(
    [
        "simulate", "--model", model,
        .. inputs.EnumerateObject().Where(input => input.Name != "model")
            .SelectMany(input => new[] { "--set", $"{input.Name}={input.Value}" }),
    ]).At("outputs");

    /// <summary>Checks the cases whose id has a prefix, and the table of that name on the validation page.</summary>
    private static void Check(string prefix, int count, Func<string, JsonElement, Func<string, double>> run)
    {
        var rows = new List<string>();
        foreach (var each in Cases.Where(each => each.Text("id").StartsWith(prefix, StringComparison.Ordinal)))
        {
            string name = each.Text("id")[prefix.Length..].TrimStart('-');
            var compute = run(name, each.At("inputs"));
            foreach (var figure in each.At("published").EnumerateObject())
            {
                double published = figure.Value.GetDouble(), computed = compute(figure.Name);
                double allowed = each.Number($"tolerance/{figure.Name}");
                Close.To(published, computed, allowed, what: $"{each.Text("id")} {figure.Name}");
                rows.Add(Invariant($"| {$"{name} `{figure.Name}`".Trim()} | {published:#,0.##} | {Short(computed)} | ")
                    + Invariant($"{(computed / published) - 1:+0.0%;-0.0%;0.0%} | {allowed:0.#%} |"));
            }
        }

        Assert.Equal(count, rows.Count);
        GeneratedSection.Holds("validation.md", prefix,
            ["| figure | published | computed | miss | allowed |", "|---|--:|--:|--:|--:|", .. rows]);
    }

    private static string Short(double value) => value >= 1000 ? Invariant($"{value:N0}") : Invariant($"{value:G4}");
}

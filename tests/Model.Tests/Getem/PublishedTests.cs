using System.Text.Json;
using Geotherm.Model.Getem;
using static System.FormattableString;
using static Geotherm.Model.Getem.Imperial;

namespace Geotherm.Model.Tests.Getem;

/// <summary>The figures of the GETEM User Manual (Mines 2016) and of the paper on its earlier version.</summary>
public class PublishedTests
{
    private static readonly Figure[] Figures = [.. ReadFigures()];

    /// <summary>The tolerances were set with the misses known, so this guards against change and validates nothing.</summary>
    [Fact]
    public void The_miss_of_each_published_figure_is_pinned_at_its_allowance()
    {
        Assert.True(Figures.Length > 80);
        Assert.All(Figures, figure =>
            Close.To(figure.Published, figure.Computed, figure.Tolerance, what: $"{figure.Case} {figure.Key}"));
    }

    [Fact]
    public void The_validation_page_shows_the_figures_computed_now() => GeneratedSection.Holds("validation.md", "getem-figures",
    [
        "| case | figure | published | computed | miss | allowed |",
        "|---|---|--:|--:|--:|--:|",
        .. Figures.Select(
            (figure, i) =>
                $"| {(i > 0 && Figures[i - 1].Case == figure.Case ? "" : figure.Case)} | `{figure.Key}` | "
                + $"{Short(figure.Published)} | {Short(figure.Computed)} | {Miss(figure.Published, figure.Computed)} | "
                + Invariant($"{figure.Tolerance:0.#%} |")),
    ]);

    [Fact]
    public void The_validation_page_shows_what_each_choice_is_worth()
    {
        static string Row(string choice, string id, string undone, string key)
        {
            var figure = Figures.Single(figure => figure.Case == id && figure.Key == key);
            return $"| {choice} | {id}, `{key}` | {Short(figure.Published)} | {Short(figure.Computed)} | "
                + $"{Short(new Trial($"{figure.Inputs} {undone}")[key])} | `{undone}` |";
        }

        GeneratedSection.Holds("validation.md", "getem-choices",
        [
            "| choice | figure | published | with it | without it | undone by |",
            "|---|---|--:|--:|--:|---|",
            Row("Fitted cost of a large well", "fig6-default", "well_cost_curve=printed", "production_well_cost"),
            Row("Fitted cost of a small well", "fig8-small-producers", "well_cost_curve=printed", "production_well_cost"),
            Row("Both fits", "fig6-default", "well_cost_curve=printed", "lcoe"),
            Row("Cost year 2015", "fig6-default", "cost_year=2014", "lcoe"),
            Row("A 7 in pump column in a small well", "fig8-small-producers", "pump_column_diameter=9.625", "production_wells"),
            Row("Injectors stay large", "fig8-small-producers", "injection_well_size=small", "production_wells"),
            Row("A decline of 0.4% a year", "table-a9-binary", "temperature_decline=0.005", "pv_energy"),
            Row("A decline of 0.5% a year", "table-a9-flash", "temperature_decline=0.006", "pv_energy"),
            Row("Failed wells take no water", "table-a9-flash", "use_failed_wells=true", "capital_cost"),
            Row("Large wells for flash", "paper-hydrothermal-flash", "production_well_size=small injection_well_size=small",
                "capital_cost"),
            Row("No EGS well fails", "paper-egs-binary", "drilling_success=0.9 stimulation_success=0.75", "capital_cost"),
        ]);
    }

    [Fact]
    public void The_cost_at_the_published_cheapest_flow_is_pinned_at_a_thousandth_above_ours() =>
        Assert.InRange(new Trial("flow=120")["lcoe"] / new Trial("flow=113")["lcoe"], 1.0005, 1.0015);

    /// <summary>Not published: from a separate trial implementation of the manual, with IAPWS-IF97 water.</summary>
    [Theory]
    [InlineData("", "well_temperature_loss", 1.225)]
    [InlineData("", "available_energy", 18.619)]
    [InlineData("", "brine_effectiveness", 6.956)]
    [InlineData("", "second_law_efficiency", 0.3736)]
    [InlineData("", "hydrostatic_pressure", 2066 * PsiKPa)]
    [InlineData("", "injection_temperature", 67.8)]
    [InlineData("", "injection_pump_pressure", 327 * PsiKPa)]
    [InlineData("", "pumping_power", 35.05 * (0.572 + 0.430) / 6.956)]
    [InlineData("", "plant_size", 35.05)]
    [InlineData("", "wells_in_use", 11.78)]
    [InlineData("", "gathering_cost", ((11.78 * 0.5013) + (5.771 * 0.321) + 1.072) / 0.88)]
    [InlineData("", "om_cost", 1.420 + 2.133 + 0.575 + 0.964)]
    [InlineData("", "capital_cost", 159.01)]
    [InlineData("", "pv_capital", 173.83)]
    [InlineData("", "pv_energy", 2_605_200)]
    [InlineData("temperature=250 depth=2.5", "high_flash_pressure", 190.9 * PsiKPa)]
    [InlineData("temperature=250 depth=2.5", "low_flash_pressure", 49.5 * PsiKPa)]
    [InlineData("temperature=250 depth=2.5", "injection_pump_pressure", 459 * PsiKPa)]
    [InlineData("temperature=250 depth=2.5 makeup_water=true production_wells=1", "makeup_flow", 0.226 * 80)]
    public void Intermediate_values_agree_with_another_implementation(string inputs, string output, double expected) =>
        Close.To(expected, new Trial(inputs)[output], 0.004);

    /// <summary>The depth is a small difference of two columns of water, so it is held to 0.2% of the well.</summary>
    [Fact]
    public void The_pump_depth_agrees_with_another_implementation() => Close.To(302.4, new Trial("")["pump_depth"], 0, 3);

    [Fact]
    public void Operating_costs_and_royalties_agree_with_another_implementation()
    {
        var trial = new Trial("");
        double perYearly = trial.Part("labour") / 1.420;
        Close.To(0.575 * perYearly, trial.Part("pump_maintenance"), 0.004);
        Close.To(0.964 * perYearly, trial.Part("taxes"), 0.004);
        Close.To(0.02405 * trial["lcoe"], trial.Part("royalties"), 0.001);
    }

    [Fact]
    public void The_built_in_price_indexes_are_those_of_the_reference_table()
    {
        string[][] rows = [.. File.ReadLines(Repository.Data("reference/getem-ppi.csv")).Skip(1).Select(line => line.Split(','))];
        Assert.Equal(PriceIndexData.Categories.Length * (PriceIndexData.LastYear - PriceIndexData.FirstYear + 1), rows.Length);
        foreach (string[] row in rows)
        {
            int category = Array.IndexOf(PriceIndexData.Categories, (row[0], int.Parse(row[1])));
            Assert.Equal(double.Parse(row[3]), PriceIndexData.Of((PriceCategory)category, int.Parse(row[2])));
        }
    }

    private static string Short(double value) => value >= 10_000 ? Invariant($"{value / 1e6:G4}e6") : Invariant($"{value:G4}");

    private static string Miss(double published, double computed) => Invariant($"{(computed / published) - 1:+0.0%;-0.0%;0.0%}");

    private static IEnumerable<Figure> ReadFigures()
    {
        using var cases = JsonDocument.Parse(File.ReadAllText(Repository.Data("reference/getem-published.json")));
        var standard = new Trial("");
        foreach (var entry in cases.RootElement.EnumerateArray())
        {
            string inputs =
                string.Join(' ', entry.GetProperty("inputs").EnumerateObject().Select(input => $"{input.Name}={input.Value}"));
            var trial = new Trial(inputs);
            foreach (var published in entry.GetProperty("published").EnumerateObject())
            {
                double computed = published.Name switch
                {
                    "lcoe_ratio" => trial["lcoe"] / standard["lcoe"],
                    "plant_size_increase" => trial["plant_size"] - standard["plant_size"],
                    "optimal_flow" => Enumerable.Range(60, 101).MinBy(flow => new Trial($"{inputs} flow={flow}")["lcoe"]),
                    _ => trial[published.Name],
                };
                yield return new Figure(
                    entry.GetProperty("id").GetString(), inputs, published.Name, published.Value.GetDouble(), computed,
                    entry.GetProperty("tolerance").GetProperty(published.Name).GetDouble());
            }
        }
    }

    private sealed record Figure(string Case, string Inputs, string Key, double Published, double Computed, double Tolerance);
}

using System.Globalization;
using System.Text.Json;
using Geotherm.Studies;

namespace Geotherm.Reports.Tests;

/// <summary>Uses only what is public, as a program that references the packages does.</summary>
public sealed class ResultWriterTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Several_results_get_a_subfolder_each_and_nothing_is_replaced()
    {
        CaseResult shallow = Plant().Build().Simulate(), deep = Plant().Set("depth", 3.5).Build().Simulate();

        string page = ResultWriter.WriteFolder(_folder.PathOf("run"), shallow, deep);

        Assert.Contains("<svg", File.ReadAllText(page));
        Assert.Equal(ResultWriter.ToJson(deep), File.ReadAllText(_folder.PathOf("run/simulate-2/result.json")).TrimEnd());
        var outputs = JsonElement.Parse(ResultWriter.ToJson(deep)).GetProperty("outputs");
        Assert.Equal(3.5, outputs.GetProperty("well_depth").GetDouble());
        Assert.Throws<IOException>(() => ResultWriter.WriteFolder(_folder.PathOf("run"), deep));
    }

    [Fact]
    public void Caller_with_a_decimal_comma_gets_the_same_results()
    {
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator) = (",", ".");
        string[] expected = Run();

        CultureInfo.CurrentCulture = comma;
        try
        {
            Assert.Equal(expected, Run());
            Assert.Same(comma, CultureInfo.CurrentCulture);
        }
        finally
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        }

        static string[] Run() =>
        [
            .. Plant().Set("depth", 2.75).With("tornado", "steps", "-12.5", "12.5")
                .With("uncertain", "gradient", "normal(55.5, 1.5)").With("montecarlo", "samples", "200").Build().RunAll()
                .SelectMany(result => new[] { ResultWriter.ToText(result), ResultWriter.ToJson(result) }),
        ];
    }

    [Fact]
    public void Supply_curve_ranks_the_hotter_site_first()
    {
        string sites = _folder.Write("sites.csv", "name,gradient\nmild,50\nhot,60\ncold,5\n");

        var ranked = Assert.Single(Plant().With("supply", "sites", sites).Build().Supply().Curves).Sites;

        Assert.Equal([("hot", 1), ("mild", 2), ("cold", (int?)null)], ranked.Select(site => (site.Name, site.Rank)));
        Assert.Equal(Plant().Set("gradient", 60).Build().Simulate().Outputs["lcoe"], ranked[0].Cost, 1e-9);
        Assert.Equal(ranked[0].Capacity + ranked[1].Capacity, ranked[1].CumulativeCapacity);
        Assert.NotNull(ranked[2].Reason);
    }

    private static StudyBuilder Plant() => new(Path.Combine(Repository.Root, "studies/egs.txt"));
}

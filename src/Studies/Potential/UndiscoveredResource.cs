using Geotherm.Model;
using Geotherm.Model.DistrictHeating;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies.Potential;

/// <summary>What a state has yet to find, taken to be like its identified resources of the same class of temperature.</summary>
internal sealed record UndiscoveredResource(string State, bool IsHot, IReadOnlyList<SitePotential> Identified)
{
    private const double HotFromC = 150;

    public double MeanMw => Identified.Sum(site => site.Undiscovered.Mean);

    public static IEnumerable<UndiscoveredResource> Of(IEnumerable<SitePotential> sites) =>
        sites.Where(site => site.Mean > 0).GroupBy(site => (site.State, IsHot: site.TemperatureC >= HotFromC))
            .Select(group => new UndiscoveredResource(group.Key.State, group.Key.IsHot, [.. group]));

    /// <summary>This reservoir beside the town of another site. It has no place on the map.</summary>
    public Site Serving(Site? host, SiteTable table)
    {
        string name = $"{State} {(IsHot ? "from" : "below")} {Figures.Round(HotFromC)} °C";
        var site = new Site(name, host?.Line ?? Identified[0].Site.Line, [.. table.Sheet!.Passed.Select(_ => "")]);
        if (host is null)
        {
            return site with { Status = SiteStatus.NoData, Reason = "no site of its state has a town to serve" };
        }

        return site with
        {
            Name = $"{name} (town of {host.Name})",
            Values = [.. table.Inputs.Select((input, i) => ReservoirValue(input.Parameter, table.Sheet) ?? host.Values[i])],
        };
    }

    /// <summary>He and Anderson's equations 4 to 7, over the sites that give a value. Null for an input of the town.</summary>
    private SiteValue? ReservoirValue(Parameter parameter, SiteSheet sheet)
    {
        if (parameter != DistrictParameters.Temperature && parameter != DistrictParameters.Depth
            && parameter != DistrictParameters.Flow)
        {
            return null;
        }

        var known = Identified
            .Select(site => (site.Mean, Value: parameter == DistrictParameters.Temperature
                ? site.TemperatureC : sheet.ValueOf(site.Site, parameter)))
            .Where(site => !double.IsNaN(site.Value)).ToList();
        return known.Count == 0 ? SiteValue.Blank : new(Math.Clamp(
            known.Sum(site => site.Mean * site.Value) / known.Sum(site => site.Mean),
            known.Min(site => site.Value), known.Max(site => site.Value)));
    }
}

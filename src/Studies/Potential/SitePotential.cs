using Geotherm.Model.DistrictHeating;
using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies.Potential;

/// <summary>The thermal potential of one identified resource in MW: its mean, and its 5th, 50th and 95th percentiles.</summary>
internal sealed record SitePotential(
    Site Site, string State, double TemperatureC, double Low, double Median, double Mean, double High)
{
    /// <summary>He and Anderson's equation 8.</summary>
    public double NearEgs => High - Median;

    public (double Low, double Mean, double High) Undiscovered
    {
        get
        {
            var (low, median, high) = ThermalPotential.Favorability(State);
            return (low * Low, median * Mean, high * High);
        }
    }

    /// <summary>The three electric powers are taken as the corners of a triangular distribution.</summary>
    public static SitePotential Of(
        Site site, string state, double temperatureC, double injectionC, (double Min, double Mode, double Max) powerMw)
    {
        var power = powerMw.Min < powerMw.Max ? Distribution.Triangular(powerMw.Min, powerMw.Mode, powerMw.Max) : null;
        double Heat(double? electricMw) =>
            ThermalPotential.HeatMw(ThermalPotential.FlowKgS(electricMw ?? powerMw.Mode, temperatureC), temperatureC, injectionC);
        return new(site, state, temperatureC,
            Heat(power?.Quantile(0.05)), Heat(power?.Quantile(0.5)), Heat(power?.Mean), Heat(power?.Quantile(0.95)));
    }
}

/// <summary>Sums over all resources in MW. Percentiles are added site by site, as if all sites erred together.</summary>
internal sealed record PotentialTotals(
    (double Low, double Mean, double High) Identified, double NearEgs, (double Low, double Mean, double High) Undiscovered)
{
    public static PotentialTotals Of(IReadOnlyList<SitePotential> sites) => new(
        (sites.Sum(site => site.Low), sites.Sum(site => site.Mean), sites.Sum(site => site.High)),
        sites.Sum(site => site.NearEgs),
        (sites.Sum(site => site.Undiscovered.Low), sites.Sum(site => site.Undiscovered.Mean),
            sites.Sum(site => site.Undiscovered.High)));

    public (double Low, double Mean, double High) RangeOf(ResourceKind kind) => kind switch
    {
        ResourceKind.Hydrothermal => Identified,
        ResourceKind.NearEgs => (double.NaN, NearEgs, double.NaN),
        _ => Undiscovered,
    };
}

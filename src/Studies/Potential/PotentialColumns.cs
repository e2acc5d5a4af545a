using Geotherm.Model;
using Geotherm.Model.DistrictHeating;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Potential;

/// <summary>Reads potentials from a table with the columns of the USGS assessment of 2008.</summary>
internal sealed class PotentialColumns
{
    /// <summary>From low to high: the USGS names a power by the chance that it is exceeded.</summary>
    private static readonly string[] PowerNames = ["power_p95", "power_mean", "power_p5"];

    private readonly SheetColumn _temperature;
    private readonly SheetColumn[] _powers;
    private readonly SheetColumn? _state;

    /// <exception cref="InputException">A column is missing.</exception>
    public PotentialColumns(SiteTable table, bool needsState, Location at, Diagnostics found)
    {
        SheetColumn Require(string name) => table.Require(name, at, found)!;

        // Where the temperature is a distribution, its own column holds the most likely value.
        _temperature = table.Sheet?.ColumnOf(DistrictParameters.Temperature) ?? Require(DistrictParameters.Temperature.Key);
        _powers = Array.ConvertAll(PowerNames, Require);
        _state = needsState ? Require("state") : null;
        found.ThrowIfErrors();
    }

    /// <summary>A site's potential, or else why it has none.</summary>
    public (SitePotential? Potential, SiteResult? Failure) Read(Site site, double injectionC)
    {
        if (site.Cells.Length == 0)
        {
            return (null, new(site, site.Status, site.Reason));
        }

        SheetColumn?[] needed = [_temperature, .. _powers, _state];
        if (Array.Find(needed, column => column is not null && site.Cells[column.Index] == "") is { } blank)
        {
            return (null, new(site, SiteStatus.NoData, $"no value for {blank.Name}"));
        }

        double temperatureC = _temperature.NumberAt(site, DistrictParameters.Temperature.Unit);
        double[] powers = Array.ConvertAll(_powers, column => column.NumberAt(site, "MW"));
        string? fault = !(temperatureC > ThermalPotential.AmbientC && DistrictParameters.Temperature.Allows(temperatureC))
            ? $"{_temperature.Name} must be a number from {Figures.Round(DistrictParameters.Temperature.Min)} "
                + $"to {Figures.Round(DistrictParameters.Temperature.Max, "degC")}"
            : !(powers[0] >= 0 && powers[1] >= powers[0] && powers[2] >= powers[1] && double.IsFinite(powers[2]))
                ? $"the powers must be numbers with 0 <= {string.Join(" <= ", PowerNames)}"
                : null;
        string state = _state is null ? "" : site.Cells[_state.Index].ToUpperInvariant();
        return fault is null
            ? (SitePotential.Of(site, state, temperatureC, injectionC, (powers[0], powers[1], powers[2])), null)
            : (null, new(site, SiteStatus.Malformed, fault));
    }
}

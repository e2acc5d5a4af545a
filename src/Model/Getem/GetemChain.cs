using Geotherm.Model.Costs;
using Geotherm.Model.Numerics;
using static Geotherm.Model.Getem.Imperial;
using F = Geotherm.Model.Getem.GetemFindings;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>
/// The order of calculation. Each stage is prepared once, and then sized and priced for a plant design: once for a flash plant,
/// and again and again for a binary plant whose brine effectiveness is to be chosen.
/// </summary>
internal sealed class GetemChain : Evaluator
{
    private const int ScanSteps = 5;

    // A share of the highest brine effectiveness. The minimum is so flat that this leaves about 1e-9 of the LCOE.
    private const double Tolerance = 2e-5;

    // Further than this from full pumps, in power, the design is too far off the smooth minimum for a pump saved to pay.
    private const double NearFull = 0.15;

    private readonly Scenario _scenario;
    private readonly Sizing _sizing;
    private readonly BinaryPlant _binary;
    private readonly FlashPlant _flash;
    private readonly CapitalCosts _costs;
    private readonly Sales _sales;
    private readonly Levelization _levelization;
    private readonly Func<double, double> _smoothLcoe;
    private double _pumpUnits;

    public GetemChain(InputSet inputs)
        : base(inputs)
    {
        _scenario = new(Reader, Outcome);
        (_sizing, _binary, _flash, _sales) = (new(_scenario), new(_scenario), new(_scenario), new(_scenario));
        _costs = new(_scenario, _sizing);
        _levelization = new(_scenario, _sizing, _costs, _sales);
        _smoothLcoe = netKjPerKg => BinaryLcoe(netKjPerKg, _pumpUnits);
    }

    private protected override void Run()
    {
        if (!_scenario.Read())
        {
            return;
        }

        _sizing.Prepare();
        _costs.Prepare();
        PowerPlant plant = _scenario.IsFlash ? _flash : _binary;
        if (!(_scenario.IsFlash ? _flash.Prepare(_sizing.Producer) : _binary.Prepare(_sizing.Producer)))
        {
            return;
        }

        _sales.Prepare(plant);
        _levelization.Prepare();
        if (!_scenario.IsFlash)
        {
            double chosen = Reader.Has(P.BrineEffectiveness) ? double.NaN : CheapestNetKjPerKg() / WattHourPerPoundKjPerKg;
            _binary.Design(Reader.Or(P.BrineEffectiveness, chosen) * WattHourPerPoundKjPerKg);
        }

        var fault = SizeAndPrice(plant);
        _sizing.Report(plant);
        if (fault == F.PumpsExceedPlant)
        {
            double pumping = _sizing.PumpingKjPerKg;
            Outcome.Refuse(fault, pumping / WattHourPerPoundKjPerKg, plant.NetKjPerKg / WattHourPerPoundKjPerKg, shortfall: 2 - (plant.NetKjPerKg / pumping));
        }
        else if (fault is not null)
        {
            Outcome.Refuse(fault, _sales.Decline.LongestStretchYears, shortfall: _sizing.PumpingKjPerKg / plant.NetKjPerKg);
        }

        _costs.Report();
        _levelization.Report();
    }

    /// <summary>Returns why the design has no LCOE, if it has none.</summary>
    /// <param name="plant">The plant, designed.</param>
    /// <param name="pumpUnits">The injection pumps to pay for; NaN for as many as are needed.</param>
    private Finding? SizeAndPrice(PowerPlant plant, double pumpUnits = double.NaN)
    {
        bool sells = _sizing.Size(plant);
        _costs.Price(plant, double.IsNaN(pumpUnits) ? PumpCost.SurfaceUnits(_sizing.InjectionHp) : pumpUnits);
        bool lasts = _sales.Project(sells ? _sizing.PumpingKjPerKg / plant.NetKjPerKg : 0, _costs.PotentialInPlants);
        _levelization.Levelize(plant);
        return !sells ? F.PumpsExceedPlant : !lasts ? F.SalesVanish : null;
    }

    private double BinaryLcoe(double netKjPerKg, double pumpUnits = double.NaN)
    {
        _binary.Design(netKjPerKg);
        return SizeAndPrice(_binary, pumpUnits) is null && _levelization.CentsPerKwh >= 0 ? _levelization.CentsPerKwh : double.PositiveInfinity;
    }

    /// <summary>
    /// The whole number of injection pumps puts small steps in the LCOE, on which a search would stall. So it finds the minimum
    /// with a fixed number of pumps, and compares that with the designs nearby whose pumps are just full.
    /// </summary>
    private double CheapestNetKjPerKg()
    {
        double highest = _binary.HighestNetKjPerKg, tolerance = Tolerance * highest;
        InjectionHpAt(highest);
        double lowest = Math.Min(_sizing.PumpingKjPerKg, highest);
        _pumpUnits = double.NaN;
        var bracket = Minimum.Scan(_smoothLcoe, lowest, highest, ScanSteps);
        if (!double.IsFinite(bracket.Best.Y))
        {
            return highest;
        }

        // A second round is needed only if the first one ends with another number of pumps.
        var best = bracket.Best;
        for (int round = 0; round < 2 && UnitsAt(best.X) is var units && units != _pumpUnits; round++)
        {
            _pumpUnits = units;
            best = Minimum.Refine(_smoothLcoe, bracket.With(best.X, _smoothLcoe), tolerance);
        }

        double horsepower = InjectionHpAt(best.X), needed = PumpCost.SurfaceUnits(horsepower), smooth = best.X;
        best = needed == _pumpUnits ? best : best with { Y = BinaryLcoe(best.X) };
        for (double units = Math.Max(1, needed - 1); units <= needed; units++)
        {
            double full = units * PumpCost.LargestUnitHp;
            if (Math.Abs(horsepower - full) < NearFull * full && WhereInjectionHpIs(full, smooth, horsepower, lowest, highest) is var edge
                && BinaryLcoe(edge) is var lcoe && lcoe < best.Y)
            {
                best = new Sample(edge, lcoe);
            }
        }

        return best.X;
    }

    private double UnitsAt(double netKjPerKg) => Math.Max(1, PumpCost.SurfaceUnits(InjectionHpAt(netKjPerKg)));

    private double InjectionHpAt(double netKjPerKg)
    {
        _binary.Design(netKjPerKg);
        _sizing.Size(_binary);
        return _sizing.InjectionHp;
    }

    /// <summary>The design whose injection pumps need a hair less than a power, by the secant rule from a design nearby.</summary>
    private double WhereInjectionHpIs(double limitHp, double x, double horsepower, double lowest, double highest)
    {
        double targetHp = limitHp * (1 - 1e-7), next = x * horsepower / targetHp;
        for (int step = 0; step < 8 && Math.Abs(horsepower - targetHp) > 5e-8 * limitHp && double.IsFinite(next); step++)
        {
            next = Math.Clamp(next, lowest, highest);
            double nextHp = InjectionHpAt(next);
            (x, horsepower, next) = (next, nextHp, next + ((targetHp - nextHp) * (next - x) / (nextHp - horsepower)));
        }

        return x;
    }
}

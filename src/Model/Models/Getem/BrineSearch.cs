using Geotherm.Model.Costs;
using Geotherm.Model.Numerics;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>
/// Finds the brine effectiveness, in kJ/kg, with the least LCOE. The LCOE is smooth only in stretches: it jumps where a field
/// replacement or a kind of pump comes or goes, and steps with the whole number of injection pumps.
/// </summary>
internal sealed class BrineSearch
{
    private const int ScanSteps = 5;

    // Shares of the highest brine effectiveness. A minimum is flat, so it needs less precision than the edge of a jump.
    private const double MinimumTolerance = 2e-5, EdgeTolerance = 1e-8;

    private readonly Scenario _scenario;
    private readonly BinaryPlant _plant;
    private readonly Sizing _sizing;
    private readonly Sales _sales;
    private readonly Func<double, double> _price, _withFullPumps, _withFixedPumps;
    private double _pumpUnits;

    // Where injection pumps begin to be needed, their cost rises infinitely steeply. That end of their stretch is always a local
    // minimum, and would hide one inside. It is passed over, as the next stretch begins with the same design.
    private double _cusp;

    /// <param name="scenario">The case.</param>
    /// <param name="plant">The plant to design.</param>
    /// <param name="sizing">The field to size for it.</param>
    /// <param name="sales">Its decline.</param>
    /// <param name="price">The LCOE of the design just sized, with so many injection pumps; infinite if it has none.</param>
    public BrineSearch(Scenario scenario, BinaryPlant plant, Sizing sizing, Sales sales, Func<double, double> price)
    {
        (_scenario, _plant, _sizing, _sales, _price) = (scenario, plant, sizing, sales, price);
        _withFullPumps = x =>
            x == _cusp ? double.PositiveInfinity : price(Math.Max(1, InjectionHpAt(x) / PumpCost.LargestUnitHp));
        _withFixedPumps = x =>
        {
            InjectionHpAt(x);
            return price(_pumpUnits);
        };
    }

    /// <summary>If no design has an LCOE, the most efficient one, which comes nearest.</summary>
    public double CheapestNetKjPerKg()
    {
        double highest = _plant.HighestNetKjPerKg, least = P.BrineEffectiveness.Min * Imperial.WattHourPerPoundKjPerKg;
        var top = RegimeAt(highest);
        double low = Math.Min(Math.Max(_sizing.PumpingKjPerKg, least), highest);
        var best = new Sample(highest, double.PositiveInfinity);
        _cusp = double.NaN;
        for (var regime = RegimeAt(low); regime != top; regime = RegimeAt(low))
        {
            var (last, next) = EdgeOf(regime, low, highest);
            if (regime.PumpsInjection != RegimeAt(next).PumpsInjection)
            {
                _cusp = regime.PumpsInjection ? last : next;
            }

            (best, low) = (Lower(best, CheapestWithin(low, last)), next);
        }

        return Lower(best, CheapestWithin(low, highest)).X;
    }

    private static Sample Lower(Sample first, Sample second) => second.Y < first.Y ? second : first;

    /// <summary>
    /// With pumps counted in fractions, so that all are full, the LCOE has no steps and is nowhere above the true one. The true
    /// minimum thus lies between the two designs with whole, full pumps that flank the minimum of that curve.
    /// </summary>
    private Sample CheapestWithin(double low, double high)
    {
        double tolerance = MinimumTolerance * _plant.HighestNetKjPerKg;
        var bracket = Minimum.Scan(_withFullPumps, low, high, ScanSteps);
        if (!double.IsFinite(bracket.Best.Y))
        {
            return bracket.Best;
        }

        var ideal = Minimum.Refine(_withFullPumps, bracket, tolerance);
        _pumpUnits = PumpCost.SurfaceUnits(InjectionHpAt(ideal.X));
        if (_pumpUnits <= 1)
        {
            return ideal;
        }

        var best = Minimum.Refine(_withFixedPumps, bracket with { Best = new Sample(ideal.X, _price(_pumpUnits)) }, tolerance);
        double x = best.X, horsepower = InjectionHpAt(x);
        if (PumpCost.SurfaceUnits(horsepower) != _pumpUnits)
        {
            best = Lower(TrueAt(x), TrueAt(WhereFull(_pumpUnits, x, horsepower, low, high)));
        }

        return Lower(best, TrueAt(WhereFull(_pumpUnits - 1, x, horsepower, low, high)));
    }

    private Sample TrueAt(double netKjPerKg) => new(netKjPerKg, _price(PumpCost.SurfaceUnits(InjectionHpAt(netKjPerKg))));

    private double InjectionHpAt(double netKjPerKg)
    {
        if (netKjPerKg != _plant.NetKjPerKg)
        {
            _plant.Design(netKjPerKg);
            _sizing.Size(_plant);
        }

        return _sizing.InjectionHp;
    }

    /// <summary>The design that needs a hair less than so many full pumps, by the secant rule from a design nearby.</summary>
    private double WhereFull(double units, double x, double horsepower, double low, double high)
    {
        // The power goes roughly as one over the brine effectiveness, so its inverse is the straighter.
        double targetHp = units * PumpCost.LargestUnitHp * (1 - 1e-6), next = x * horsepower / targetHp;
        for (int step = 0; step < 12 && Math.Abs(horsepower - targetHp) > 9e-7 * targetHp && double.IsFinite(next); step++)
        {
            next = Math.Clamp(next, low, high);
            double nextHp = InjectionHpAt(next);
            double share = horsepower * (targetHp - nextHp) / (targetHp * (nextHp - horsepower));
            (x, horsepower, next) = (next, nextHp, next + (share * (next - x)));
        }

        return x;
    }

    /// <summary>The last design of a regime and the first of the next, by bisection.</summary>
    private (double Last, double Next) EdgeOf(Regime regime, double inside, double outside)
    {
        while (outside - inside > EdgeTolerance * _plant.HighestNetKjPerKg)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = RegimeAt(middle) == regime ? (middle, outside) : (inside, middle);
        }

        return (inside, outside);
    }

    private Regime RegimeAt(double netKjPerKg)
    {
        InjectionHpAt(netKjPerKg);

        // As the pumps come to take all the output, a plant that must meet given sales grows without bound.
        double plantKw = _sizing.Sells || double.IsNaN(_scenario.SalesKw) ? _sizing.PlantKw : 1e30;
        return new Regime(
            _sales.ReplacementsWith(_scenario.PotentialInPlants(plantKw)), _sizing.InjectionHp > 0,
            _sizing.Producer.PumpDepthM > 0,
            _sizing.Producer.PumpFits, _sizing.FailedKgS.Producer > 0, _sizing.FailedKgS.Injector > 0);
    }

    /// <summary>What makes the LCOE jump when it changes.</summary>
    private readonly record struct Regime(
        int Replacements, bool PumpsInjection, bool PumpsProduction, bool PumpFits, bool UsesFailedProducers,
        bool UsesFailedInjectors);
}

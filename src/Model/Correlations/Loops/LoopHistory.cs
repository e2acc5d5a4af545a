using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Loops;

/// <summary>Why a loop has no steady flow of one phase.</summary>
internal enum LoopFault
{
    None,
    PressureLost,
    PhaseChange,
    NoConvergence,
}

/// <summary>The outlet of one closed loop at every quarter of its life.</summary>
internal sealed class LoopHistory
{
    public const int PointsPerYear = 4;

    private const int MostIterations = 60, MostLostIterations = 8;
    private const double ToleranceK = 1e-4, TolerancePa = 10, LeastPa = 1.1e5;

    private readonly LoopPath _path = new();
    private readonly LineSourceRock _rock = new(LoopPath.MostInRock);
    private readonly Trend _enthalpyTrend = new(), _riseTrend = new();
    private readonly double[] _stepJPerKg = new double[LineSourceRock.MostSteps], _stepPa = new double[LineSourceRock.MostSteps];

    public double InletJPerKg { get; private set; }

    public Series OutletC { get; } = new();

    public Series OutletPa { get; } = new();

    public Series OutletJPerKg { get; } = new();

    /// <summary>After a fault, when it came.</summary>
    public double FaultYears { get; private set; }

    /// <summary>After a fault, the share of the way that the fluid had yet to go.</summary>
    public double ShareLeft { get; private set; }

    public LoopFault Run(in LoopDesign design, FluidTable table, int years)
    {
        InletJPerKg = table.Fluid.At(LoopDesign.InletPa, design.InletC).EnthalpyJPerKg;
        _path.Reset(design, InletJPerKg, table.At(LoopDesign.InletPa, InletJPerKg));
        _rock.Reset(design.DiameterM / 2, design.RockWPerMK, design.RockWPerMK / LoopDesign.RockJPerM3K);
        int steps = (int)LineSourceRock.StepAt(years) + 2;
        for (int step = 0; step < steps; step++)
        {
            _rock.Begin(step);
            _path.LeanMeans(_rock);
            if (Settle(table) is not LoopFault.None and var fault)
            {
                FaultYears = LineSourceRock.YearsAt(step);
                return fault;
            }

            _rock.End(step, _path.DrawnWPerM);
            (_stepJPerKg[step], _stepPa[step]) = (_path.EnthalpyJPerKg[_path.Count], _path.OutletPa);
            _enthalpyTrend.Advance(step, _path.EnthalpyJPerKg.AsSpan(1, _path.Count));
            _riseTrend.Advance(step, _path.RisePa.AsSpan(0, _path.Count));
        }

        return Sample(table, (PointsPerYear * years) + 1);
    }

    private LoopFault Settle(FluidTable table)
    {
        int lost = -1, lostIterations = 0;
        for (int iteration = 0; iteration < MostIterations && lostIterations < MostLostIterations; iteration++)
        {
            (double movedPa, lost) = _path.Sweep(table);
            double movedK = _path.Balance(_rock);
            if (lost >= 0)
            {
                lostIterations++;
            }
            else if (movedK < ToleranceK && movedPa < TolerancePa)
            {
                return LoopFault.None;
            }
        }

        ShareLeft = lost < 0 ? 0.5 : 1 - ((double)lost / _path.Count);
        return lost < 0 ? LoopFault.NoConvergence : _path.OutletPa < LeastPa ? LoopFault.PressureLost : LoopFault.PhaseChange;
    }

    /// <summary>Linear in ln t. As in GEOPHIRES-X, the start repeats the first quarter.</summary>
    private LoopFault Sample(FluidTable table, int points)
    {
        OutletC.Fill(points, 0);
        OutletPa.Fill(points, 0);
        OutletJPerKg.Fill(points, 0);
        for (int i = 0; i < points; i++)
        {
            double years = (double)Math.Max(i, 1) / PointsPerYear, place = LineSourceRock.StepAt(years);
            int step = (int)place;
            double pressurePa = OutletPa.Values[i] = double.Lerp(_stepPa[step], _stepPa[step + 1], place - step);
            double enthalpy = OutletJPerKg.Values[i] = double.Lerp(_stepJPerKg[step], _stepJPerKg[step + 1], place - step);
            if (double.IsNaN(OutletC.Values[i] = table.At(pressurePa, enthalpy).TemperatureC))
            {
                (FaultYears, ShareLeft) = (years, 0.001);
                return pressurePa < LeastPa ? LoopFault.PressureLost : LoopFault.PhaseChange;
            }
        }

        return LoopFault.None;
    }

    /// <summary>Extrapolates from the last three steps, so that most steps settle in one or two iterations.</summary>
    private sealed class Trend
    {
        // The flows of the first steps still ring from the sudden start.
        private const int FirstSmoothStep = 4;

        private readonly double[] _last = new double[LoopPath.MostElements], _beforeLast = new double[LoopPath.MostElements];

        [MethodImpl(Lanes.Loop)]
        public void Advance(int step, Span<double> values)
        {
            for (int i = 0; i < values.Length; i++)
            {
                double now = values[i];
                values[i] = step < FirstSmoothStep ? now : (3 * (now - _last[i])) + _beforeLast[i];
                (_beforeLast[i], _last[i]) = (_last[i], now);
            }
        }
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Loops;

/// <summary>A fluid at one pressure and enthalpy.</summary>
/// <param name="TemperatureC">NaN where the table has no single phase.</param>
/// <param name="KelvinsPerJPerKg">∂T/∂h at constant pressure.</param>
/// <param name="DensityKgPerM3">The density.</param>
/// <param name="ViscosityPaS">The viscosity.</param>
/// <param name="FilmGroup">μ^0.4/(c_p^0.4·k^0.6) in SI units: the fluid's part in the resistance of a turbulent film.</param>
internal readonly record struct FluidPoint(
    double TemperatureC, double KelvinsPerJPerKg, double DensityKgPerM3, double ViscosityPaS, double FilmGroup)
{
    public bool Exists => !double.IsNaN(TemperatureC);
}

/// <summary>
/// Cubic interpolation in ln P and h, in which properties stay smooth where the heat capacity peaks. A node is computed when it
/// is first needed, from its own position alone, so neither the order of calls nor a race between threads changes a result.
/// </summary>
internal sealed class FluidTable(WorkingFluid fluid, double lowestJPerKg, double stepJPerKg, int columns)
{
    // The rows span 0.1 to 400 MPa.
    private const int Rows = 212;
    private const double RowsPerLog = 25, LogLowestPa = 11.45;

    private readonly Vector256<double>[] _nodes = new Vector256<double>[Rows * columns];
    private readonly double[] _entropies = new double[Rows * columns];
    private readonly byte[] _nodeStates = new byte[Rows * columns], _cellStates = new byte[Rows * columns];

    public static FluidTable Water => field ??= new(WorkingFluid.Water, -40e3, 10e3, 330);

    public static FluidTable CarbonDioxide => field ??= new(WorkingFluid.CarbonDioxide, -420e3, 5e3, 190);

    public WorkingFluid Fluid => fluid;

    /// <summary>There is no point within two cells of boiling or condensing: 8% in pressure, and 20 or 10 kJ/kg.</summary>
    [MethodImpl(Lanes.Loop)]
    public FluidPoint At(double pressurePa, double enthalpyJPerKg)
    {
        int corner = Locate(pressurePa, enthalpyJPerKg, out double y, out double x);
        if (corner < 0)
        {
            return new(double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);
        }

        var down = Weights(y);
        Vector256<double> a = Column(corner, down), b = Column(corner + 1, down);
        Vector256<double> c = Column(corner + 2, down), d = Column(corner + 3, down);
        var across = Weights(x);
        var point = (a * across.A) + (b * across.B) + (c * across.C) + (d * across.D);
        return new(point[0], (c[0] - b[0]) / stepJPerKg, point[1], point[2], point[3]);
    }

    public double EntropyJPerKgK(double pressurePa, double enthalpyJPerKg)
    {
        int corner = Locate(pressurePa, enthalpyJPerKg, out double y, out double x);
        if (corner < 0)
        {
            return double.NaN;
        }

        var (down, across) = (Weights(y), Weights(x));
        return (down.A * Row(corner)) + (down.B * Row(corner + columns))
            + (down.C * Row(corner + (2 * columns))) + (down.D * Row(corner + (3 * columns)));

        double Row(int i) => (across.A * _entropies[i]) + (across.B * _entropies[i + 1])
            + (across.C * _entropies[i + 2]) + (across.D * _entropies[i + 3]);
    }

    /// <summary>Newton's method from a guess, with dh = T·ds. NaN if it leaves the table.</summary>
    public double EnthalpyAtEntropy(double pressurePa, double entropyJPerKgK, double guessJPerKg)
    {
        double enthalpy = guessJPerKg, step = double.PositiveInfinity;
        for (int iteration = 0; iteration < 20 && Math.Abs(step) > 1; iteration++)
        {
            double temperatureK = At(pressurePa, enthalpy).TemperatureC + KelvinAtZeroC;
            enthalpy += step = temperatureK * (entropyJPerKgK - EntropyJPerKgK(pressurePa, enthalpy));
        }

        return Math.Abs(step) > 1 ? double.NaN : enthalpy;
    }

    /// <summary>Newton's method from a guess. The point does not exist if it leaves the table.</summary>
    public FluidPoint AtTemperature(double pressurePa, double temperatureC, double guessJPerKg)
    {
        var point = At(pressurePa, guessJPerKg);
        for (int iteration = 0; iteration < 20 && Math.Abs(point.TemperatureC - temperatureC) > 1e-5; iteration++)
        {
            point = At(pressurePa, guessJPerKg += (temperatureC - point.TemperatureC) / point.KelvinsPerJPerKg);
        }

        return point;
    }

    /// <summary>Lagrange's weights for nodes at −1, 0, 1 and 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double A, double B, double C, double D) Weights(double x)
    {
        double inner = x * (x - 1) * (1.0 / 6), outer = (x + 1) * (x - 2) * 0.5;
        return (inner * (2 - x), outer * (x - 1), -outer * x, inner * (x + 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Column(int top, in (double A, double B, double C, double D) weights) =>
        (_nodes[top] * weights.A) + (_nodes[top + columns] * weights.B)
        + (_nodes[top + (2 * columns)] * weights.C) + (_nodes[top + (3 * columns)] * weights.D);

    /// <summary>The first of the 4 × 4 nodes around a state, or −1 if one of them does not exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Locate(double pressurePa, double enthalpyJPerKg, out double y, out double x)
    {
        (y, x) = ((Math.Log(pressurePa) - LogLowestPa) * RowsPerLog, (enthalpyJPerKg - lowestJPerKg) / stepJPerKg);
        if (!(y >= 1 && y < Rows - 2 && x >= 1 && x < columns - 2))
        {
            return -1;
        }

        int row = (int)y, column = (int)x, corner = ((row - 1) * columns) + column - 1;
        (y, x) = (y - row, x - column);
        byte state = Volatile.Read(ref _cellStates[corner]);
        return (state == State.Unknown ? FillCell(corner) : state) == State.Exists ? corner : -1;
    }

    private byte FillCell(int corner)
    {
        byte state = State.Exists;
        for (int i = 0; i < 16 && state == State.Exists; i++)
        {
            int node = corner + (i / 4 * columns) + (i % 4);
            state = Volatile.Read(ref _nodeStates[node]);
            if (state == State.Unknown)
            {
                Volatile.Write(ref _nodeStates[node], state = FillNode(node));
            }
        }

        Volatile.Write(ref _cellStates[corner], state);
        return state;
    }

    private byte FillNode(int node)
    {
        var (row, column) = Math.DivRem(node, columns);
        if (fluid.AtEnthalpy(Math.Exp(LogLowestPa + (row / RowsPerLog)), lowestJPerKg + (column * stepJPerKg)) is not { } state)
        {
            return State.Missing;
        }

        var (viscosity, conductivity) = fluid.Transport(state);
        double filmGroup = Math.Pow(viscosity / state.HeatCapacityJPerKgK, 0.4) / Math.Pow(conductivity, 0.6);
        _nodes[node] = Vector256.Create(state.TemperatureC, state.DensityKgPerM3, viscosity, filmGroup);
        _entropies[node] = state.EntropyJPerKgK;
        return double.IsFinite(filmGroup) ? State.Exists : State.Missing;
    }

    private static class State
    {
        public const byte Unknown = 0, Exists = 1, Missing = 2;
    }
}

using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>
/// A function at geometrically spaced points, linear between them and constant beyond. At low accuracy that interpolation moves
/// GEOPHIRES-X's result by degrees, so it is kept. A point is computed when it is first needed.
/// </summary>
internal abstract class KernelTable
{
    private double[] _points = [], _values = [];
    private double _logLow, _perLog;
    private int _last;

    protected int QuadraturePoints { get; private set; }

    public void Reset(double low, double high, in Accuracy accuracy)
    {
        (_last, QuadraturePoints) = (accuracy.TablePoints - 1, accuracy.QuadraturePoints);
        (_logLow, _perLog) = (Math.Log(low), _last / Math.Log(Math.Max(high / low, 2)));
        Scratch.Take(ref _values, _last + 1).Fill(double.NaN);
        var points = Scratch.Take(ref _points, _last + 1);
        for (int i = 0; i <= _last; i++)
        {
            points[i] = low * Math.Exp(i / _perLog);
        }
    }

    /// <summary>The value at x. Callers have its logarithm at hand, which finds the place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double x, double logX)
    {
        int i = Math.Clamp((int)((logX - _logLow) * _perLog), 0, _last - 1);
        double share = double.ClampNative((x - _points[i]) / (_points[i + 1] - _points[i]), 0, 1), below = ValueAt(i);
        return below + (share * (ValueAt(i + 1) - below));
    }

    protected abstract double Compute(double x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ValueAt(int i) => double.IsNaN(_values[i]) ? _values[i] = Compute(_points[i]) : _values[i];
}

/// <summary>The wall cooling of an endless cylinder against the Fourier number (Carslaw and Jaeger 1959), times 4πk/q.</summary>
internal sealed class CylinderSource : KernelTable
{
    private const double Lowest = 1e-10, Highest = 1e8;

    private readonly Series _squares = new(), _weights = new();

    [MethodImpl(Lanes.Loop)]
    protected override double Compute(double x)
    {
        if (_weights.Length != QuadraturePoints)
        {
            LayOutQuadrature();
        }

        Span<Lanes> squares = _squares.Blocks, weights = _weights.Blocks;
        Lanes sum = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            sum = Lanes.MulAdd(1 - Elementary.Exp(squares[i] * -x), weights[i], sum);
        }

        return 8 / (Math.PI * Math.PI) * Lanes.Sum(sum);
    }

    // The trapezoid rule on geometric points, with the Bessel functions, which are the same for every Fourier number.
    private void LayOutQuadrature()
    {
        _squares.Fill(QuadraturePoints, 0);
        _weights.Fill(QuadraturePoints, 0);
        double ratio = Math.Pow(Highest / Lowest, 1.0 / (QuadraturePoints - 1));
        for (int i = 0; i < QuadraturePoints; i++)
        {
            double u = Lowest * Math.Pow(ratio, i), width = (Math.Min(u * ratio, Highest) - Math.Max(u / ratio, Lowest)) / 2;
            _squares.Values[i] = u * u;
            _weights.Values[i] = width / (u * u * u * Bessel.SquaredModulus1(u));
        }
    }
}

/// <summary>What an element's two ends take off the cooling of an endless line, against length²/(4αt), times 4πk/q.</summary>
internal sealed class FiniteLength : KernelTable
{
    private const double Highest = 256;

    /// <summary>−∫ erfc(√y/2)/y dy from x upward, by the trapezoid rule on geometric points.</summary>
    [MethodImpl(Lanes.Loop)]
    protected override double Compute(double x)
    {
        int last = QuadraturePoints - 1;
        double step = Math.Log(x > Highest ? 10 : Highest / x) / last, up = Math.Exp(step) - 1, down = 1 - Math.Exp(-step);
        Lanes sum = 0, argument = Math.Sqrt(x) / 2 * Elementary.Exp(Lanes.Indices * (step / 2));
        double stride = Math.Exp(Lanes.Count * step / 2);
        for (int i = 0; i <= last; i += Lanes.Count, argument *= stride)
        {
            var index = Lanes.Indices + i;
            var width = Lanes.IfLess(index, last, up, 0) + Lanes.IfLess(0, index, Lanes.IfLess(last, index, 0, down), 0);
            sum = Lanes.MulAdd(1 - ErrorFunction.Of(argument), width, sum);
        }

        return -Lanes.Sum(sum) / 2;
    }
}

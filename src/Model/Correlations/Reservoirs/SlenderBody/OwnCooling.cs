using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>
/// How each element cools its own wall, in kelvin per W/m. That hangs only on radius and length, so elements alike share one
/// row of weights at each step.
/// </summary>
internal sealed class OwnCooling(LoopMesh mesh, PulseTimes times)
{
    private readonly CylinderSource _cylinder = new();
    private readonly FiniteLength _ends = new();

    // By step: the effect of each old pulse on an endless well, with that of the current pulse in place of pulse 0.
    private double[] _wellWeights = [], _lateralWeights = [], _rows = [];
    private Kind[] _kinds = [];
    private int[] _kindOf = [];
    private int _kindCount;
    private double _finiteAgeS;
    private Ground _ground;

    /// <summary>Call it after the mesh or the ground has changed.</summary>
    public void Prepare(in Ground ground)
    {
        if (ground != _ground)
        {
            _ground = ground;
            WeighEndlessWells();
        }

        double shortestM = double.PositiveInfinity, longestM = 0, diffusivity = ground.DiffusivityM2PerS;
        Scratch.Take(ref _kinds, mesh.Count);
        var kindOf = Scratch.Take(ref _kindOf, mesh.Count);
        _kindCount = 0;
        for (int a = 0; a < mesh.Count; a++)
        {
            double lengthM = mesh.Elements[a].LengthM;
            (shortestM, longestM) = (Math.Min(shortestM, lengthM), Math.Max(longestM, lengthM));
            kindOf[a] = KindOf(mesh.IsLateral(a), lengthM * lengthM / (4 * diffusivity));
        }

        double margin = Math.Pow(10, 0.1);
        _finiteAgeS = ground.Accuracy.FiniteFourier * longestM * longestM / diffusivity;
        _ends.Reset(
            shortestM * shortestM / (4 * diffusivity * ground.Times.EndS * margin),
            longestM * longestM * margin / (4 * diffusivity * times.ShortestStepS), ground.Accuracy);
    }

    /// <summary>Each element's answer to its current pulse, and its cooling by the old ones.</summary>
    /// <param name="step">The time step.</param>
    /// <param name="pulses">A padded row of pulses for each element, zero at index 0 and from this step on.</param>
    /// <param name="current">Receives kelvin per W/m.</param>
    /// <param name="coolingK">Receives kelvin.</param>
    [MethodImpl(Lanes.Loop)]
    public void Fill(int step, ReadOnlySpan<double> pulses, Span<double> current, Span<double> coolingK)
    {
        int width = Scratch.Padded(step), stride = pulses.Length / mesh.Count;
        var rows = Scratch.Take(ref _rows, _kindCount * stride);
        for (int kind = 0; kind < _kindCount; kind++)
        {
            FillRow(step, _kinds[kind], rows.Slice(kind * width, width));
        }

        for (int a = 0; a < current.Length; a++)
        {
            var row = rows.Slice(_kindOf[a] * width, width);
            var weights = MemoryMarshal.Cast<double, Lanes>(row);
            var flows = MemoryMarshal.Cast<double, Lanes>(pulses.Slice(a * stride, width));
            Lanes sum = 0;
            for (int j = 0; j < weights.Length; j++)
            {
                sum = Lanes.MulAdd(weights[j], flows[j], sum);
            }

            (current[a], coolingK[a]) = (row[0], Lanes.Sum(sum));
        }
    }

    [MethodImpl(Lanes.Loop)]
    private void FillRow(int step, in Kind kind, Span<double> row)
    {
        (kind.IsLateral ? _lateralWeights : _wellWeights).AsSpan(PulseTimes.Row(step), step).CopyTo(row);
        row[step..].Clear();
        var logAges = times.LogAges(step);
        double nowS = times[step], scale = _ground.KernelScale;
        if (times.StepS(step) > _finiteAgeS)
        {
            row[0] += scale * _ends.At(kind.CrossingS / times.StepS(step), kind.LogCrossing - logAges[^1]);
        }

        // GEOPHIRES-X corrects old pulses only once there are two of them.
        if (step > 2 && nowS - times[2] > _finiteAgeS)
        {
            double older = _ends.At(kind.CrossingS / nowS, kind.LogCrossing - logAges[0]);
            for (int j = 1; j < step && nowS - times[j] > _finiteAgeS; j++)
            {
                double younger = _ends.At(kind.CrossingS / (nowS - times[j]), kind.LogCrossing - logAges[j]);
                row[j] += scale * (older - younger);
                older = younger;
            }
        }
    }

    private int KindOf(bool isLateral, double crossingS)
    {
        for (int kind = 0; kind < _kindCount; kind++)
        {
            if (_kinds[kind].IsLateral == isLateral && Math.Abs(_kinds[kind].CrossingS - crossingS) < 1e-9 * crossingS)
            {
                return kind;
            }
        }

        _kinds[_kindCount] = new Kind(isLateral, crossingS, Math.Log(crossingS));
        return _kindCount++;
    }

    private void WeighEndlessWells()
    {
        double widestM = Math.Max(_ground.WellRadiusM, _ground.LateralRadiusM), diffusivity = _ground.DiffusivityM2PerS;
        double narrowestM = Math.Min(_ground.WellRadiusM, _ground.LateralRadiusM);
        double lineAgeS = _ground.Accuracy.LineFourier * widestM * widestM / diffusivity;
        _cylinder.Reset(
            diffusivity * times.ShortestStepS / (widestM * widestM * Math.Sqrt(10)),
            diffusivity * lineAgeS * Math.Sqrt(10) / (narrowestM * narrowestM), _ground.Accuracy);
        Weigh(_ground.WellRadiusM, lineAgeS, Scratch.Take(ref _wellWeights, PulseTimes.Row(times.Steps + 1)));
        Weigh(_ground.LateralRadiusM, lineAgeS, Scratch.Take(ref _lateralWeights, PulseTimes.Row(times.Steps + 1)));
    }

    [MethodImpl(Lanes.Loop)]
    private void Weigh(double radiusM, double lineAgeS, Span<double> weights)
    {
        double rate = _ground.DiffusivityM2PerS / (radiusM * radiusM), logRate = Math.Log(rate);
        for (int step = 1; step <= times.Steps; step++)
        {
            double Kernel(bool isLine, int since)
            {
                double fourier = rate * (times[step] - times[since]), logFourier = logRate + times.LogAges(step)[since];
                return _ground.KernelScale * (isLine ? LineSource(fourier, logFourier) : _cylinder.At(fourier, logFourier));
            }

            var row = weights.Slice(PulseTimes.Row(step), step);
            row[0] = Kernel(times.StepS(step) > lineAgeS, step - 1);
            for (int j = 1; j < step; j++)
            {
                bool isLine = times[step] - times[j] > lineAgeS;
                row[j] = Kernel(isLine, j - 1) - Kernel(isLine, j);
            }
        }
    }

    /// <summary>E₁(1/(4·Fo)). The Fourier number is 25 or more, so four terms of the series leave less than 1e-12.</summary>
    private static double LineSource(double fourier, double logFourier)
    {
        const double Log4LessEulerGamma = 0.809_078_696_218_357_7;
        double x = 0.25 / fourier;
        return logFourier + Log4LessEulerGamma + (x * (1 - (x * ((1.0 / 4) - (x * ((1.0 / 18) - (x * (1.0 / 96))))))));
    }

    /// <summary>Elements of one radius and one length, which is held as length²/(4α).</summary>
    private readonly record struct Kind(bool IsLateral, double CrossingS, double LogCrossing);
}

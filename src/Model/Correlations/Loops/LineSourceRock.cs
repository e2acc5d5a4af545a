using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Loops;

/// <summary>
/// The rock around each element of a well, as an infinite line source that remembers the heat drawn in every earlier step.
/// Steps grow geometrically from 10 days, and the hundredth ends at 40 years.
/// </summary>
internal sealed class LineSourceRock(int mostElements)
{
    /// <summary>Enough for 100 years.</summary>
    public const int MostSteps = 114;

    private const double FirstStepS = 10 * UnitFactors.SecondsPerDay, EulerGamma = 0.577_215_664_901_532_9;

    private static readonly double LogRatio = Math.Log(40 * TimeGrid.SecondsPerYear / FirstStepS) / 99;
    private static readonly double[] EndsS =
        [0, .. Enumerable.Range(0, MostSteps).Select(step => FirstStepS * Math.Exp(step * LogRatio))];

    // The heat flow of each step, less that of the step before.
    private readonly Series[] _rises = [.. Enumerable.Range(0, MostSteps).Select(_ => Sized(mostElements))];
    private readonly Series _latest = Sized(mostElements), _cooling = Sized(mostElements);
    private double _ageScaleS, _perConductivity;

    /// <summary>The wall's cooling for each W/m that is drawn during the present step.</summary>
    public double ResistanceKMPerW { get; private set; }

    /// <summary>By element, the cooling of the wall at the end of the present step if no more heat were drawn.</summary>
    public ReadOnlySpan<double> CoolingK => _cooling.Values;

    /// <summary>Where a time lies among the ends of the steps, which count from 0, on a logarithmic scale.</summary>
    public static double StepAt(double years) => Math.Log(years * TimeGrid.SecondsPerYear / FirstStepS) / LogRatio;

    public static double YearsAt(int step) => EndsS[step + 1] / TimeGrid.SecondsPerYear;

    public void Reset(double radiusM, double conductivityWPerMK, double diffusivityM2PerS)
    {
        (_ageScaleS, _perConductivity) = (radiusM * radiusM / (4 * diffusivityM2PerS), 1 / (4 * Math.PI * conductivityWPerMK));
        _latest.Blocks.Clear();
    }

    [MethodImpl(Lanes.Loop)]
    public void Begin(int step)
    {
        double nowS = EndsS[step + 1];
        ResistanceKMPerW = Kernel(nowS - EndsS[step]);
        _cooling.SetToLine(-ResistanceKMPerW, _latest, 0);
        for (int earlier = 0; earlier < step; earlier++)
        {
            _cooling.SetToSum(Kernel(nowS - EndsS[earlier]), _rises[earlier], _cooling);
        }
    }

    public void End(int step, Series drawnWPerM)
    {
        _rises[step].SetToSum(-1, _latest, drawnWPerM);
        _latest.SetToLine(1, drawnWPerM, 0);
    }

    /// <summary>The exponential integral E₁, by its series or its continued fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static double E1(double x)
    {
        if (x > 4)
        {
            double fraction = 0;
            for (int k = 20; k > 0; k--)
            {
                fraction = k * k / (x + (2 * k) + 1 - fraction);
            }

            return Math.Exp(-x) / (x + 1 - fraction);
        }

        double sum = x, term = x;
        for (int k = 2; Math.Abs(term) > 1e-12; k++)
        {
            term *= -x / k;
            sum += term / k;
        }

        return sum - EulerGamma - Math.Log(x);
    }

    private static Series Sized(int length)
    {
        var series = new Series();
        series.Fill(length, 0);
        return series;
    }

    private double Kernel(double ageS) => _perConductivity * E1(_ageScaleS / ageS);
}

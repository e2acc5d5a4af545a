using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>A user's reservoir temperatures: at least two, in increasing time.</summary>
internal readonly struct TemperatureProfile
{
    private readonly double[]? _years;
    private readonly double _stepYears;
    private readonly double[] _temperaturesC;

    public TemperatureProfile(double[] years, double[] temperaturesC) => (_years, _temperaturesC) = (years, temperaturesC);

    public TemperatureProfile(double stepYears, double[] temperaturesC) =>
        (_stepYears, _temperaturesC) = (stepYears, temperaturesC);

    public double LastYear => YearOf(_temperaturesC.Length - 1);

    /// <summary>Interpolates linearly. Past the end it follows the trend of the last fifth, down to a floor.</summary>
    public void Fill(TimeGrid grid, double floorC, Series outletC)
    {
        int last = _temperaturesC.Length - 1, trendStart = Math.Min((int)(0.8 * _temperaturesC.Length), last - 1), next = 0;
        outletC.Reset(grid.Length);
        Span<double> years = grid.Years.Values, values = outletC.Values;
        for (int i = 0; i < values.Length; i++)
        {
            while (next < last && YearOf(next) < years[i])
            {
                next++;
            }

            // The grid's last point may pass an equal last year by a rounding error.
            values[i] = next == 0 ? _temperaturesC[0]
                : years[i] <= YearOf(last) * (1 + 1e-12) ? OnChord(next - 1, next, years[i])
                : Math.Max(floorC, OnChord(trendStart, last, years[i]));
        }

        outletC.Pad();
    }

    private double YearOf(int point) => _years?[point] ?? (point * _stepYears);

    private double OnChord(int from, int to, double year) =>
        double.Lerp(_temperaturesC[from], _temperaturesC[to], (year - YearOf(from)) / (YearOf(to) - YearOf(from)));
}

using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Plants;

/// <summary>
/// Yearly means of a series by GEOPHIRES-X's trapezoid rule. The grid has one point too few to close the last year, which
/// therefore spans one interval fewer.
/// </summary>
internal static class AnnualEnergy
{
    /// <summary>Fills in each year's mean times <paramref name="scale"/>, and returns their sum.</summary>
    [MethodImpl(Lanes.Loop)]
    public static double Fill(Series values, int stepsPerYear, double scale, Series annual)
    {
        annual.Reset(values.Length / stepsPerYear);
        Span<double> all = values.Values, years = annual.Values;
        double sum = 0, perStep = scale / stepsPerYear;
        for (int year = 0; year < years.Length - 1; year++)
        {
            sum += years[year] = perStep * Trapezoids(all.Slice(year * stepsPerYear, stepsPerYear + 1));
        }

        sum += years[^1] = scale * LastYearMean(all, stepsPerYear);
        annual.Pad();
        return sum;
    }

    /// <summary>The mean of the yearly means, from the plain mean of the points and without a pass over them.</summary>
    public static double LifetimeMean(Series values, double plainMean, int stepsPerYear)
    {
        var all = values.Values;
        var lastYear = all[^stepsPerYear..];
        double earlier = (plainMean * all.Length) - Trapezoids(lastYear) - ((all[0] + all[^1]) / 2);
        return (earlier + (stepsPerYear * LastYearMean(all, stepsPerYear))) / all.Length;
    }

    private static double LastYearMean(ReadOnlySpan<double> all, int stepsPerYear) =>
        stepsPerYear > 1 ? Trapezoids(all[^stepsPerYear..]) / (stepsPerYear - 1)
        : all.Length > 2 ? all[^1] + ((all[^1] - all[^2]) / 2)
        : all[^1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Trapezoids(ReadOnlySpan<double> points)
    {
        double sum = -(points[0] + points[^1]) / 2;
        foreach (double point in points)
        {
            sum += point;
        }

        return sum;
    }
}

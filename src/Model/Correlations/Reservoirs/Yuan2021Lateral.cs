using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>One sealed lateral in uniform rock (Yuan et al. 2021, Renewable Energy 177, 976-991).</summary>
/// <param name="ConductivityWPerMK">Of the rock.</param>
/// <param name="RockHeatJPerM3K">The rock's heat capacity by volume.</param>
/// <param name="LengthM">Of the lateral.</param>
/// <param name="RadiusM">The distance from the line source at which the wall temperature is taken.</param>
/// <param name="FlowWPerK">The flow times its heat capacity.</param>
/// <param name="TransitS">The time that the fluid takes from end to end.</param>
internal readonly record struct Yuan2021Lateral(
    double ConductivityWPerMK, double RockHeatJPerM3K, double LengthM, double RadiusM, double FlowWPerK, double TransitS)
{
    private const int Terms = 16;

    private static readonly double[] Weights = [.. Enumerable.Range(1, Terms).Select(StehfestWeight)];

    /// <summary>The share of the gap between inlet and rock temperature that is still open at the outlet.</summary>
    public double UnheatedShare(double seconds)
    {
        double transferUnits = Math.Tau * ConductivityWPerMK * LengthM / FlowWPerK, sum = 0;
        for (int j = 1; j <= Terms; j++)
        {
            double s = j * Math.Log(2) / seconds;
            double wall = Bessel.K0(RadiusM * Math.Sqrt(s * RockHeatJPerM3K / ConductivityWPerMK));
            sum += Weights[j - 1] / j * Math.Exp((-transferUnits / wall) - (s * TransitS));
        }

        return sum;
    }

    private static double StehfestWeight(int j)
    {
        static double Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);
        const int Half = Terms / 2;
        double sum = 0;
        for (int i = (j + 1) / 2; i <= Math.Min(j, Half); i++)
        {
            sum += Math.Pow(i, Half) * Factorial(2 * i)
                / (Factorial(Half - i) * Factorial(i) * Factorial(i - 1) * Factorial(j - i) * Factorial((2 * i) - j));
        }

        return j % 2 == 0 ? sum : -sum;
    }
}

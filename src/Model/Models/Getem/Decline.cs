using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>The cooling of the resource, and the replacements of the field that undo it (Mines 2016, appendix A9).</summary>
/// <param name="Life">In years.</param>
/// <param name="LogSharePerYear">The logarithm of the share of the temperature in °C that a year leaves.</param>
/// <param name="DueYears">After how long a field is due for replacement; infinite if never.</param>
/// <param name="Replacements">How many there are.</param>
internal readonly record struct Decline(int Life, double LogSharePerYear, double DueYears, int Replacements)
{
    private const int LastYearsWithout = 5;

    /// <summary>The first replacement, or the end of life.</summary>
    public double FirstStretchYears => Replacements > 0 ? DueYears : Life;

    /// <summary>The longest that any one field works.</summary>
    public double LongestStretchYears => Math.Max(FirstStretchYears, AgeAt(Life));

    /// <summary>With every replacement that falls due in time, whatever the resource allows.</summary>
    public static Decline Of(Scenario scenario, int life)
    {
        var inputs = scenario.Inputs;
        double logShare = Math.Log(1 - inputs.Or(P.Decline, scenario.IsFlash && !scenario.IsEgs ? 0.006 : 0.005));
        double allowedC = inputs.Or(P.MaxDecline, Math.Max(P.MaxDecline.Min, (0.21 * scenario.ResourceC) - 12.2));
        double dueYears = logShare < 0 && allowedC < scenario.ResourceC
            ? Math.Ceiling(12 * Math.Log(1 - (allowedC / scenario.ResourceC)) / logShare) / 12
            : double.PositiveInfinity;
        return new Decline(life, logShare, dueYears, (int)(Math.Max(0, life - LastYearsWithout + 1e-9) / dueYears));
    }

    /// <summary>The operating year, from 1, in which a replacement, from 1, is paid.</summary>
    public int YearOf(int replacement) => (int)Math.Ceiling((replacement * DueYears) - 1e-9);

    /// <summary>The age of the field that works up to this time.</summary>
    public double AgeAt(double years) =>
        Replacements == 0 ? years : years - (DueYears * Math.Clamp(Math.Ceiling((years / DueYears) - 1e-9) - 1, 0, Replacements));

    public double TemperatureShareAt(double ageYears) => Math.Exp(LogSharePerYear * ageYears);
}

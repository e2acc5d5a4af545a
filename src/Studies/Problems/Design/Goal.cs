using Geotherm.Model;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Problems;

/// <summary>A measure to make least or greatest.</summary>
internal sealed record Goal(Measure Measure)
{
    public Output Output => Measure.Output;

    public bool Maximize => !Measure.HighIsBad;

    public string Label => Measure.Label;

    /// <summary>Turns a value into what the search minimizes, and back.</summary>
    public double Signed(double value) => Maximize ? -value : value;

    public static IReadOnlyList<Goal> ReadAll(GeothermalModel model, Section settings) =>
        [.. Read(model, settings, "minimize"), .. Read(model, settings, "maximize")];

    private static IEnumerable<Goal> Read(GeothermalModel model, Section settings, string key) =>
        from name in settings.List(key)
        let measure = Measure.Read(model, name, highIsBad: key == "minimize", settings.Diagnostics)
        where measure is not null
        select new Goal(measure);
}

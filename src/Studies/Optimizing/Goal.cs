using Geotherm.Model;
using Geotherm.Studies.Reading;

namespace Geotherm.Studies.Optimizing;

/// <summary>An output to make least or greatest.</summary>
internal sealed record Goal(Output Output, bool Maximize, Location? At = null)
{
    public string Label => Output.Key;

    public string Name => Output.Name;

    /// <summary>Turns a value into what the search minimizes, and back.</summary>
    public double Signed(double value) => Maximize ? -value : value;

    public static IReadOnlyList<Goal> ReadAll(GeothermalModel model, Section settings) =>
        [.. Read(model, settings, "minimize"), .. Read(model, settings, "maximize")];

    private static IEnumerable<Goal> Read(GeothermalModel model, Section settings, string key) =>
        from name in settings.List(key)
        let output = Names.FindOutput(model, name.Text, name.At, settings.Diagnostics)
        where output is not null
        select new Goal(output, key == "maximize", name.At);
}

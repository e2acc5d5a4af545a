using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>A column of the table of sites. A heading such as <c>depth (m)</c> has a name and a unit.</summary>
internal sealed record SiteColumn(int Index, string Heading, string Name, string Unit)
{
    /// <summary>What the heading says about the model's inputs.</summary>
    public required InputColumn Input { get; init; }

    public static SiteColumn Of(GeothermalModel model, string heading, int index = -1)
    {
        var read = InputColumn.Of(model, heading);
        return new(index, heading, read.Name, read.Unit) { Input = read };
    }

    public bool IsCalled(string name) =>
        name.Equals(Name, StringComparison.OrdinalIgnoreCase) || name.Equals(Heading, StringComparison.OrdinalIgnoreCase);

    /// <summary>A text with the column's unit, if it is a number that has none of its own.</summary>
    public string WithUnit(string text) =>
        Unit != "" && WrittenNumber.Parse(Typography.Tidy(text)) is { Unit: "" } ? $"{text} {Unit}" : text;
}

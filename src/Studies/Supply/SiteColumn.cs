using Geotherm.Model;
using Geotherm.Studies.Reading;

namespace Geotherm.Studies.Supply;

/// <summary>A column of the table of sites. A heading such as <c>depth (m)</c> has a name and a unit.</summary>
internal sealed record SiteColumn(int Index, string Heading, string Name, string Unit)
{
    public static SiteColumn Of(GeothermalModel model, string heading, int index = -1)
    {
        // A parameter's own name may end in brackets, and a unit may hold some.
        string text = Typography.Tidy(heading);
        for (int open = text.Length - 2; open > 0 && model.FindParameter(text) is null; open--)
        {
            if ((text[open], text[^1]) is ('(', ')') or ('[', ']') && text[..open].TrimEnd() is var name
                && (model.FindParameter(name) is not null || !name.AsSpan().ContainsAny('(', '[')))
            {
                return new(index, heading, name, text[(open + 1)..^1].Trim() is not "-" and var unit ? unit : "");
            }
        }

        return new(index, heading, text, "");
    }

    public bool IsCalled(string name) =>
        name.Equals(Name, StringComparison.OrdinalIgnoreCase) || name.Equals(Heading, StringComparison.OrdinalIgnoreCase);

    /// <summary>A text with the column's unit, if it is a number that has none of its own.</summary>
    public string WithUnit(string text) =>
        Unit != "" && WrittenNumber.Parse(Typography.Tidy(text)) is { Unit: "" } ? $"{text} {Unit}" : text;
}

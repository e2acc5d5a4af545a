using Geotherm.Model;

namespace Geotherm.Studies.Reading;

/// <summary>The heading of a table's column, such as <c>depth (m)</c> or <c>depth [m]</c>.</summary>
internal static class ColumnHeading
{
    /// <summary>The unit is empty if there is none, or if it is "-".</summary>
    public static (string Name, string Unit) Split(GeothermalModel model, string heading)
    {
        // A parameter's own name may end in brackets, and a unit may hold some.
        string text = Typography.Tidy(heading);
        for (int open = text.Length - 2; open > 0 && model.FindParameter(text) is null; open--)
        {
            if ((text[open], text[^1]) is ('(', ')') or ('[', ']') && text[..open].TrimEnd() is var name
                && (model.FindParameter(name) is not null || !name.AsSpan().ContainsAny('(', '[')))
            {
                return (name, text[(open + 1)..^1].Trim() is not "-" and var unit ? unit : "");
            }
        }

        return (text, "");
    }
}

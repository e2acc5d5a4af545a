using System.Text.RegularExpressions;
using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>Finds the inputs whose name does not start its line: after a category, in a Markdown table, or in a list.</summary>
internal static partial class ShiftedLines
{
    /// <summary>
    /// The lines, each from its name on. Those that were moved come first, so that a plain line wins over them.
    /// </summary>
    public static List<InputLine> Realign(List<InputLine> lines, GeothermalModel model, Diagnostics diagnostics)
    {
        List<InputLine> moved = [], plain = [];
        foreach (var line in lines)
        {
            void Warn(InputLine about, string text) => diagnostics.Warn(AssumedMeaning, line.At, $"{Quote(about.Name)} {text}");
            var named = FromEachName(line, model);
            if (!line.IsShifted && IsKnown(line.Name, model))
            {
                plain.Add(line);
                if (named.Find(other => other.Name != line.Name && other.HasValue) is { } second)
                {
                    Warn(second, "stands in the remark of this line, and was ignored. Give it a line of its own.");
                }
            }
            else if (named.Find(found => IsReadable(found, model)) is { } found)
            {
                moved.Add(found);
                Warn(found, "is read although it does not start its line. GEOPHIRES-X ignores it there.");
            }
            else if (named.Find(other => other.Name.AsSpan().ContainsAny(' ', '_')) is { } valueless)
            {
                // A key of one word, such as "depth", may be part of a sentence.
                Warn(valueless, "was ignored. Write the name first, then a comma and its value.");
            }
            else
            {
                plain.Add(line);
            }
        }

        return [.. moved, .. plain];
    }

    private static bool IsKnown(string name, GeothermalModel model) => model.FindParameter(name) is not null
        || (model is GeophiresModel && (GeophiresDialect.IsList(name) || UnbuiltFeatures.OfInput(name) is not null));

    /// <summary>The line from each cell on that holds a known name, as far as the remark.</summary>
    private static List<InputLine> FromEachName(InputLine line, GeothermalModel model)
    {
        string[] cells = [line.Name, .. line.Cells];
        var found = new List<InputLine>();
        for (int i = 0; i < cells.Length; i++)
        {
            string cell = Tidy(cells[i]);
            if (cell is ['-', '-', ..] || SpreadsheetError.StartsRemark(cell))
            {
                break;
            }

            if (cell.Length > 2 && Undecorated(cell) is var name && IsKnown(name, model))
            {
                found.Add(line with { Name = name, Cells = i + 1 < cells.Length ? cells[(i + 1)..] : [""], IsShifted = false });
            }
        }

        return found;
    }

    // Most cells are plain, and the regular expression would slow each start.
    private static string Undecorated(string cell) =>
        cell.AsSpan().ContainsAny("*`:=") || (!char.IsLetter(cell[0]) && cell.Contains(' '))
            ? Decoration().Replace(cell, "") : cell;

    private static bool IsReadable(InputLine line, GeothermalModel model) => model.FindParameter(line.Name) switch
    {
        null => line.HasValue,
        { Kind: ParameterKind.File } => line.Value.Contains('.'),
        var parameter => line.HasValue || ValueText.CanRead(parameter, line.Value),
    };

    // The mark of a list, bold or code, and a colon or an equals sign after the name.
    [GeneratedRegex(@"^([-+•>]|\d+[.)])\s+|\*\*|`|\s*[:=]$")]
    private static partial Regex Decoration();
}

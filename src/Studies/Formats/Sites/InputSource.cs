using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Where in a row an input comes from: one column, or a distribution whose arguments are columns.</summary>
/// <param name="Input">The input.</param>
/// <param name="Call">The distribution, if it is one.</param>
/// <param name="Columns">The one column; or one for each argument, null where that is a constant.</param>
internal sealed record InputSource(StudyInput Input, DistributionCall? Call, SiteColumn?[] Columns)
{
    /// <summary>Blank if a cell that it needs is blank, and after an error.</summary>
    public SiteValue Read(TableFile file, TableRow row, Diagnostics diagnostics)
    {
        if (Array.Exists(Columns, column => column is not null && row.Cells[column.Index] == ""))
        {
            return SiteValue.Blank;
        }

        string text;
        try
        {
            text = Call is null ? TextOf(Columns[0]!, file, row)
                : Spell(Call, (argument, i) => Columns[i] is { } column ? TextOf(column, file, row) : argument);
        }
        catch (FormatException fault)
        {
            diagnostics.Error(BadValue, file.At(row), $"{Input.Parameter.Name}: {fault.Message}.");
            return SiteValue.Blank;
        }

        return SiteText.Read(Input, text, file.At(row), diagnostics);
    }

    private static string Spell(DistributionCall call, Func<string, int, string> fill)
    {
        var arguments = call.Arguments.Select((argument, i) => argument with { Text = fill(argument.Text, i) }).ToList();
        var spelt = arguments.Select(each => each.Name is null ? each.Text : $"{each.Name}={each.Text}");

        // A table gives a value that is known as a range of no width.
        return call.Name is "uniform" or "triangular" or "pert" && arguments.Count > 1
            && arguments.TrueForAll(argument => argument.Text == arguments[0].Text)
            ? arguments[0].Text
            : $"{call.Name}({string.Join(", ", spelt)})";
    }

    private string TextOf(SiteColumn column, TableFile file, TableRow row)
    {
        string cell = row.Cells[column.Index];
        return !Input.Parameter.IsNumeric ? cell
            : !SiteText.IsDistribution(cell) ? column.WithUnit(file.WithDecimalPoint(cell))
            : column.Unit == "" ? cell
            : Spell(DistributionCall.Parse(cell), (argument, _) => column.WithUnit(argument));
    }
}

using System.Globalization;
using Geotherm.Model;
using Geotherm.Model.Geophires;

namespace Geotherm.Studies.Formats;

/// <summary>The cash flow of economic model 5, with tabs between its cells and a column for each year.</summary>
internal static class OwnerCashFlowTable
{
    private const string RoyaltyRate = "Royalty rate (%)", ReserveInterest = "Interest on reserves (%/year)";

    /// <summary>SAM's setting. There are no reserves to earn it.</summary>
    private const double ReserveInterestPercent = 1.75;

    public static void Write(CaseSheet sheet)
    {
        if (!sheet.HasSingleOwner || sheet.Result.CashFlow is not { } table)
        {
            return;
        }

        List<string[]> rows =
        [
            ["", .. table.Years.Select(year => string.Create(CultureInfo.InvariantCulture, $"Year {year}"))],
            .. OwnerCashFlowLayout.Lines.Where(line => line != $"+ {RoyaltyRate}" || sheet.Has(OwnerEntries.MeanRoyalty))
                .Select(line => Cells(sheet, table, line)),
        ];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0))];
        string rule = new('-', widths.Sum() + widths.Length - 1);
        sheet.TableTitle("SAM CASH FLOW PROFILE");
        sheet.Line(rule);
        rows.ForEach(row => sheet.Line(string.Join('\t', row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()));
        sheet.Line(rule);
    }

    private static string[] Cells(CaseSheet sheet, CashFlowTable table, string line)
    {
        if (line is not [var span, ' ', .. var label])
        {
            return [line];
        }

        int bracket = label.StartsWith("DSCR", StringComparison.Ordinal) ? -1 : label.LastIndexOf(" (", StringComparison.Ordinal);
        var (name, unit) = bracket < 0 ? (label, "") : (label[..bracket], label[(bracket + 2)..^1]);
        if (span == '=')
        {
            var output = name.StartsWith("LCOE", StringComparison.Ordinal)
                ? GeophiresOutputs.Lcoe
                : sheet.Result.Model.FindOutput(name)!;
            return [label, Cell(sheet.Result[output].GetValueOrDefault(), output.Unit, unit)];
        }

        var row = table.Rows.FirstOrDefault(each => each.Labels.Contains(name));
        double otherwise = label == ReserveInterest ? ReserveInterestPercent : 0;
        return
        [
            label,
            .. table.Years.Select((year, i) =>
                Shows(span, year) ? Cell(row?.Values[i] ?? otherwise, row?.Unit ?? unit, unit) : ""),
        ];
    }

    private static bool Shows(char span, int year) => span switch
    {
        '<' => year <= 0,
        '0' => year == 0,
        '>' => year >= 0,
        '+' => year > 0,
        _ => true,
    };

    private static string Cell(double value, string from, string unit)
    {
        value *= from switch { "M$" or "GWh" => 1e6, "$/kWh" => 100, _ => 1 };
        return double.IsNaN(value) ? "NaN"
            : unit is "$" or "kWh" ? (Math.Round(value) + 0.0).ToString("N0", CultureInfo.InvariantCulture)
            : CaseSheet.Fixed(value, Math.Abs(value - Math.Round(value)) < 1e-9 ? 1 : 2);
    }
}

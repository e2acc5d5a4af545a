using System.Globalization;
using System.Text.RegularExpressions;

namespace Geotherm.Cli.Tests.CaseReport;

/// <summary>A case report, read by the rules of GEOPHIRES-X's client.</summary>
internal sealed class ParsedReport
{
    private const string OwnerTable = "SAM CASH FLOW PROFILE";

    public ParsedReport(string text)
    {
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        string section = "";
        for (int i = 0; i < lines.Length; i++)
        {
            if (Regex.Match(lines[i], @"^\s*\*\*\*([A-Z][^*]*)\*\*\*\s*$") is { Success: true } heading)
            {
                Order.Add(section = heading.Groups[1].Value);
            }
            else if (Regex.Match(lines[i], @"\*  (.+)  \*") is { Success: true } title)
            {
                Order.Add(title.Groups[1].Value);
                i += Order[^1] == OwnerTable ? ReadOwnerTable(lines[(i + 3)..]) : ReadTable(Order[^1], lines[(i + 2)..]);
            }
            else if (Regex.Match(lines[i], @"^ {4,}(\S[^=]*?) = (.+)$") is { Success: true } equation)
            {
                Fields[$"{section}/{equation.Groups[1]}"] = (Regex.Replace(equation.Groups[2].Value, @":\s+", ": "), "");
            }
            else if (Regex.Match(lines[i], @"^ {4,}(\S.*): +(-?[\d.,]+|N/A|NaN)(?: (\S+))? *$") is { Success: true } number)
            {
                Fields[$"{section}/{number.Groups[1]}"] = (number.Groups[2].Value, number.Groups[3].Value);
            }
            else if (Regex.Match(lines[i], @"^ {4,}((?!Warning)\S[^:]*): +(.+)$") is { Success: true } words)
            {
                Fields[$"{section}/{words.Groups[1]}"] = (words.Groups[2].Value.Trim(), "");
            }
            else if (Regex.IsMatch(lines[i], "Reservoir volume (calculated|provided as input)|Number of fractures calculated"))
            {
                Fields[$"{section}/volume note"] = (lines[i].Trim(), "");
            }
        }
    }

    /// <summary>The sections and tables.</summary>
    public List<string> Order { get; } = [];

    /// <summary>By "SECTION/label".</summary>
    public Dictionary<string, (string Value, string Unit)> Fields { get; } = [];

    public Dictionary<string, string[][]> Tables { get; } = [];

    /// <summary>The cells of the three lines that name the columns of each production table.</summary>
    public Dictionary<string, string> Headings { get; } = [];

    public static double? NumberIn(string cell) =>
        double.TryParse(cell, NumberStyles.Number, CultureInfo.InvariantCulture, out double value) && !double.IsNaN(value)
            ? value
            : null;

    public double Number(string field) => NumberIn(Fields[field].Value).Value;

    private int ReadTable(string name, string[] lines)
    {
        if (name.Contains("PRODUCTION", StringComparison.Ordinal))
        {
            Assert.All(lines[..4], line => Assert.StartsWith(" ", line));
            Headings[name] = string.Join(" // ", lines[..3].Select(line => Regex.Replace(line.Trim(), " {2,}", "|")));
        }

        Tables[name] =
        [
            .. lines[3..].TakeWhile(line => line != "").Where(line => line[0] != '_')
                .Select(line => line.Split([' ', '|'], StringSplitOptions.RemoveEmptyEntries)),
        ];
        return Tables[name].Length + 4;
    }

    private int ReadOwnerTable(string[] lines)
    {
        Tables[OwnerTable] =
        [
            .. lines.TakeWhile(line => !line.StartsWith("---", StringComparison.Ordinal))
                .Select(line => line.TrimEnd().Split('\t', StringSplitOptions.TrimEntries)),
        ];
        return Tables[OwnerTable].Length + 3;
    }
}

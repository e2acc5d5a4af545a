namespace Geotherm.Cli.Tests.CaseReport;

/// <summary>Our report beside the one that GEOPHIRES-X ships with each example.</summary>
public class UpstreamReportTests
{
    /// <summary>GEOPHIRES-X prints 1/year for both, which is the unit of neither. Its client reads neither line.</summary>
    private static readonly string[] WithTrueUnit =
        ["RESERVOIR PARAMETERS/m/A Drawdown Parameter", "RESERVOIR PARAMETERS/Annual Thermal Drawdown"];

    public static TheoryData<string> Examples { get; } =
    [
        .. "1 1_addons 1_outputunits 2 3 4 5 5b 8 9 10_HP 11_AC 12_DH 13 _ITC _PTC _SHR-1 _SHR-2".Split(' ')
            .Select(end => $"example{end}"),
        .. "multiple_gradients multiple_gradients-2 overpressure overpressure2".Split(' ').Select(end => $"example_{end}"),
        .. ",-2,-3,-4,-5".Split(',').Select(end => $"example_SAM-single-owner-PPA{end}"),
        .. ",-2,-3,-4,-5,-6".Split(',').Select(end => $"Fervo_Project_Cape{end}"),
        "Fervo_Norbeck_Latimer_2023",
    ];

    [SharedTheory]
    [MemberData(nameof(Examples))]
    public void Report_has_the_labels_units_and_values_of_the_original(string example)
    {
        string stem = Repository.Shared($"reference/geophires-x-examples/{example}");
        var run = Command.Run("simulate", $"{stem}.txt", "--case-report", "-");
        Assert.True(run.Exit == 0, run.Error);
        ParsedReport ours = new(run.Out), theirs = new(File.ReadAllText($"{stem}.out"));

        Assert.Equal(theirs.Order, ours.Order);
        Assert.Equal(theirs.Headings, ours.Headings);
        string[] differences = [.. FieldDifferences(ours, theirs), .. theirs.Tables.SelectMany(
            table => TableDifferences(ours.Tables[table.Key], table.Value).Take(4).Select(text => $"{table.Key}: {text}"))];
        Assert.True(differences.Length == 0, string.Join('\n', differences));
    }

    private static IEnumerable<string> FieldDifferences(ParsedReport ours, ParsedReport theirs) =>
        from label in theirs.Fields.Keys.Union(ours.Fields.Keys)
        let our = ours.Fields.GetValueOrDefault(label, ("absent", ""))
        let their = theirs.Fields.GetValueOrDefault(label, ("absent", ""))
        where !Agree(our.Item1, their.Item1) || Decimals(our.Item1) != Decimals(their.Item1)
            || (our.Item2 != their.Item2 && !WithTrueUnit.Contains(label))
        select $"{label}: {our}, not {their}";

    private static IEnumerable<string> TableDifferences(string[][] ours, string[][] theirs) => ours.Length != theirs.Length
        ? [$"{ours.Length} rows, not {theirs.Length}"]
        : ours.Zip(theirs).SelectMany(rows => rows.First.Length != rows.Second.Length
            ? [$"row {rows.Second[0]} has {rows.First.Length} cells, not {rows.Second.Length}"]
            : rows.First.Zip(rows.Second).Index().Where(cell => !Agree(cell.Item.First, cell.Item.Second)).Take(1)
                .Select(cell => $"row {rows.Second[0]}, cell {cell.Index}: {cell.Item.First}, not {cell.Item.Second}"));

    /// <summary>Within 0.1%, or one step of the last printed digit. Whole numbers without a comma are counts.</summary>
    private static bool Agree(string ours, string theirs) => ours == theirs
        || (ParsedReport.NumberIn(ours) is double our && ParsedReport.NumberIn(theirs) is double their
            && Math.Abs(our - their)
                <= Math.Max(1e-3 * Math.Abs(their), Decimals(ours) is > 0 and int places ? 1.01 * Math.Pow(10, -places) : 0));

    private static int Decimals(string number) => number.Split('.') is [_, var fraction] ? fraction.Length : 0;
}

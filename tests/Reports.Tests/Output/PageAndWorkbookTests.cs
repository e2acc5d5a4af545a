using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Geotherm.Reports.Content;
using Geotherm.Reports.Output;

namespace Geotherm.Reports.Tests.Output;

public sealed class PageAndWorkbookTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Page_gives_the_answer_then_plots_tables_warnings_and_inputs()
    {
        string page = Page(Filled("x") with { Answer = "It costs 7." });
        string[] marks = ["It costs 7.", "<svg", "<table", "class=\"warnings\"", "Inputs"];
        int[] places = [.. marks.Select(mark => page.IndexOf(mark, StringComparison.Ordinal))];
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
    }

    [Fact]
    public void Page_refers_to_nothing_outside_itself_and_each_picture_clips_by_its_own_paths()
    {
        string page = Page(Filled("x"));
        string[] ids = [.. Regex.Matches(page, " id=\"([^\"]*)\"").Select(match => match.Groups[1].Value)];
        string[] targets =
        [
            .. Regex.Matches(page, "(?:href=\"|src=\"|url\\(|@import)([^\")]*)").Select(match => match.Groups[1].Value),
        ];
        Assert.Distinct(ids);
        Assert.Contains(targets, target => target.Contains("clip"));
        Assert.All(targets, target => Assert.Contains(target, ids.Select(id => "#" + id)));
    }

    [Fact]
    public void Users_text_is_not_markup_anywhere_on_the_page()
    {
        string page = Page(Filled("</title><b>\"&\u001b[31m"));
        Assert.DoesNotContain("<b>", page);
        Assert.DoesNotContain('\u001b', page);
        Assert.Contains("<td>&lt;/title&gt;&lt;b&gt;&quot;&amp;\\u001b[31m</td>", page);
    }

    [Theory]
    [InlineData("=1+1", "=1+1")]
    [InlineData("'quoted", "'quoted")]
    [InlineData("007", "007")]
    [InlineData("a_x0041_b", "a_x0041_b")]
    [InlineData("[a]:*?/\u001b", "[a]:*?/\\u001b")]
    public void Workbook_holds_numbers_as_numbers_and_text_as_text(string text, string expected)
    {
        using var book = Saved(Filled(text) with { Figures = [] });
        var sheet = book.Worksheet(2);
        Assert.Equal(expected, sheet.Cell("A2").GetText());
        Assert.Equal(0.1, sheet.Cell("B2").Value.GetNumber());
        Assert.Equal("9007199254740993", sheet.Cell("C2").GetText());
        Assert.DoesNotContain(book.Worksheets.SelectMany(each => each.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public void Users_own_numbers_keep_their_spelling_in_the_CSV_and_are_numbers_in_the_workbook()
    {
        Cell[] row = [Cell.AsWritten("-37.40"), Cell.AsWritten("007"), Cell.AsWritten("1e5")];
        using var book = Saved(new Report("t", "a") { Tables = [new("sites", "", ["a", "b", "c"], [row])] });
        Assert.Equal("a,b,c\n-37.40,007,1e5\n", File.ReadAllText(scratch.PathOf("sites.csv")));
        Assert.Equal<XLCellValue>([-37.4, "007", "1e5"], book.Worksheet("sites").Row(2).CellsUsed().Select(cell => cell.Value));
    }

    [Fact]
    public void Long_table_is_whole_in_its_CSV_and_the_page_and_workbook_point_there()
    {
        const int Rows = ReportWorkbook.MaxCellsInSheet + 1;
        var row = new Cell[1];
        var reused = Enumerable.Range(0, Rows).Select(i =>
        {
            row[0] = i;
            return row;
        });
        using var book = Saved(new Report("t", "a") { Tables = [new("long", "Long", ["i"], reused)] });

        Assert.Equal(Rows + 1, File.ReadLines(scratch.PathOf("long.csv")).Count());
        string page = File.ReadAllText(scratch.PathOf("report.html"));
        Assert.Contains("The first 60 of 200,001 rows. All are in <a href=\"long.csv\">", page);
        Assert.Contains(">58</td>", page);
        Assert.Contains(Assert.Single(book.Worksheets).CellsUsed(), cell =>
            cell.GetText().EndsWith("See long.csv.", StringComparison.Ordinal));
    }

    [Fact]
    public void Tables_with_the_same_long_name_get_a_sheet_each()
    {
        var table = new Table(new string('n', 50), "", ["x"], [[double.PositiveInfinity]]);
        using var book = Saved(new Report("t", "a") { Tables = [table, table, table with { Name = "History" }] });
        Assert.Equal(4, book.Worksheets.Count);
    }

    private static Report Filled(string text)
    {
        var chart = new XyChart(text, text, text, text, [new LineLayer([0, 1], [0, 1]) { Label = text }]);
        var table = new Table(text, text, [text, "number", "seed"], [[text, 0.1, 9007199254740993]]);
        return new(text, text)
        {
            Notes = [text],
            Warnings = [text],
            Tables = [table],
            Figures = [chart, chart],
            Inputs = table with { Title = "Inputs" },
            Origin = text,
        };
    }

    private static string Page(Report report)
    {
        using var html = new StringWriter();
        HtmlReport.Write(html, report);
        return html.ToString();
    }

    private XLWorkbook Saved(Report report)
    {
        using var writer = new RunWriter(RunFolder.Create(scratch.Root, "unused"));
        writer.Write(report);
        writer.Finish();
        return new XLWorkbook(scratch.PathOf("report.xlsx"));
    }
}

using Geotherm.Reports.Content;
using Geotherm.Reports.Output;
using Spectre.Console;
using Table = Geotherm.Reports.Content.Table;

namespace Geotherm.Reports.Tests.Output;

public class TerminalReportTests
{
    private static readonly Report Sample = new("Title [/]", "The cost is 9.5 ¢/kWh.")
    {
        Tables =
        [
            new Table("a", "Sites", ["Site", new("Cost", "M$")], [["[red] :star:", 12.3456], ["\e[2J", 123456.7]]),
            new Table("b", "Hidden", ["x"], [[1]]) { FileOnly = true },
        ],
        Notes = ["A note."],
        Warnings = ["A warning."],
    };

    [Fact]
    public void Piped_report_is_plain_aligned_text()
    {
        var writer = new StringWriter { NewLine = "\n" };
        TerminalReport.Write(writer, Sample);
        Assert.Equal(
            """
            Title [/]
            The cost is 9.5 ¢/kWh.

            Sites
            Site          Cost (M$)
            ------------  ---------
            [red] :star:      12.35
            \u001b[2J       123,457

            A note.

            """,
            writer.ToString());
    }

    [Fact]
    public void Terminal_interprets_none_of_the_users_text()
    {
        string text = Styled(Sample, 80);
        Assert.Contains("[red] :star:", text);
        Assert.Contains("Title [/]", text);
        Assert.DoesNotContain('\e', text);
    }

    [Fact]
    public void Narrow_window_never_splits_a_number()
    {
        var table = new Table(
            "a", "", ["Input", new("Levelized cost", "¢/kWh"), "Seed"], [["A rather long name", 123456.7, 987654321]]);
        Assert.All(Enumerable.Range(10, 50), width =>
            Assert.Matches("123,457.*987654321", Styled(new Report("", "") { Tables = [table] }, width)));
    }

    [Theory]
    [InlineData(3, "3")]
    [InlineData(0.1 + 0.2, "0.3")]
    [InlineData(3.00004, "3.000")]
    [InlineData(9.99996, "10.00")]
    [InlineData(-0.00123456, "-0.001235")]
    [InlineData(2025, "2025")]
    [InlineData(9999.7, "10,000")]
    [InlineData(1.23456e-7, "1.235e-7")]
    [InlineData(double.MaxValue, "1.798e308")]
    [InlineData(-0.0, "0")]
    public void Numbers_have_four_significant_digits(double value, string expected) =>
        Assert.Equal(expected, Readable.Number(value));

    private static string Styled(Report report, int width)
    {
        var writer = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer) });
        (console.Profile.Width, console.Profile.Capabilities.Ansi) = (width, false);
        StyledReport.Write(console, report);
        return writer.ToString();
    }
}

using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Reports.Views;

namespace Geotherm.Cli.Tests;

/// <summary>The help of the commands, and the pages that are made from the code.</summary>
public class ReferenceTests
{
    public static TheoryData<string> Models => [.. GeothermalModel.Names];

    public static TheoryData<string> Commands => [.. CommandLine.Commands.Keys];

    [Theory]
    [MemberData(nameof(Models))]
    public void Parameter_reference_is_that_of_the_catalogue(string model) => GeneratedSection.Holds(
        $"parameters/{model}.md", "reference",
        new CatalogueView(GeothermalModel.Find(model), "").ToReport().Tables.SelectMany(Markdown));

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_has_an_example_that_parses(string name)
    {
        var command = CommandLine.Commands[name]();
        string example = Regex.Match(command.Description, "^Example: geotherm (.+)$", RegexOptions.Multiline).Groups[1].Value;
        var parsed = new RootCommand { command }.Parse(example);

        Assert.Contains($"Example: geotherm {example}", Regex.Replace(Command.Run(name, "--help").Out, @"\s+", " "));
        Assert.Same(command, parsed.CommandResult.Command);
        Assert.Empty(parsed.Errors);

        // The parser takes an unknown option for a file name.
        Assert.DoesNotContain(
            parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens),
            token => token.Value.StartsWith("--", StringComparison.Ordinal));
    }

    [Fact]
    public void Library_page_shows_the_example_that_is_built() => GeneratedSection.Holds(
        "library.md", "example",
        ["```csharp", .. File.ReadLines(Path.Combine(Repository.Root, "examples/library/Program.cs")), "```"]);

    private static string[] Markdown(Table table) =>
    [
        "",
        $"## {table.Title}",
        "",
        Row(table.Columns.Select(column => column.Header)),
        $"|{string.Concat(table.Columns.Select(_ => "---|"))}",
        .. table.Rows.Select(row => Row([$"`{row[0].Text}`", .. row[1..].Select(Escaped)])),
    ];

    private static string Escaped(Cell cell) => Regex.Replace(cell.Text ?? "", "[|*<$]", @"\$0");

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
}

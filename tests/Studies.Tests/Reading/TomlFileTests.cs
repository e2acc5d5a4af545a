using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Tests.Reading;

public class TomlFileTests
{
    internal const string Study = """
        model = "geophires"

        [design]
        # Made-up limits.
        "Reservoir Depth" = ["2 km",
            6.5]
        [tornado]
        [montecarlo]
        samples = 100_000
        options.quiet = true
        groups = { wells = ['a'], none = {} }
        """;

    private readonly Diagnostics _diagnostics = new();

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Settings_come_flat_in_file_order_with_their_lines(string lineEnd) => Assert.Equal(
        [
            "1 |model|geophires|False",
            "5 design|Reservoir Depth|2 km;6.5|True",
            "7 tornado|||False",
            "9 montecarlo|samples|100000|False",
            "10 montecarlo.options|quiet|true|False",
            "11 montecarlo.groups|wells|a|True",
            "11 montecarlo.groups.none|||False",
        ],
        Read(Study.ReplaceLineEndings(lineEnd))
            .Select(s => $"{s.At.Line} {s.Section}|{s.Key}|{string.Join(';', s.Values)}|{s.IsList}"));

    [Theory]
    [InlineData("a\u00A0= “3 km”", "3 km")]
    [InlineData("a = −5", "-5")]
    [InlineData("a = \"the “deep” case – 2\"", "the “deep” case – 2")]
    public void Typography_is_undone_only_where_it_is_in_the_way(string text, string value) =>
        Assert.Equal(value, Read(text).Single().Values.Single());

    [Theory]
    [InlineData("depth = 3 km", "in quotes")]
    [InlineData("Reservoir Depth = 3", "\"Reservoir Depth\"")]
    [InlineData("folder = \"C:\\data\"", "forward slashes")]
    [InlineData("a = 2", "Keep one")]
    [InlineData("b = [[1, 2]]", "within a list")]
    [InlineData("[[sites]]", "Arrays of tables")]
    public void A_fault_gets_its_line_and_a_remedy(string line, string remedy)
    {
        Read($"a = 1\n{line}\n");
        Assert.Contains("study.toml:2: error: ", Assert.Single(_diagnostics.Errors).ToString());
        Assert.Contains(remedy, _diagnostics.Errors[0].ToString());
    }

    [Theory]
    [InlineData("a = ", "[")]
    [InlineData("a = ", "{b=")]
    [InlineData("a", ".a")]
    public void Endless_nesting_is_refused(string start, string level)
    {
        Assert.Empty(Read(start + string.Concat(Enumerable.Repeat(level, 20_000)) + " = 1"));
        Assert.Contains("study.toml:1: error: ", _diagnostics.Errors[0].ToString());
    }

    [Theory]
    [InlineData(@"\\server\share\sites.csv")]
    [InlineData(@"\\\\server\\share\\sites.csv")]
    public void Network_path_keeps_its_two_backslashes(string written) =>
        Assert.Equal(@"\\server\share\sites.csv", Read($"sites = \"{written}\"")[0].Values[0]);

    private IReadOnlyList<Setting> Read(string text)
    {
        using var folder = new ScratchFolder();
        return TomlFile.Read(folder.Write("study.toml", text), _diagnostics);
    }
}

using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Geotherm.Cli.Tests;

/// <summary>The links and the commands of the README and of the pages under docs.</summary>
public class ManualTests
{
    public static TheoryData<string> Pages =>
    [
        "README.md",
        .. Directory.GetFiles(PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}"),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Relative_links_lead_to_a_file_and_a_heading(string page)
    {
        foreach (Match link in Regex.Matches(File.ReadAllText(PathOf(page)), @"\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)"))
        {
            var (file, anchor) = (link.Groups[1].Value, link.Groups[2].Value);
            string target = PathOf(file == "" ? page : Path.Combine(Path.GetDirectoryName(page), file));
            Assert.True(Path.Exists(target) && (anchor == "" || Anchors(target).Contains(anchor)), link.Value);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Commands_parse_and_name_examples_that_exist(string page)
    {
        string text = File.ReadAllText(PathOf(page)).ReplaceLineEndings("\n").Replace("\\\n", "", StringComparison.Ordinal);
        foreach (Match shown in Regex.Matches(text, @"^geotherm (.+?)(?: +[#>|] .*)?$", RegexOptions.Multiline))
        {
            string line = shown.Groups[1].Value;
            var parsed = new RootCommand { CommandLine.Commands[line.Split(' ')[0]]() }.Parse(line);
            Assert.True(parsed.Errors.Count == 0, line);

            // The parser takes an unknown option for a file name.
            Assert.DoesNotContain(
                parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens),
                token => token.Value.StartsWith("--", StringComparison.Ordinal));
        }

        Assert.All(
            Regex.Matches(text, @"(?<=[ `])(studies|examples|tests|src|tools)/[\w/.-]*\w"),
            path => Assert.True(Path.Exists(PathOf(path.Value)), path.Value));
    }

    private static string PathOf(string relativePath) => Path.Combine(Repository.Root, relativePath);

    private static IEnumerable<string> Anchors(string page) =>
        from line in File.ReadLines(page)
        where Regex.IsMatch(line, "^#+ ")
        select Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-');
}

using Geotherm.Model;

namespace Geotherm.Studies.Tests;

public class KnownMistakeTests
{
    [Fact]
    public void Manual_lists_every_known_mistake_in_the_words_of_its_warning()
    {
        string[] rows = File.ReadAllLines(Path.Combine(Repository.Root, "docs", "geophires.md"));
        var mistakes = GeothermalModel
            .Find("geophires")
            .Catalogue.Findings.FindAll(finding => finding.Kind == FindingKind.Mistake);

        Assert.NotEmpty(mistakes);
        Assert.All(mistakes, mistake => Assert.Contains(
            rows, row => row.Replace("`", "").StartsWith($"| {mistake.Summary}", StringComparison.OrdinalIgnoreCase)));
    }
}

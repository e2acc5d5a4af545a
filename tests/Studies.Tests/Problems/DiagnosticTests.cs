using System.Text.Json;
using System.Xml.Linq;
using Geotherm.Sensitivity;
using static Geotherm.Studies.Tests.Toy;

namespace Geotherm.Studies.Tests.Problems;

public class DiagnosticTests
{
    [Theory]
    [InlineData("01-misspelt-name", DiagnosticCode.UnknownName, "Fracture Separtion")]
    [InlineData("07-depth-capped", DiagnosticCode.OverriddenInput, "Reservoir Depth")]
    [InlineData("08-input-without-effect", DiagnosticCode.IdleInput, "")]
    [InlineData("09-repeated-line", DiagnosticCode.RepeatedSetting, "")]
    public void Warning_has_a_code_and_a_place_and_is_still_a_line_of_text(string name, DiagnosticCode code, string lineStart)
    {
        string file = Repository.Data($"cases/{name}.txt");
        var result = Study.Load(file).Simulate();

        var found = result.Diagnostics.First(warning => warning.Code == code);
        Assert.Equal((DiagnosticKind.Warning, file), (found.Kind, found.Place?.Source));
        Assert.StartsWith(lineStart, File.ReadAllLines(file)[found.Place.Value.Line - 1]);
        Assert.Contains($"{file}:{found.Place.Value.Line}: warning: {found.Message}", result.Warnings);
    }

    [Fact]
    public void Strict_study_makes_an_error_of_a_warning_and_keeps_its_code()
    {
        var builder = new StudyBuilder(Repository.Data("cases/01-misspelt-name.txt")).With("", "strict", "true");

        var error = Assert.Throws<InputException>(builder.Build).Diagnostics[0];

        Assert.Equal((DiagnosticKind.Error, DiagnosticCode.UnknownName), (error.Kind, error.Code));
    }

    [Fact]
    public void Remedy_is_worded_by_whoever_shows_it()
    {
        var result = Toy.Study().Run(
            new MonteCarloRequest { Uncertain = [new(A, Distribution.Uniform(10, 30))], Precision = 1e-6, Samples = 200 });

        var warning = Assert.Single(result.Diagnostics, each => each.Code == DiagnosticCode.TooFewSamples);
        Assert.EndsWith("Allow more with Samples.", warning.Message);
        Assert.EndsWith("Allow more with <montecarlo/samples>.", warning.MessageIn((section, key, _) => $"<{section}/{key}>"));
    }

    [Fact]
    public void Reason_is_worded_so_too()
    {
        var result = Toy.Study().Run(new OptimizationRequest { Constraints = [Constraint.AtLeast(Size, 8.5)] });

        Assert.EndsWith("lift the model's guards with AllowExtrapolation", result.Reason);
        Assert.EndsWith("with allow_extrapolation", result.ReasonIn((_, key, _) => key));
    }

    [Fact]
    public void Manual_lists_every_code()
    {
        var comments = XDocument.Load(Path.Combine(AppContext.BaseDirectory, "Geotherm.Studies.xml")).Descendants("member")
            .ToDictionary(member => (string)member.Attribute("name"), member => member.Value.Trim());
        var rows = Enum.GetNames<DiagnosticCode>().Select(code =>
            $"| `{JsonNamingPolicy.SnakeCaseLower.ConvertName(code)}` | {comments[$"F:{typeof(DiagnosticCode)}.{code}"]} |");

        GeneratedSection.Holds("diagnostics.md", "codes", ["| code | meaning |", "|---|---|", .. rows]);
    }

    [Fact]
    public void Braces_in_a_users_text_are_left_alone() =>
        Assert.Contains("\"{seed}zz\"", Assert.Throws<InputException>(Builder().Set("{seed}zz", 1).Build).Message);
}

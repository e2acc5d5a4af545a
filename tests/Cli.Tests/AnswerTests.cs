using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;

namespace Geotherm.Cli.Tests;

/// <summary>What a report says first.</summary>
public class AnswerTests
{
    [Fact]
    public void Tornado_names_the_widest_swing_before_an_input_whose_step_fails()
    {
        var result = Example("egs.txt").With("tornado", "vary", "gradient=45:65", "injection_diameter=2:6").Build().Tornado();

        Assert.EndsWith(
            "hangs most on Gradient 1 and Injection Well Diameter. Injection Well Diameter has an infeasible step.",
            View.Of(result).ToReport().Answer);
    }

    [Fact]
    public void Page_shows_the_best_design_before_its_plots()
    {
        using var page = new StringWriter();
        HtmlReport.Write(page, View.Of(Example("egs.txt").With("design", "flow", "40", "70").Build().Optimize()).ToReport());

        Assert.Contains("within 1% of the best", page.ToString().Split("<figure>")[0]);
    }

    [Fact]
    public void Several_supply_curves_share_one_answer_and_have_a_note_each()
    {
        var report = View.Of(Example("district-heating/near-egs.toml").Build().Supply()).ToReport();

        Assert.Matches(@"^The 3 curves supply [\d,]+ MW, at .* No site costs 9.2 \$/MMBtu or less\.$", report.Answer);
        Assert.Equal(3, report.Notes.Count(note => note.Contains("sites supply", StringComparison.Ordinal)));
    }

    private static StudyBuilder Example(string name) => new(Path.Combine(Repository.Root, "studies", name));
}

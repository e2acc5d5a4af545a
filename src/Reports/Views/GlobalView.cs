using Geotherm.Reports.Content;
using Geotherm.Sensitivity;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>What the views of Sobol and Morris share: the inputs, the groups, and the runs that have no result.</summary>
internal abstract class GlobalView(GlobalResult result, string analysis) : View(result, analysis)
{
    /// <summary>The most inputs in a picture. The tables have them all.</summary>
    protected const int MaxDrawn = 20;

    protected Experiment Experiment => result.Experiment;

    protected string LeftOut => result.Infeasible == 0 ? ""
        : $" That leaves out {Wording.Count(result.Infeasible)} of {Wording.Count(result.Evaluations)} runs with no result.";

    protected IEnumerable<string> RunNotes =>
    [
        $"{Wording.Count(result.Samples)} samples of {result.Evaluations / result.Samples} runs each, "
            + $"{Wording.Count(result.Evaluations)} in all; seed {result.Seed}. ± is a 95% interval.",
        .. Experiment.Inputs.AreStandIns
            ? ["The distributions are an illustration, not an estimate for this site."]
            : (string[])[],
    ];

    protected override Report DescribeFailure() => base.DescribeFailure() with { Tables = [.. RunTables()] };

    protected static void Write(JsonObject json, string name, Estimate? estimate)
    {
        json.Number(name, estimate?.Value);
        json.Numbers($"{name}_interval", estimate is var (_, low, high) ? [low, high] : []);
    }

    protected static string Largest(int count) => count > MaxDrawn ? $" (the {MaxDrawn} largest of {count})" : "";

    protected override void WriteFields(JsonObject json)
    {
        json.Whole("samples", result.Samples);
        json.Whole("evaluations", result.Evaluations);
        json.Whole("infeasible", result.Infeasible);
        json.Objects("failures", result.Failures, failure =>
        {
            json.Text("reason", failure.Reason);
            json.Whole("runs", failure.Samples);
        });
        json.Nested("statistics", result.Statistics, each => json.Nested(json.Named(each.Output), () =>
        {
            json.Whole("count", each.Count);
            json.Whole("missing", each.Missing);
            json.Number("mean", each.Mean);
            json.Number("std", each.StandardDeviation);
        }));
        json.Nested("uncertain", result.Uncertain, input => json.Text(json.Named(input.Input), input.Text));
        json.Nested("groups", result.Groups, group => json.Texts(group.Name, group.Members.Select(member => member.Label)));
    }

    protected IEnumerable<Table> RunTables()
    {
        if (result.Failures.Count > 0)
        {
            yield return new("failures", "Runs with no result", ["reason", "runs", new Column("share", "%")],
                result.Failures.Select(failure =>
                    (Cell[])[failure.Reason, failure.Samples, 100.0 * failure.Samples / result.Evaluations]));
        }

        Column[] columns = ["input", "distribution", "unit", "group"];
        int width = result.Groups.Count > 0 ? columns.Length : columns.Length - 1;
        yield return new("uncertain", "Uncertain inputs", columns[..width], result.Uncertain.Select(input => ((Cell[])
        [
            input.Input.Label, input.Text, input.Parameter.Unit,
            result.Groups.FirstOrDefault(group => group.Holds(input))?.Name,
        ])[..width]));
    }

    /// <summary>An input's readable name; a group keeps the name that the user gave it.</summary>
    protected string NameInPlots(string label) => result.Model.FindParameter(label)?.Name ?? label;
}

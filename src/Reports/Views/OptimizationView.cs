using System.Text.Json;
using Geotherm.Optimizer;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;
using Geotherm.Studies.Simulators;

namespace Geotherm.Reports.Views;

/// <summary>The starting and the best design side by side, the limits that bind, and how flat the optimum is.</summary>
internal sealed class OptimizationView(OptimizationResult result) : View(result, Optimization.SectionName)
{
    /// <summary>A share of the starting value below which a gain is the noise of the search.</summary>
    private const double NegligibleGain = 1e-6;

    private readonly FrontView? _front = result.Problem.Objectives.Count > 1 ? new(result) : null;

    private Objective Objective => result.Problem.Objective;

    private CaseResult Best => result.Best!;

    protected override Report Describe() => _front?.Describe(Title, SearchNote()) ?? new(Title, Answer())
    {
        Tables = [DesignTable() with { Leads = true }, OutputTable(), .. CheckTables(), SliceTable()],
        Notes = [.. LimitNotes(), .. SampleNotes(), SearchNote()],
        Figures = [OptimizationCharts.Slices(result), OptimizationCharts.Convergence(result)],
        Files = [new Attachment("best.toml", SimulatorWriter.StudyOf(Best.Inputs))],
    };

    protected override void WriteFields(JsonObject json)
    {
        var objectives = result.Problem.Objectives.ToLookup(each => each.IsMaximized, each => each.Measure.Label);
        json.Texts("minimize", objectives[false]);
        json.Texts("maximize", objectives[true]);
        json.Nested("start", () => WriteDesign(json, result.Start));
        if (result.Best is null)
        {
            json.Text("best", null);
        }
        else
        {
            json.Nested("best", () => WriteDesign(json, Best));
        }

        json.Texts("at_bound", result.AtBound.Select(input => input.Label));
        json.Texts("binding", result.Binding.Select(limit => limit.Text));
        json.Objects("conflict", result.Conflict, member =>
        {
            json.Text("constraint", member.Constraint.Text);
            json.Number("attainable", member.Attainable);
        });
        json.Nested("within_1_percent", result.WithinOnePercent, values => json.Numbers(values.Key, values.Value));
        json.Nested("statistics", result.Statistics.DistinctBy(check => check.Measure.Label), check =>
            json.Nested(json.Named(check.Measure.Label, check.Measure.Output.Unit), () =>
            {
                json.Number("in_search", check.InSearch);
                json.Number("best", check.Best);
                json.Number("error", check.Error);
                json.Number("start", check.Start);
            }));
        json.Text("method", DesignSolver.MethodNames[(int)result.Method]);
        json.Whole("starts", result.Starts);
        json.Whole("starts_agreeing", result.StartsAgreeing);
        json.Whole("evaluations", result.Evaluations);
        json.Text("stop_reason", JsonNamingPolicy.SnakeCaseLower.ConvertName(result.StopReason.ToString()));
        _front?.Write(json, design => WriteDesign(json, design));
    }

    private void WriteDesign(JsonObject json, CaseResult design)
    {
        json.Nested("inputs", result.Problem.Variables, variable =>
            json.Number(json.Named(variable.Input), design.ValueOf(variable.Input.Parameter)));
        json.Outputs(design);
    }

    private string SearchNote()
    {
        string agreement =
            result.Starts > 1 ? $"; {result.StartsAgreeing} of {result.Starts} independent starts reached this optimum" : "";
        string method = result.Solver.IsBayesianByDefault(result.Problem)
            ? " Runs of an outside simulator are slow, so auto chose Bayesian optimization, and the slices are coarse."
            : "";
        string cut = result.StopReason == StopReason.BudgetSpent ? ", the whole budget" : "";
        return $"{Wording.Count(result.Evaluations)} evaluations{cut}, seed {result.Seed}{agreement}.{method}";
    }

    private string Answer()
    {
        var (atStart, atBest) = result.ValuesOf(Objective.Measure);
        double best = atBest ?? result.Search.History[^1].Value;
        string found =
            $"The {(Objective.IsMaximized ? "highest" : "lowest")} {Wording.InSentence(OptimizationCharts.NameOf(Objective))} is "
                + $"{Wording.Quantity(best, Objective.Output.Unit)}";
        if (atStart is not double start || atBest is null)
        {
            return result.Start.Reason is null
                ? $"{found}."
                : $"{found}. The starting design does not work: {result.Start.Reason}.";
        }

        double gain = Objective.Signed(start - best);
        string share = start > 0 && best > 0 ? $" ({Wording.Percent(Math.Abs(gain) / start)})" : "";
        return Math.Abs(gain) <= NegligibleGain * Math.Abs(start) ? $"{found}, as at the start."
            : gain < 0
                ? $"{found}. The starting design gives "
                    + $"{Readable.Number(start)}{(result.Statistics.Count == 0 ? ", but is outside the limits" : "")}."
            : $"{found}, against {Readable.Number(start)} at the start: a {(Objective.IsMaximized ? "gain" : "saving")} of "
                + $"{Readable.Number(gain)}{share}.";
    }

    private Table DesignTable() => new(
        "design", "Design", ["input", "start", "best", "unit", "limits", "within 1% of the best", "note"],
        from slice in result.Slices
        let variable = slice.Variable
        select (Cell[])
        [
            variable.Input.Label, Wording.CellOf(variable.Parameter, result.Start.ValueOf(variable.Parameter)),
            Wording.CellOf(variable.Parameter, slice.Best), variable.Parameter.Unit,
            Spell(variable, variable.IsRange ? [variable.Low, variable.High] : variable.Options),
            Spell(variable, slice.AboutAsGood),
            slice.HasNoEffect ? "no effect" : slice.IsAtLow ? "at its low limit" : slice.IsAtHigh ? "at its high limit" : "",
        ]);

    private static string Spell(DesignVariable variable, IEnumerable<double> values) =>
        string.Join(
            variable.IsRange ? " to " : ", ",
            values.Select(value => Wording.CellOf(variable.Parameter, value).Text ?? Readable.Number(value)).Distinct());

    private Table OutputTable()
    {
        var asked = result.Problem.Measures.Select(measure => measure.Output).Concat(result.Context.NamedOutputs);
        var shown = asked.Concat(Best.Headlines).Distinct();
        return new Table(
            "outputs",
            result.Statistics.Count == 0 ? "Outputs" : "Outputs, with each uncertain input at the case's own value",
            ["output", "start", "best", "unit"],
            shown
                .Where(output => Best[output] is not null)
                .Select(output => (Cell[])[output.Key, result.Start[output], Best[output], output.Unit]));
    }

    private IEnumerable<Table> CheckTables() =>
        result
            .Statistics.Take(1)
            .Select(first => new Table(
                "statistics",
                $"On {Wording.Count(first.Samples)} fresh samples",
                ["statistic", "start", "best", "standard error", "best, in the search", "unit"],
                result.Statistics.Select(check =>
                    (Cell[])
                        [check.Measure.Label, check.Start, check.Best, check.Error, check.InSearch, check.Measure.Output.Unit])));

    private Table SliceTable() =>
        new(
            "slices",
            "Slices through the best design",
            ["input", "value", "unit", new Column(Objective.Label, Objective.Output.Unit), "status"],
            from slice in result.Slices
            from point in slice.Points
            select (Cell[])
                [
            slice.Variable.Input.Label,
            Wording.CellOf(slice.Variable.Parameter, point.Value),
            slice.Variable.Parameter.Unit,
            point.Objective,
            point.IsAllowed ? "ok" : double.IsNaN(point.Objective) ? "infeasible" : "breaks a limit",
        ])
        { FileOnly = true };

    private IEnumerable<string> LimitNotes()
    {
        foreach (var limit in result.Binding)
        {
            yield return limit is Constraint ? $"A constraint binds: {limit.Text}." : $"A guard binds: {limit.Text}.";
        }

        if (result.Binding.Any(limit => limit is GuardLimit))
        {
            yield return $"Guards keep the search where the model can be trusted; {ExtrapolationTerm} lifts them.";
        }

        var unpriced = from slice in result.Slices
                       where slice.IsAtHigh
                       join range in result.Model.DesignRanges on slice.Variable.Parameter equals range.Parameter
                       where range.Unpriced is not null
                       group slice.Variable.Input.Label by range.Unpriced;
        foreach (var inputs in unpriced)
        {
            yield return $"The model puts no price on {Wording.List(inputs)}: {inputs.Key}. So the limit sets the value, not "
                + $"a trade-off.";
        }
    }

    private IEnumerable<string> SampleNotes() => result.Problem.CommonDraws is not { } draws ? [] :
    [
        $"Each design met the same {Wording.Count(draws.Draws.Count)} samples of "
            + $"{Wording.List(draws.Inputs.Select(input => input.Input.Label))}. "
            + "pNN is the value that NN% of samples lie below.",
    ];
}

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
    private readonly OptimumReasonsView _reasons = new(result);

    private Objective Objective => result.Problem.Objective;

    private CaseResult Best => result.Best!;

    private List<Model.Output> ShownOutputs =>
    [
        .. result.Problem.Measures.Select(measure => measure.Output).Concat(result.Context.NamedOutputs).Concat(Best.Headlines)
            .Distinct().Where(output => Best[output] is not null),
    ];

    public static string GainWord(Objective objective) => objective.IsMaximized ? "gain" : "saving";

    protected override Report Describe()
    {
        if (_front is not null)
        {
            return _front.Describe(Title, SearchNote());
        }

        var comparison = new PricedComparisonView(result, ShownOutputs);
        var compared = comparison.Table();
        var design = DesignTable() with { Leads = compared is not { Leads: true } };
        Table[] designs = compared is null ? [design] : compared.Leads ? [compared, design] : [design, compared];
        var outputs = OutputTable() with { FileOnly = compared is not null };
        return new(Title, Answer() + comparison.Answer(Terms("", "priced", null)))
        {
            Tables = [.. designs, outputs, .. _reasons.Tables(), .. CheckTables(), SliceTable()],
            Notes = [.. comparison.Notes(), .. LimitNotes(), .. _reasons.Notes(), .. SampleNotes(), SearchNote()],
            Figures = [.. _reasons.Figures(), OptimizationCharts.Slices(result), OptimizationCharts.Convergence(result)],
            Files = [new("best.toml", SimulatorWriter.StudyOf(Best.Case, result.DesignInputs.Select(input => input.Parameter)))],
        };
    }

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

        if (result.Priced?.Best is { } priced)
        {
            json.Nested("priced_best", () => WriteDesign(json, priced, result.Priced.DesignInputs));
        }

        if (result.OtherOption is var (choice, other))
        {
            json.Nested("other_option", () => WriteDesign(json, other, result.DesignInputs.Append(choice)));
        }

        _reasons.Write(json);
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

    private void WriteDesign(JsonObject json, CaseResult design, IEnumerable<StudyInput>? inputs = null)
    {
        json.Nested("inputs", inputs ?? result.DesignInputs, input =>
            json.Number(json.Named(input), design.ValueOf(input.Parameter)));
        json.Outputs(design);
        if (_front is null && design.Corrected is { } corrected)
        {
            json.Nested("corrected", () => json.Outputs(corrected));
        }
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
            : gain < 0 ? $"{found}. The starting design gives {Readable.Number(start)}{WhyNotTheStart()}."
            : $"{found}, against {Readable.Number(start)} at the start: a {GainWord(Objective)} of "
                + $"{Readable.Number(gain)}{share}.";
    }

    private string WhyNotTheStart() => result.Statistics.Count > 0 ? ""
        : result.StartIsOnCliff ? ", but stands on the edge of a step in the cost"
        : ", but is outside the limits";

    private Table DesignTable() => new(
        "design", result.Priced is null ? "Design" : "The unpriced design",
        ["input", "start", "best", "unit", "limits", "within 1% of the best", "note"],
        [.. result.Slices.Select(RowOf), .. result.Problem.Held.Select(RowOf)]);

    private Cell[] RowOf(Slice slice)
    {
        var variable = slice.Variable;
        return
        [
            variable.Input.Label, Wording.CellOf(variable.Parameter, result.Start.ValueOf(variable.Parameter)),
            Wording.CellOf(variable.Parameter, slice.Best), variable.Parameter.Unit,
            Spell(variable, variable.IsRange ? [variable.Low, variable.High] : variable.Options),
            Spell(variable, slice.AboutAsGood),
            slice.HasNoEffect ? "no effect" : slice.IsAtLow ? "at its low limit" : slice.IsAtHigh ? "at its high limit" : "",
        ];
    }

    private Cell[] RowOf((StudyInput Input, string Reason) held)
    {
        double? value = result.Start.ValueOf(held.Input.Parameter);
        return [held.Input.Label, value, value, held.Input.Parameter.Unit, "", "", "held"];
    }

    private static string Spell(DesignVariable variable, IEnumerable<double> values) =>
        string.Join(
            variable.IsRange ? " to " : ", ",
            values.Select(value => Wording.CellOf(variable.Parameter, value).Text ?? Readable.Number(value)).Distinct());

    private Table OutputTable() => new(
        "outputs",
        result.Statistics.Count == 0 ? "Outputs" : "Outputs, with each uncertain input at the case's own value",
        ["output", "start", "best", "unit"],
        ShownOutputs.Select(output => (Cell[])[output.Key, result.Start[output], Best[output], output.Unit]));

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
        if (result.Held.Count > 0)
        {
            yield return $"Held: {string.Join("; ", result.Held.Select(held => $"{held.Key}, since {held.Value}"))}.";
        }

        if (result.Binding.Any(limit => limit is GuardLimit { IsLiftable: true }))
        {
            bool hasOthers = result.Binding.Any(limit => limit is GuardLimit { IsLiftable: false });
            yield return $"Guards keep the search where the model can be trusted; {ExtrapolationTerm} lifts them"
                + (hasOthers ? ", but no limit that has an input." : ".");
        }

        var unpriced = from slice in result.Slices
                       where slice.IsAtHigh && !result.IsPriced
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

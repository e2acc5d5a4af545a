using System.Text.Json;
using Geotherm.Model.Geophires;
using Geotherm.Optimizer;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;
using Geotherm.Studies.Simulators;

namespace Geotherm.Reports.Views;

/// <summary>The starting and the best design side by side, the limits that bind, and how flat the optimum is.</summary>
internal class OptimizationView(OptimizationResult result) : View(result, Optimization.SectionName)
{
    /// <summary>A share of the starting value below which a gain is the noise of the search.</summary>
    private const double NegligibleGain = 1e-6;

    private static readonly string[] HeadlineKeys =
    [
        "lcoe",
        "lcoh",
        "lcoc",
        "corrected_lcoh",
        "net_power",
        "heat_output",
        "cooling_output",
        "geothermal_share",
        "pumping_power",
        "production_temperature",
        "capital_cost",
        "om_cost",
        "npv",
    ];

    protected OptimizationResult Result => result;

    private Objective Objective => result.Problem.Objective;

    private CaseResult Best => result.Best!;

    protected override Report Describe() => new(Title, Answer())
    {
        Tables = [DesignTable() with { Leads = true }, OutputTable(), .. CheckTables(), SliceTable()],
        Notes = [.. LimitNotes(), .. SampleNotes(), SearchNote()],
        Figures = [OptimizationCharts.Slices(result), OptimizationCharts.Convergence(result)],
        Files = [.. DesignFiles()],
    };

    protected override void WriteFields(JsonObject json)
    {
        json.Texts("minimize",
            result.Problem.Objectives.Where(objective => !objective.IsMaximized).Select(objective => objective.Label));
        json.Texts("maximize",
            result.Problem.Objectives.Where(objective => objective.IsMaximized).Select(objective => objective.Label));
        json.Nested("start", () => WriteDesign(json, result.Problem.StartValues, result.Start));
        if (result.Best is null)
        {
            json.Text("best", null);
        }
        else
        {
            json.Nested("best", () => WriteDesign(json, [.. result.Slices.Select(slice => slice.Best)], Best));
        }

        json.Texts(
            "at_bound",
            result.Slices.Where(slice => slice.IsAtLow || slice.IsAtHigh).Select(slice => slice.Variable.Input.Label));
        json.Texts("binding", result.Binding.Select(limit => limit.Text));
        json.Objects("conflict", result.Conflict?.Members ?? [], member =>
        {
            json.Text("constraint", member.Constraint.Text);
            json.Number("attainable", member.Attainable);
        });
        json.Nested("within_1_percent", result.Slices, slice => json.Numbers(slice.Variable.Input.Label, AboutAsGood(slice)));
        json.Nested("statistics", result.Checks.DistinctBy(check => check.Measure.Label), check =>
            json.Nested(json.Named(check.Measure.Label, check.Measure.Output.Unit), () =>
            {
                json.Number("in_search", check.InSearch);
                json.Number("best", check.Best);
                json.Number("error", check.Error);
                json.Number("start", check.Start);
            }));
        json.Text("method", DesignSolver.MethodNames[(int)result.Solver.MethodFor(result.Problem)]);
        json.Whole("starts", result.Search.Starts.Count);
        json.Whole("starts_agreeing", result.Search.Starts.Count(start => start.Agrees));
        json.Whole("evaluations", result.Evaluations);
        json.Text("stop_reason", JsonNamingPolicy.SnakeCaseLower.ConvertName(result.Search.Stop.ToString()));
    }

    protected void WriteDesign(JsonObject json, double[] values, CaseResult design)
    {
        json.Nested("inputs", result.Problem.Variables.Zip(values), input =>
            json.Number(json.Named(input.First.Input), input.Second));
        json.Outputs(design);
    }

    protected string SearchNote()
    {
        var starts = result.Search.Starts;
        string agreement =
            starts.Count > 1
                ? $"; {starts.Count(start => start.Agrees)} of {starts.Count} independent starts reached this optimum"
                : "";
        string method = result.Solver.IsBayesianByDefault(result.Problem)
            ? " Runs of an outside simulator are slow, so auto chose Bayesian optimization, and the slices are coarse."
            : "";
        string cut = result.Search.Stop == StopReason.BudgetSpent ? ", the whole budget" : "";
        return $"{Wording.Count(result.Evaluations)} evaluations{cut}, seed {result.Seed}{agreement}.{method}";
    }

    /// <summary>The two ends of a range, or the options.</summary>
    private static IEnumerable<double> AboutAsGood(Slice slice) =>
        slice.NearBest is var (low, high) ? [low, high] : slice.Points.Where(slice.IsAboutAsGood).Select(point => point.Value);

    private IEnumerable<Attachment> DesignFiles()
    {
        yield return new Attachment("best.toml", SimulatorWriter.StudyOf(Best.Inputs));
        if (result.Model == GeophiresModel.Instance)
        {
            yield return new Attachment("best.txt", GeophiresFile.Write(Best.Inputs));
        }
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
                    + $"{Readable.Number(start)}{(result.Checks.Count == 0 ? ", but is outside the limits" : "")}."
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
            Spell(variable, AboutAsGood(slice)),
            slice.HasNoEffect ? "no effect" : slice.IsAtLow ? "at its low limit" : slice.IsAtHigh ? "at its high limit" : "",
        ]);

    private static string Spell(DesignVariable variable, IEnumerable<double> values) =>
        string.Join(
            variable.IsRange ? " to " : ", ",
            values.Select(value => Wording.CellOf(variable.Parameter, value).Text ?? Readable.Number(value)).Distinct());

    private Table OutputTable()
    {
        var asked = result.Problem.Measures.Select(measure => measure.Output).Concat(result.Context.NamedOutputs);
        var shown = asked.Concat(HeadlineKeys.Select(result.Model.FindOutput).OfType<Model.Output>()).Distinct();
        return new Table(
            "outputs",
            result.Checks.Count == 0 ? "Outputs" : "Outputs, with each uncertain input at the case's own value",
            ["output", "start", "best", "unit"],
            shown
                .Where(output => Best[output] is not null)
                .Select(output => (Cell[])[output.Key, result.Start[output], Best[output], output.Unit]));
    }

    private IEnumerable<Table> CheckTables() =>
        result
            .Checks.Take(1)
            .Select(first => new Table(
                "statistics",
                $"On {Wording.Count(first.Samples)} fresh samples",
                ["statistic", "start", "best", "standard error", "best, in the search", "unit"],
                result.Checks.Select(check =>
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

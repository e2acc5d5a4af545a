using Geotherm.Optimizer;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Optimizing;
using Geotherm.Studies.Reading;

namespace Geotherm.Reports.Views;

/// <summary>The starting and the best design side by side, and the limits that bind.</summary>
internal sealed class OptimizationView(OptimizationResult result) : View(result, Optimization.SectionName)
{
    private Goal Goal => result.Search.Problem.Goal;

    private CaseResult Best => result.Best!;

    protected override Report Describe() => new(Title, Answer())
    {
        Tables = [DesignTable(), OutputTable()],
        Notes = [.. LimitNotes(), SearchNote()],
        Figures = [Convergence()],
        Files = [new Attachment("best.txt", GeophiresFile.Write(Best.Inputs))],
    };

    protected override void WriteFields(JsonObject json)
    {
        json.Text(Goal.Maximize ? "maximize" : "minimize", Goal.Label);
        WriteCase(json, "start", result.Start, chosen => chosen.Start);
        if (result.Best is null)
        {
            json.Text("best", null);
        }
        else
        {
            WriteCase(json, "best", Best, chosen => chosen.Best);
        }

        json.Texts("at_bound", result.Chosen.Where(chosen => chosen.IsAtLow || chosen.IsAtHigh).Select(chosen => chosen.Variable.Input.Label));
        json.Texts("binding", result.Binding.Select(limit => limit.Text));
        json.Whole("evaluations", result.Evaluations);
        json.Text("stop_reason", System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(result.Search.Stop.ToString()));
    }

    private void WriteCase(JsonObject json, string name, CaseResult design, Func<ChosenValue, double?> value) => json.Nested(name, () =>
    {
        json.Nested("inputs", () =>
        {
            foreach (var chosen in result.Chosen)
            {
                json.Number(json.Named(chosen.Variable.Input), value(chosen));
            }
        });
        json.Outputs(design);
    });

    private string Answer()
    {
        double best = Best[Goal.Output]!.Value;
        string found = $"The {(Goal.Maximize ? "highest" : "lowest")} {Wording.InSentence(Goal.Name)} is {Wording.Quantity(best, Goal.Output.Unit)}";
        if (result.Start[Goal.Output] is not double start)
        {
            return result.Start.Reason is null ? $"{found}." : $"{found}. The starting design does not work: {result.Start.Reason}.";
        }

        double gain = Goal.Signed(start - best);
        string share = start > 0 && best > 0 ? $" ({Wording.Percent(Math.Abs(gain) / start)})" : "";
        return gain == 0 ? $"{found}, as at the start."
            : gain < 0 ? $"{found}. The starting design gives {Readable.Number(start)}, but is outside the limits."
            : $"{found}, against {Readable.Number(start)} at the start: a {(Goal.Maximize ? "gain" : "saving")} of {Readable.Number(gain)}{share}.";
    }

    private Table DesignTable() => new(
        "design", "Design", ["input", "start", "best", "unit", "low", "high", "note"],
        from chosen in result.Chosen
        let variable = chosen.Variable
        select (Cell[])
        [
            variable.Input.Label, Wording.CellOf(variable.Parameter, chosen.Start), Wording.CellOf(variable.Parameter, chosen.Best),
            variable.Parameter.Unit, variable.IsRange ? variable.Low : double.NaN, variable.IsRange ? variable.High : double.NaN,
            chosen.IsAtLow ? "at its low limit" : chosen.IsAtHigh ? "at its high limit" : "",
        ]);

    private Table OutputTable()
    {
        var asked = result.Search.Problem.Limits.OfType<Constraint>().Select(limit => limit.Output).Prepend(Goal.Output).Concat(result.Study.NamedOutputs);
        string[] headline = ["lcoe", "lcoh", "net_power", "heat_output", "pumping_power", "production_temperature", "capital_cost", "om_cost", "npv"];
        var shown = asked.Concat(headline.Select(result.Study.Model.FindOutput).OfType<Model.Output>()).Distinct().Where(output => Best[output] is not null);
        return new Table("outputs", "Outputs", ["output", "start", "best", "unit"],
            shown.Select(output => (Cell[])[output.Key, result.Start[output], Best[output], output.Unit]));
    }

    private IEnumerable<string> LimitNotes()
    {
        foreach (var limit in result.Binding)
        {
            yield return limit is Constraint ? $"A constraint binds: {limit.Text}." : $"A guard binds: {limit.Text}.";
        }

        if (result.Binding.Any(limit => limit is GuardLimit))
        {
            yield return "Guards keep the search where the model can be trusted; --allow-extrapolation lifts them.";
        }

        var unpriced = from chosen in result.Chosen
                       where chosen.IsAtHigh
                       join range in result.Study.Model.DesignRanges on chosen.Variable.Parameter equals range.Parameter
                       where range.Unpriced is not null
                       group chosen.Variable.Input.Label by range.Unpriced;
        foreach (var inputs in unpriced)
        {
            yield return $"The model puts no price on {Wording.List(inputs)}: {inputs.Key}. So the limit sets the value, not a trade-off.";
        }
    }

    private string SearchNote()
    {
        var starts = result.Search.Starts;
        string agreement = starts.Count > 1 ? $"; {starts.Count(start => start.Agrees)} of {starts.Count} independent starts reached this optimum" : "";
        string cut = result.Search.Stop == StopReason.BudgetSpent ? ", the whole budget" : "";
        return $"{Wording.Count(result.Evaluations)} evaluations{cut}, seed {result.Study.Seed}{agreement}.";
    }

    private XyChart Convergence()
    {
        var history = result.Search.History.Append((result.Evaluations, result.Search.History[^1].Value)).ToList();
        return new XyChart("convergence", "Best design so far", new Axis("Evaluations") { Log = true }, Wording.AxisOf(Goal.Name, Goal.Output.Unit),
            [new StepLayer([.. history.Select(step => (double)step.Evaluations)], [.. history.Select(step => step.Value)])]);
    }
}

using Geotherm.Reports.Content;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>Why the best design is what it is: what each change earns, what each limit costs, and which steps are near.</summary>
internal sealed class OptimumReasonsView(OptimizationResult result)
{
    private const double NotableShare = 0.01;

    private Objective Objective => result.Problem.Objective;

    private string GainWord => OptimizationView.GainWord(Objective);

    private bool IsSharedOut => result.Savings.Count > 1 && result.SavingByInput.Values.Sum() > 0;

    private string SavingTitle => $"Where the {(result.Priced is null ? "" : "unpriced ")}{GainWord} comes from";

    public IEnumerable<Figure> Figures() => IsSharedOut ? [OptimizationCharts.Savings(result, SavingTitle, GainWord)] : [];

    public IEnumerable<Table> Tables()
    {
        var savings = result.SavingByInput;

        // Where large shares cancel, their percentages would only confuse.
        double sum = savings.Values.Sum(), whole = savings.Values.All(amount => amount < 2 * sum) ? sum : double.NaN;
        if (savings.Count > 0)
        {
            yield return new Table(
                "savings", SavingTitle, ["input", new Column(GainWord, Objective.Output.Unit), new Column("share", "%")],
                savings.Select(saving => (Cell[])[saving.Key, saving.Value, Math.Round(100 * saving.Value / whole, 1)]))
            { FileOnly = !IsSharedOut };
        }

        if (result.Limits.Count > 0)
        {
            yield return new Table(
                "limits", "Limits that bind",
                ["limit", new Column($"{GainWord} if relaxed by 10%", Objective.Output.Unit), "source"],
                result.Limits.Select(limit => (Cell[])[limit.Text, limit.Worth, limit.Source]));
        }
    }

    public IEnumerable<string> Notes() => [.. NegativeShareNote(), .. OtherOptionNote(), .. StepNotes()];

    public void Write(JsonObject json)
    {
        json.Nested("saving_by_input", result.SavingByInput, saving => json.Number(saving.Key, saving.Value));
        json.Nested("held", result.Held, held => json.Text(held.Key, held.Value));
        json.Objects("limits", result.Limits, limit =>
        {
            json.Text("limit", limit.Text);
            json.Number("worth", limit.Worth);
            json.Text("source", limit.Source);
        });
        json.Objects("steps", result.Steps, step =>
        {
            json.Text("step", step.Name);
            json.Text("input", step.Input.Label);
            json.Number("change", step.Change);
            json.Number("rise", step.Rise);
        });
    }

    /// <summary>A priced optimum keeps just clear of a cliff, which rounding must not hide.</summary>
    private static string MoveOf(CostStep step) =>
        Math.Abs(step.Change) is > 0.01 and < 0.0105 ? "just over 1%" : Wording.Percent(Math.Abs(step.Change));

    private IEnumerable<string> NegativeShareNote() =>
        IsSharedOut && result.Savings[^1].Amount < -NotableShare * result.Savings.Sum(saving => saving.Amount)
            ? ["A negative share marks a change that would cost more on its own. It pays with the others, or keeps a limit."]
            : [];

    private IEnumerable<string> OtherOptionNote()
    {
        if (result.OtherOption is not var (choice, other) || other[Objective.Output] is not double value)
        {
            yield break;
        }

        var moved = result.Problem.Variables.Select(variable => variable.Input).Take(2).Select(input =>
            $"{input.Label} {Wording.Quantity(other.ValueOf(input.Parameter)!.Value, input.Parameter.Unit)}");
        var faults = other.Diagnostics.Where(warning => warning.Code == DiagnosticCode.DesignFault);
        yield return $"The fitted range of this {choice.Parameter.Name} stops the search. Beyond it, "
            + $"{choice.Label} = {Wording.CellOf(choice.Parameter, other.ValueOf(choice.Parameter)).Text} would give "
            + $"{Wording.InSentence(Objective.Output.Name)} {Wording.Quantity(value, Objective.Output.Unit)}, "
            + $"at {Wording.List(moved)}."
            + string.Concat(faults.Select(fault => $" However, {fault.Message}"));
    }

    /// <summary>A step that the design stands on has a warning in place of a note.</summary>
    private IEnumerable<string> StepNotes() =>
        from step in result.Steps
        orderby Math.Abs(step.Change)
        group step by step.Name into same
        where !same.Any(step => step.IsCliff)
        let cost = Wording.InSentence(result.Problem.Cost.Name)
        let rise = same.First().Rise
        let moves = same.Select(step => $"{MoveOf(step)} {(step.Change > 0 ? "more" : "less")} {step.Input.Label}")
        select $"A step is near: {string.Join(" or ", moves)} means {same.Key}"
            + (double.IsFinite(rise) ? $", and {Wording.Percent(rise)} more {cost}." : ".");
}

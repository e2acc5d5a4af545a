using Geotherm.Reports.Content;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>
/// How much of an unpriced answer stands once its changes are priced and the original program's mistakes are mended.
/// </summary>
internal sealed class PricedComparisonView(OptimizationResult result, IReadOnlyList<Model.Output> outputs)
{
    private Objective Objective => result.Problem.Objective;

    private bool HasOwnRanges => result.Priced is not null && result.Problem.Variables.Any(variable => variable.IsDefault);

    public IEnumerable<string> Notes() => HasOwnRanges
        ? ["The priced search has wider ranges, so that named limits stop its variables. It may go where the other cannot."]
        : [];

    /// <summary>Sentences to follow the unpriced answer; empty without a priced one.</summary>
    public string Answer(string pricedTerm)
    {
        if (result.Priced is not { } priced)
        {
            return "";
        }

        const string Lead = " This best design gets changes for nothing. With every change priced";
        var (start, best) = priced.ValuesOf(Objective.Measure);
        if (best is not double reached)
        {
            return $"{Lead} ({pricedTerm}) there is none: {priced.Obstacle ?? "it has no result in some samples"}.";
        }

        string found = $"{Lead} ({pricedTerm}), it is {Wording.Quantity(reached, Objective.Output.Unit)}";
        if (start is not double from || result.ValuesOf(Objective.Measure) is not (double plainStart, double plainBest))
        {
            return $"{found}.";
        }

        double real = Objective.Signed(from - reached), claimed = Objective.Signed(plainStart - plainBest);
        string against = Differ(from, plainStart) ? $", against a corrected start of {Readable.Number(from)}" : "";
        string word = OptimizationView.GainWord(Objective);
        return real <= 0 ? $"{found}{against}: none of the {word} is real."
            : real < claimed ? $"{found}{against}: {Wording.Percent(real / claimed)} of the {word} is real."
            : $"{found}{against}: a real {word} of {Readable.Number(real)}{(HasOwnRanges ? ", within wider ranges" : "")}.";
    }

    /// <summary>Null where there is neither a priced design nor a corrected figure to show.</summary>
    public Table? Table()
    {
        CaseResult start = result.Start, best = result.Best!;
        var priced = result.Priced?.Best;
        if (priced is null && !outputs.Any(output => IsCorrected(start, output) || IsCorrected(best, output)))
        {
            return null;
        }

        CaseResult[] cases = priced is null ? [start, best] : [start, priced, best];
        Column[] headings = priced is null ? ["start", "best"] : ["start", "priced best", "unpriced best"];
        var inputs =
            priced is null ? [] : result.DesignInputs.Concat(result.Priced!.DesignInputs).DistinctBy(input => input.Parameter);
        return new Table(
            "comparison",
            priced is null ? "Outputs, with GEOPHIRES-X's known mistakes corrected" : "The start and both best designs",
            ["", .. headings, "unit"],
            [
                .. inputs.Select(input => (Cell[])
                    [input.Label, .. cases.Select(each => Wording.CellOf(input.Parameter, each.ValueOf(input.Parameter))),
                        input.Parameter.Unit]),
                .. outputs.Select(output => (Cell[])[output.Key, .. cases.Select(each => CellOf(each, output)), output.Unit]),
            ])
        { Leads = priced is not null };
    }

    private static bool Differ(double? one, double? other) =>
        (one, other) is (double first, double second) ? Readable.Number(first) != Readable.Number(second) : one != other;

    private static bool IsCorrected(CaseResult design, Model.Output output) =>
        design.Corrected is { } corrected && Differ(design[output], corrected[output]);

    private static Cell CellOf(CaseResult design, Model.Output output) => IsCorrected(design, output)
        ? $"{Spell(design[output])} (corrected: {Spell(design.Corrected![output])})"
        : design[output];

    private static string Spell(double? figure) => figure is double value ? Readable.Number(value) : "none";
}

using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>Says what mending the known mistakes of the original program does to a result.</summary>
internal static class MistakeWording
{
    public static string Of(CaseResult result)
    {
        var mended = Mended(result.Inputs);
        int mistakes = In(result.Outcome).Count;
        string together = mistakes > 1 ? $" That is with all {mistakes} mistakes mended, not this one alone." : "";
        return mended.Reason is { } reason ? $"With corrections = true the case is infeasible: {reason}.{together}"
            : Changes(output => result[output], mended) is { } changes ? $"With corrections = true, {changes}.{together}"
            : "With corrections = true the results barely change.";
    }

    /// <summary>For the case as given in a priced run, which has them mended; empty where that changes no figure.</summary>
    public static string OfPriced(Case start)
    {
        var plain = start.Model.CreateEvaluator(start.Inputs.Baseline!.Given);
        if (plain.Evaluate() != Status.Ok || In(plain.Outcome) is not { Count: > 0 } mistakes
            || Changes(output => plain.IsMissing(output) ? null : plain[output], Mended(plain.Inputs)) is not { } changes)
        {
            return "";
        }

        return $"{string.Join("; ", mistakes.Select(mistake => mistake.Summary))}. A priced run has corrections on, "
            + $"so in the case as given {changes}.";
    }

    public static List<Finding> In(Outcome outcome)
    {
        var mistakes = new List<Finding>();
        foreach (var notice in outcome.Notices)
        {
            if (notice.Finding.Kind == FindingKind.Mistake)
            {
                mistakes.Add(notice.Finding);
            }
        }

        return mistakes;
    }

    private static Evaluator Mended(InputSet inputs)
    {
        var mended = inputs.Model.CreateEvaluator(inputs);
        mended.Inputs[inputs.Model.FindParameter(GeothermalModel.CorrectionsKey)!] = 1;
        mended.Evaluate();
        return mended;
    }

    /// <summary>The levelized costs that change, or else the first two outputs that do; null if none does.</summary>
    private static string? Changes(Func<Output, double?> plain, Evaluator mended)
    {
        // A 0 may stand for no value, as it does for the IRR.
        var changed = mended.Inputs.Model.Outputs
            .Where(output => mended[output] is double after and not 0
                && (plain(output) is not double before || Figures.Round(after) != Figures.Round(before)))
            .ToList();
        var shown = changed.Exists(output => output.IsLevelizedCost)
            ? changed.Where(output => output.IsLevelizedCost)
            : changed.Take(2);
        var figures = shown.Select(output => $"{output.Name} is {Figures.Round(mended[output]!.Value, output.Unit)}"
            + (plain(output) is double before ? $", not {Figures.Round(before)}" : ""));
        return changed.Count == 0 ? null : string.Join("; ", figures);
    }
}

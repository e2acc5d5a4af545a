namespace Geotherm.Studies.Analyses;

/// <summary>Which changes of a design the model gives away.</summary>
internal static class FreeChanges
{
    /// <summary>A clause on why nothing holds a variable back, if that is so. A tie may supply the price that it lacks.</summary>
    /// <param name="variable">The variable.</param>
    /// <param name="best">The best design.</param>
    /// <param name="inAnyCase">Whether to include a price that the model lacks whatever the case, as that of a diameter.</param>
    public static string? Why(DesignVariable variable, CaseResult best, bool inAnyCase)
    {
        var (input, model) = (variable.Parameter, best.Model);
        var usual = inAnyCase ? model.UsualRange(input, best.Inputs) : null;
        return variable.Low == variable.High || !best.Uses(input) || best.Case.Ties.All.Any(tie => tie.Sources.Contains(input))
            ? null
            : model.WhyUnopposed(input, best.Inputs) ?? usual?.Held ?? (best.IsPriced ? null : usual?.Unpriced);
    }

    /// <summary>Whether an unpriced optimum makes a change that a priced run would charge for, hold or forbid.</summary>
    public static bool AreMadeBy(Optimum optimum, Case priced)
    {
        var (problem, best) = (optimum.Problem, optimum.Best!);
        DesignVariable[] changed = [.. problem.ChangedIn(optimum.Values).Select(i => problem.Variables[i])];
        bool IsFree(DesignVariable variable) => Why(variable, best, inAnyCase: true) is not null
            || (variable.IsDefault && best.Model.UsualRange(variable.Parameter, priced.Inputs)?.Held is not null);
        return changed.Length > 0
            && (Array.Exists(changed, IsFree)
                || BreaksPricedLimit(priced.With(problem.Parameters.Zip(optimum.Values)).Evaluate()));
    }

    private static bool BreaksPricedLimit(CaseResult design) =>
        design.Model.Guards.Any(guard => guard.IsRelative && !guard.Contains(design.Outcome.ExtentOf(guard)));
}

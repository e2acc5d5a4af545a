using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Examines the end of a search: how flat the optimum is, what holds it there, and every reason to doubt it.</summary>
internal static class Explanation
{
    public static OptimizationResult Of(DesignSearch search, Conflict? conflict, RunOptions options)
    {
        var problem = search.Problem;
        var study = problem.Start.Study;
        if (!search.Best.Score.IsFeasible)
        {
            return new OptimizationResult(search, null)
            {
                Status = Status.Infeasible,
                Reason = conflict?.Text ?? WhyNone(search),
                Conflict = conflict,
                Warnings = study.Diagnostics.Warnings,
            };
        }

        double[] values = AsUsed(problem, search.Values);
        var slices = new Slice[values.Length];
        options.Meter?.Begin("slices through the optimum", slices.Length);
        new WorkerPool<DesignFunction>(options, () => new DesignFunction(problem))
            .For(slices.Length, (worker, i) => slices[i] = new Slice(problem, worker, values, (int)i),
                (worker, i, tape) =>
                    slices[i] = new Slice(problem, worker, values, i, Slice.Keep(slices[i], tape)), isDealtOut: false);
        var best = problem.CaseAt(values);
        var checks = FreshCheck.For(problem, values, study.Seed);
        var found = new Diagnostics();
        foreach (string caution in problem
                .Goals.Select(goal => study.Model.CautionAsObjective(goal.Output, best.Inputs))
                .OfType<string>().Distinct())
        {
            found.Warn(best.OriginOf(null), caution);
        }

        DoubtTradeOffs(problem, best, found);
        DoubtSearch(search, slices, best, found);
        DoubtSamples(problem, checks, found);
        return new OptimizationResult(search, best)
        {
            Slices = slices,
            Checks = checks,
            Binding = [.. search.Binding()],
            Warnings = [.. best.Warnings, .. found.Warnings],
        };
    }

    private static string WhyNone(DesignSearch search)
    {
        var problem = search.Problem;
        var nearest = problem.WorkerAt(search.Values);
        if (search.Best.Cause is { } cause)
        {
            return nearest.Outcome.Verdict is null && nearest.FailedSamples > 0
                ? $"even the safest design has no result in {nearest.FailedSamples} of {problem.CommonDraws!.Draws.Count} samples "
                    + $"({ObjectiveFunction.Describe(cause)}), "
                    + "and those count as the worst. Truncate the distributions, or use a percentile that they do not reach"
                : $"none of the {search.Evaluations} designs tried works; most often, {search.CommonestFailure}";
        }

        var nearly = search.Broken.OfType<Constraint>().Where(limit => double.IsFinite(nearest[limit.Measure]))
            .Select(limit => new Concession(limit, nearest[limit.Measure]).Text).ToList();
        return search.WhyNone()
            + (search.Stop == StopReason.BudgetSpent ? $", among the {search.Evaluations} that the budget allowed" : "")
            + (nearly.Count > 0 ? $". The nearest would need {string.Join(" and ", nearly)}" : "");
    }

    /// <summary>
    /// Where the model overrides a variable, as it does a depth beyond the temperature cap, takes the value used.
    /// </summary>
    private static double[] AsUsed(DesignProblem problem, double[] values)
    {
        var best = problem.CaseAt(values);
        double[] used =
        [
            .. problem.Variables.Select(
                (variable, i) =>
                    best.UsedValue(variable.Parameter) is double value
                    && variable.IsRange
                    && value >= variable.Low
                    && value <= variable.High
                        ? value
                        : values[i]),
        ];
        return used.SequenceEqual(values) || new DesignFunction(problem).Try(used).Score.IsFeasible ? used : values;
    }

    private static void DoubtTradeOffs(DesignProblem problem, CaseResult best, Diagnostics found)
    {
        var model = best.Inputs.Model;

        // A tie may supply the price that the model lacks. Of the default variables, the answer itself says which are unpriced.
        var unopposed =
            from variable in problem.Variables
            where variable.Low < variable.High && best.Uses(variable.Parameter)
                && !best.Study.Ties.All.Any(tie => tie.Sources.Contains(variable.Parameter))
            let why = model.WhyUnopposed(variable.Parameter, best.Inputs)
                ?? (variable.Input.At is null ? null : model.UsualRange(variable.Parameter, best.Inputs)?.Unpriced)
            where why is not null
            group variable.Parameter.Name by why;
        foreach (var names in unopposed)
        {
            found.Warn(null, $"the best {string.Join(" and ", names)} may be no true trade-off: {names.Key}.");
        }
    }

    private static void DoubtSearch(DesignSearch search, Slice[] slices, CaseResult best, Diagnostics found)
    {
        foreach (var variable in search.Problem.Variables.Where(variable =>
                !best.Uses(variable.Parameter) && variable.Input.At is not null))
        {
            found.Warn(variable.Input.At, $"it is varied, but {CaseWarnings.Unused(best, variable.Parameter)}");
        }

        if (search.Stop == StopReason.BudgetSpent)
        {
            found.Warn(null, "the budget ran out before the search was done, so a better design may exist.");
        }
        else if (search.Stop == StopReason.StartsDisagree)
        {
            found.Warn(
                null,
                "the independent starts ended at different optima, so a better design may exist. Try another --seed, or "
                    + "narrower limits.");
        }

        if (Array.Find(slices, slice => slice.ShowsBetter) is { } better)
        {
            string remedy = best.Study.IsSlow
                ? "Go on from best.toml with --method nelder-mead"
                : "Use --method auto, with no --budget";
            found.Warn(null, $"this is not the optimum: moving {better.Variable.Input.Label} alone does better. {remedy}.");
        }
    }

    private static void DoubtSamples(DesignProblem problem, IReadOnlyList<FreshCheck> checks, Diagnostics found)
    {
        if (problem.CommonDraws is { OutsideLimits: > 0 } scenarios)
        {
            var strays = scenarios.Inputs.Where(input => input.ShareWithinLimits < 0.9999).Select(input => input.Parameter.Name);
            found.Warn(
                null,
                $"{scenarios.OutsideLimits} of {scenarios.OutsideLimits + scenarios.Draws.Count} draws were outside "
                    + $"the limits of "
                    + $"{string.Join(" or ", strays)}, and were left out.");
        }

        const string Remedy = "Give the search more --samples.";
        foreach (var check in checks)
        {
            var (label, sign) = (check.Measure.Label, check.Measure.HighIsBad ? 1 : -1);
            var constraint = problem.Limits.OfType<Constraint>().FirstOrDefault(limit => limit.Measure == check.Measure);
            if (double.IsNaN(check.Best))
            {
                found.Warn(
                    null,
                    $"the best design has no result in {check.Failed} of {check.Samples} fresh samples, so it has no {label} "
                        + $"there. {Remedy}");
            }
            else if (constraint is not null && constraint.Excess(check.Best - (2 * sign * check.Error)) > 0)
            {
                found.Warn(
                    null,
                    $"on fresh samples {label} is {Figures.Round(check.Best)}, which breaks {constraint.Text}. {Remedy}");
            }
            else if (constraint is null && sign * (check.Best - check.Start) > 2 * check.Error && StartIsAllowed(problem))
            {
                found.Warn(null, $"on fresh samples the best design has a worse {label} than the start. {Remedy}");
            }
        }
    }

    private static bool StartIsAllowed(DesignProblem problem) =>
        new DesignFunction(problem).Try(problem.StartValues).Score.IsFeasible
        && problem
            .Variables.Zip(problem.StartValues)
            .All(start => start.Second >= start.First.Low && start.Second <= start.First.High);
}

using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Examines the end of a search: how flat the optimum is, what holds it there, and every reason to doubt it.</summary>
internal static class Explanation
{
    public static OptimizationResult Of(DesignSearch search, Conflict? conflict, DesignSolver solver, RunOptions options)
    {
        var problem = search.Problem;
        var effort = solver.Effort;
        if (!search.Best.Score.IsFeasible)
        {
            return new OptimizationResult(search, solver, null)
            {
                Status = Status.Infeasible,
                Reason = conflict?.Text ?? WhyNone(search),
                Remedy = conflict?.Remedy,
                Conflict = conflict?.Members ?? [],
                Diagnostics = [.. problem.Start.Context.Found.Warnings],
            };
        }

        double[] values = AsUsed(problem, search.Values);
        var slices = new Slice[values.Length];
        options.Meter?.Begin("slices through the optimum", slices.Length);
        new WorkerPool<DesignFunction>(options, problem.CreateFunction).Step(
            slices.Length,
            (function, i) => slices[i] = new Slice(problem, function, values, (int)i, effort),
            (function, i, checkpoint) =>
                slices[i] = new Slice(problem, function, values, i, effort, Slice.SaveOrRestore(slices[i], checkpoint)));
        var best = problem.CaseAt(values);
        var checks = FreshCheck.For(problem, values, effort.FreshSamples);
        var found = new Diagnostics();
        foreach (string caution in problem
                .Objectives.Select(objective => best.Model.CautionAsObjective(objective.Output, best.Inputs))
                .OfType<string>().Distinct())
        {
            found.Warn(ModelCaution, best.OriginOf(null), caution);
        }

        WarnOfTradeOffs(problem, best, found);
        WarnOfSearch(search, slices, best, effort, found);
        WarnOfSamples(problem, checks, found);
        return new OptimizationResult(search, solver, best)
        {
            Slices = slices,
            Statistics = checks,
            Binding = [.. search.Binding()],
            Diagnostics = [.. best.Diagnostics, .. found.Warnings],
        };
    }

    private static string WhyNone(DesignSearch search)
    {
        var problem = search.Problem;
        var nearest = problem.FunctionAt(search.Values);
        if (search.Best.Cause is { IsFailure: true } cause)
        {
            return nearest.Outcome.Verdict is null && nearest.FailedSamples > 0
                ? $"even the safest design has no result in {nearest.FailedSamples} of "
                    + $"{problem.CommonDraws!.Draws.Count} samples ({cause.Summary}), "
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

    private static void WarnOfTradeOffs(DesignProblem problem, CaseResult best, Diagnostics found)
    {
        var model = best.Inputs.Model;

        // A tie may supply the price that the model lacks. Of the default variables, the answer itself says which are unpriced.
        var unopposed =
            from variable in problem.Variables
            where variable.Low < variable.High && best.Uses(variable.Parameter)
                && !best.Case.Ties.All.Any(tie => tie.Sources.Contains(variable.Parameter))
            let why = model.WhyUnopposed(variable.Parameter, best.Inputs)
                ?? (variable.IsDefault ? null : model.UsualRange(variable.Parameter, best.Inputs)?.Unpriced)
            where why is not null
            group variable.Parameter.Name by why;
        foreach (var names in unopposed)
        {
            found.Warn(NoTradeOff, null, $"the best {string.Join(" and ", names)} may be no true trade-off: {names.Key}.");
        }
    }

    private static void WarnOfSearch(DesignSearch search, Slice[] slices, CaseResult best, Effort effort, Diagnostics found)
    {
        foreach (var variable in search.Problem.Variables.Where(each => !best.Uses(each.Parameter) && !each.IsDefault))
        {
            found.Warn(IdleInput, variable.Input.At, $"it is varied, but {CaseWarnings.Unused(best, variable.Parameter)}");
        }

        if (search.Stop == StopReason.BudgetSpent)
        {
            found.Warn(UnfinishedSearch, null, "the budget ran out before the search was done, so a better design may exist.");
        }
        else if (search.Stop == StopReason.StartsDisagree)
        {
            found.Warn(
                UnfinishedSearch, null,
                "the independent starts ended at different optima, so a better design may exist.",
                new("Try another {seed}, or narrower limits."));
        }

        if (Array.Find(slices, slice => slice.ShowsBetter) is { } better)
        {
            found.Warn(UnfinishedSearch, null,
                $"this is not the optimum: moving {better.Variable.Input.Label} alone does better.",
                effort.ToSearchFurther);
        }
    }

    private static void WarnOfSamples(DesignProblem problem, IReadOnlyList<FreshCheck> checks, Diagnostics found)
    {
        if (problem.CommonDraws is { OutsideLimits: > 0 } common)
        {
            var strays = common.Inputs.Where(input => input.ShareWithinLimits < 0.9999).Select(input => input.Parameter.Name);
            found.Warn(
                DrawsOutsideLimits, null,
                $"{common.OutsideLimits} of {common.OutsideLimits + common.Draws.Count} draws were outside "
                    + $"the limits of "
                    + $"{string.Join(" or ", strays)}, and were left out.");
        }

        var moreSamples = new Remedy("Give the search more {optimize.samples}.");
        foreach (var check in checks)
        {
            var (label, sign) = (check.Measure.Label, check.Measure.HighIsBad ? 1 : -1);
            var constraint = problem.Limits.OfType<Constraint>().FirstOrDefault(limit => limit.Measure == check.Measure);
            if (double.IsNaN(check.Best))
            {
                found.Warn(
                    TooFewSamples, null,
                    $"the best design has no result in {check.Failed} of {check.Samples} fresh samples, so it has no {label} "
                        + $"there.", moreSamples);
            }
            else if (constraint is not null && constraint.Excess(check.Best - (2 * sign * check.Error)) > 0)
            {
                found.Warn(
                    TooFewSamples, null,
                    $"on fresh samples {label} is {Figures.Round(check.Best)}, which breaks {constraint.Text}.", moreSamples);
            }
            else if (constraint is null && sign * (check.Best - check.Start) > 2 * check.Error && StartIsAllowed(problem))
            {
                found.Warn(
                    TooFewSamples, null, $"on fresh samples the best design has a worse {label} than the start.", moreSamples);
            }
        }
    }

    private static bool StartIsAllowed(DesignProblem problem) =>
        new DesignFunction(problem).Try(problem.StartValues).Score.IsFeasible
        && problem
            .Variables.Zip(problem.StartValues)
            .All(start => start.Second >= start.First.Low && start.Second <= start.First.High);
}

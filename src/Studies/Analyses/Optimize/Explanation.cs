using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Examines the end of a search: how flat the optimum is, what holds it there, and every reason to doubt it.</summary>
internal static class Explanation
{
    /// <summary>The result of a search.</summary>
    /// <param name="optimum">Its end.</param>
    /// <param name="options">Those of the analysis.</param>
    /// <param name="maySearch">Whether to search further, for what lies beyond the limits that bind.</param>
    /// <param name="priced">The answer of a priced run, to go with that of an unpriced one.</param>
    public static OptimizationResult Of(Optimum optimum, RunOptions options, bool maySearch, OptimizationResult? priced = null)
    {
        var (search, problem, solver, conflict) = (optimum.Search, optimum.Problem, optimum.Solver, optimum.Conflict);
        var effort = solver.Effort;
        if (optimum.Best is not { } best)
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

        bool isFront = problem.Objectives.Count > 1;
        var slices = SlicesThrough(optimum, options);
        var checks = FreshCheck.For(problem, optimum.Values, effort.FreshSamples);
        var steps = isFront || effort.StepReachPercent == 0
            ? []
            : new StepFinder(problem, optimum.Values).Within(effort.StepReachPercent);
        var (whatIf, binding) = (new WhatIf(optimum, options), search.Binding().ToList());
        var limits = whatIf.Limits(binding, slices, maySearch && !isFront);
        var otherOption = maySearch && !isFront ? whatIf.OtherOption(binding) : null;
        var savings = isFront ? [] : optimum.Savings().OrderByDescending(saving => saving.Amount).ToList();

        var found = new Diagnostics();
        WarnOfModel(problem, best, found);
        WarnOfCliffs(steps, problem.Cost, found);
        WarnOfSearch(search, slices, best, effort, found);
        WarnOfSamples(problem, checks, found);
        return new OptimizationResult(search, solver, best)
        {
            Slices = slices,
            Statistics = checks,
            Binding = [.. binding.Select(whatIf.AsAtBest)],
            Limits = limits,
            Savings = savings,
            Steps = steps,
            Priced = priced,
            OtherOption = otherOption,
            Diagnostics = [.. best.Diagnostics, .. found.Warnings],
        };
    }

    private static Slice[] SlicesThrough(Optimum optimum, RunOptions options)
    {
        var (problem, values, effort) = (optimum.Problem, optimum.Values, optimum.Solver.Effort);
        var slices = new Slice[values.Length];
        options.Meter?.Begin("slices through the optimum", slices.Length);
        new WorkerPool<DesignFunction>(options, problem.CreateFunction).Step(
            slices.Length,
            (function, i) => slices[i] = new Slice(problem, function, values, (int)i, effort),
            (function, i, checkpoint) =>
                slices[i] = new Slice(problem, function, values, i, effort, Slice.SaveOrRestore(slices[i], checkpoint)));
        return slices;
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

    private static void WarnOfModel(DesignProblem problem, CaseResult best, Diagnostics found)
    {
        var cautions = problem.Objectives.Select(objective => best.Model.CautionAsObjective(objective.Output, best.Inputs));
        foreach (string caution in cautions.OfType<string>().Distinct())
        {
            found.Warn(ModelCaution, best.OriginOf(null), caution);
        }

        // Of the default variables, the answer itself says which are unpriced.
        var unopposed =
            from variable in problem.Variables
            let why = FreeChanges.Why(variable, best, inAnyCase: !variable.IsDefault)
            where why is not null
            group variable.Parameter.Name by why;
        foreach (var names in unopposed)
        {
            found.Warn(NoTradeOff, null, $"the best {string.Join(" and ", names)} may be no true trade-off: {names.Key}.");
        }
    }

    private static void WarnOfCliffs(List<CostStep> steps, Output cost, Diagnostics found)
    {
        foreach (var cliff in steps.Where(step => step.IsCliff).GroupBy(step => step.Name))
        {
            double rise = cliff.Max(step => step.Rise);
            var moves = cliff.Select(step => $"{(step.Change > 0 ? "more" : "less")} {step.Input.Label}");
            string price = double.IsFinite(rise) ? $", and {Figures.Round(Math.Round(100 * rise, 1))}% more {cost.Name}" : "";
            found.Warn(OnCliff, null,
                $"the best design is on the edge of a step: under 1% {string.Join(" or ", moves)} means {cliff.Key}{price}.");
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
            .All(start => start.First.Allows(start.Second));
}

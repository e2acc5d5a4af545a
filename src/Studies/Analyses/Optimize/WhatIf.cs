using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>What lies beyond the limits that hold an optimum, each found by a search of its own.</summary>
internal sealed class WhatIf(Optimum optimum, RunOptions options)
{
    private const double Relaxation = 0.1;

    /// <summary>The share by which a variable may move in answer to a relaxed limit.</summary>
    private const double Reach = 0.35;

    private DesignProblem Problem => optimum.Problem with { Guess = optimum.Values };

    /// <summary>
    /// The limits that bind, and then the ends of ranges, each with its worth if there may be further searches.
    /// </summary>
    public List<BindingLimit> Limits(IEnumerable<Limit> binding, IEnumerable<Slice> slices, bool maySearch)
    {
        List<(string Text, string Source, DesignProblem Relaxed)> limits =
        [
            .. binding.Select(limit => (AsAtBest(limit).Statement, limit.Source, Relaxed(limit))),
            .. slices.Where(slice => slice.IsAtLow != slice.IsAtHigh).Select(Relaxed),
        ];
        var found = maySearch ? Search(limits.ConvertAll(limit => limit.Relaxed.Around(optimum.Values, Reach))) : null;
        double atBest = Problem.CreateFunction().Try(optimum.Values).Score.Objective;

        // The best design itself may have given up this much, with the changes that earn nothing.
        double? Worth(int i) => found is null ? null
            : atBest - found[i].Objective is var gain && gain > IdleChanges.LeastGain * Math.Abs(atBest) ? gain : 0;
        return [.. limits.Select((limit, i) => new BindingLimit(limit.Text, limit.Source, Worth(i)))];
    }

    /// <summary>
    /// Where a guard binds that belongs to one option of a choice, such as a plant type's range of temperature: the best design
    /// with the options that work beyond it. Null if there is no such guard, or no such design.
    /// </summary>
    public (StudyInput Choice, CaseResult Best)? OtherOption(IEnumerable<Limit> binding)
    {
        var best = optimum.Best!;
        var beyond = binding.OfType<GuardLimit>()
            .Select(limit => best.Model.OptionsBeyond(limit.Guard, limit.IsUpper, best.Inputs));
        if (beyond.FirstOrDefault(other => other is not null) is not var (choice, codes)
            || Problem.Parameters.Concat(Problem.CommonDraws?.Parameters ?? []).Contains(choice))
        {
            return null;
        }

        // The other options' own guards are stretched to the start, as if the case had been given with one of them.
        var theirs = GuardLimit.For(Problem.Start.With([(choice, codes[0])]), Problem.Parameters).ToList();
        Limit Stretched(Limit limit) => limit is GuardLimit { Guard.IsRelative: false } own
            ? theirs.Find(each => each.IsStretched && each.Guard == own.Guard && each.IsUpper == own.IsUpper) ?? own
            : limit;
        var problem = Problem with
        {
            Limits = [.. Problem.Limits.Where(limit => limit is not SearchLimit).Select(Stretched)],
            Variables = [.. Problem.Variables, DesignVariable.Among(choice, codes)],
            Guess = [.. optimum.Values, codes[0]],
        };
        return optimum.Solver.Solve(problem, options) is { Best.Score.IsFeasible: true } search
            ? (choice, new Optimum(search, conflict: null, optimum.Solver, options).Best!)
            : null;
    }

    public Limit AsAtBest(Limit limit) => limit is GuardLimit guard ? guard.AsIn(optimum.Best!) : limit;

    /// <summary>A limit of 0 moves by that share of an excess that counts as large.</summary>
    private static double Leeway(double value, double scale, bool isUpper) =>
        (isUpper ? Relaxation : -Relaxation) * (value == 0 ? scale : Math.Abs(value));

    private DesignProblem Relaxed(Limit limit)
    {
        double value = AsAtBest(limit).Value, leeway = Leeway(value, limit.Scale, limit.IsUpper);
        return limit is GuardLimit { Guard.SetBy: { } input }
            && !Problem.Parameters.Contains(input) && !Problem.Start.Case.IsTied(input)
            ? Problem with { Start = Problem.Start.With([(input, Math.Clamp(value + leeway, input.Min, input.Max))]) }
            : Problem with { Limits = [.. Problem.Limits.Select(each => each == limit ? limit.MovedBy(leeway) : each)] };
    }

    private (string Text, string Source, DesignProblem Relaxed) Relaxed(Slice slice)
    {
        var (variable, input) = (slice.Variable, slice.Variable.Parameter);
        double end = slice.IsAtHigh ? variable.High : variable.Low;
        double leeway = Leeway(end, variable.High - variable.Low, slice.IsAtHigh);
        leeway = input.Kind == ParameterKind.Count ? Math.CopySign(Math.Max(1, Math.Round(Math.Abs(leeway))), leeway) : leeway;
        double further = Math.Clamp(end + leeway, input.Min, input.Max);
        var wider = variable.Reaching(Math.Min(variable.Low, further), Math.Max(variable.High, further));
        return (
            $"{variable.Input.Label} {(slice.IsAtHigh ? "<=" : ">=")} {Figures.Round(end, input.Unit)}",
            further == end ? "the input allows no more" : variable.IsDefault ? "the end of the default range" : "your range",
            Problem with { Variables = [.. Problem.Variables.Select(each => each == variable ? wider : each)] });
    }

    /// <summary>The searches are the pieces of one loop, which keeps only their scores.</summary>
    private Score[] Search(List<DesignProblem> problems)
    {
        var scores = new Score[problems.Count];
        options.Meter?.Begin("limits relaxed", scores.Length);
        new WorkerPool<DesignSolver>(options, optimum.Solver.FromOptimum).Step(
            scores.Length,
            (own, i) => scores[i] = own.SearchOnce(problems[(int)i], options.WithinPiece).Best.Score,
            (_, i, checkpoint) =>
                scores[i] = new(checkpoint.Number(scores[i].Objective), checkpoint.Number(scores[i].Violation)));
        return scores;
    }
}

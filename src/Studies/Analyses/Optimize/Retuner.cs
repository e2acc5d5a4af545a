using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Solves a study's design problem again with some inputs held at other values. Any thread may call it.</summary>
internal sealed class Retuner
{
    // A smaller gain is the search's own noise, and would give a bar to an input that has no effect.
    private const double LeastGain = 1e-7;

    private readonly DesignSolver _solver;
    private readonly DesignProblem _problem;
    private readonly RunOptions _options;

    public Retuner(Basis basis, RunOptions options)
    {
        (_solver, _options) = (basis.Optimization.Solver, options);
        var posed = basis.Optimization.ProblemFor(basis.Case.Evaluate().UnlessInputError()).Holding(_ => false);
        var search = _solver.Solve(posed, options);
        Failure = search.Best.Score.IsFeasible ? null : search.WhyNone();

        // The limits stay those of the case as given: a step must not stretch a guard for the search to exploit.
        _problem = Failure is null ? search.Problem with { Start = posed.CaseAt(search.Values) } : posed;
    }

    /// <summary>The case at its best design, or as given if it has none.</summary>
    public CaseResult Base => _problem.Start;

    /// <summary>Why it has none.</summary>
    public string? Failure { get; }

    public IReadOnlyList<StudyInput> Variables => [.. _problem.Variables.Select(variable => variable.Input)];

    /// <summary>The case at its best design with these values held, and why no design will do, if that is so.</summary>
    public (CaseResult Case, string? Failure) At(IReadOnlyList<Parameter> held, IReadOnlyList<double> values)
    {
        var problem = _problem.Holding(held.Contains) with { Start = Base.With(held.Zip(values)) };
        var chosen = _solver.Choose(problem, _options, mayScan: false);
        if (problem.Variables.Count == 0)
        {
            return (problem.Start, chosen.Broken.OfType<Constraint>().Any() ? chosen.Failure : null);
        }

        if (chosen.Broken.Count > 0 && chosen.Broken.All(limit => limit is GuardLimit))
        {
            // The held values are past a guard whatever the design. Go no further past it than they force; the caller flags it.
            var nearest = problem.CaseAt(chosen.Values);
            Limit Eased(Limit limit) => chosen.Broken.Contains(limit) ? ((GuardLimit)limit).StretchedTo(nearest) : limit;
            Limit[] eased = [.. problem.Limits.Select(Eased)];
            chosen = _solver.Choose(problem with { Start = nearest, Limits = eased }, _options, mayScan: false);
        }

        var (unchanged, best) = (problem.CreateFunction().Try(problem.StartValues).Score, chosen.Trial.Score);
        bool gains = best.IsFeasible && best.Objective < unchanged.Objective - (LeastGain * Math.Abs(unchanged.Objective));
        return unchanged.IsFeasible && !gains ? (problem.Start, null) : (problem.CaseAt(chosen.Values), chosen.Failure);
    }
}

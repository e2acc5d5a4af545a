using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Solves a study's design problem again with some inputs held at other values. Any thread may call it.</summary>
internal sealed class Retuner
{
    // A smaller gain is the search's own noise, and would give a bar to an input that has no effect.
    private const double LeastGain = 1e-7;

    private readonly Optimization _optimization;
    private readonly DesignProblem _problem;
    private readonly RunOptions _oneThread;

    public Retuner(Study study, RunOptions options)
    {
        _optimization = (Optimization)study.AnalysisNamed(Optimization.SectionName);
        _oneThread = options.WithinPiece;
        var posed = _optimization.ProblemFor(study.Simulate().UnlessInputError());
        var search = _optimization.Search(posed with { Goals = [posed.Goal] }, options);
        Failure = search.Best.Score.IsFeasible ? null : search.WhyNone();

        // The limits stay those of the case as given: a step must not stretch a guard for the search to exploit.
        _problem = Failure is null
            ? search.Problem with
            {
                Start = posed.CaseAt(search.Values),
            }
            : posed with
            {
                Goals = [posed.Goal],
            };
    }

    /// <summary>The case at its best design, or as given if it has none.</summary>
    public CaseResult Base => _problem.Start;

    /// <summary>Why it has none.</summary>
    public string? Failure { get; }

    public IReadOnlyList<StudyInput> Variables => [.. _problem.Variables.Select(variable => variable.Input)];

    /// <summary>The case at its best design with these values held, and why no design will do, if that is so.</summary>
    public (CaseResult Case, string? Failure) At(IReadOnlyList<Parameter> held, IReadOnlyList<double> values)
    {
        var problem = _problem with
        {
            Start = Base.With(held.Zip(values)),
            Variables = [.. _problem.Variables.Where(variable => !held.Contains(variable.Parameter))],
        };
        var unchanged = new DesignFunction(problem).Try(problem.StartValues);
        if (problem.Variables.Count == 0)
        {
            return (problem.Start, Unmet(problem.BrokenBy(unchanged)));
        }

        var search = _optimization.Search(problem, _oneThread);
        if (!search.Best.Score.IsFeasible && search.Broken.Any() && search.Broken.All(limit => limit is GuardLimit))
        {
            // The held values are past a guard whatever the design. Go no further past it than they force; the caller flags it.
            var nearest = problem.CaseAt(search.Values);
            Limit[] eased =
            [
                .. problem.Limits.Select(limit => search.Broken.Contains(limit) ? Eased((GuardLimit)limit, nearest) : limit),
            ];
            search = _optimization.Search(problem with { Start = nearest, Limits = eased }, _oneThread);
        }

        double before = unchanged.Score.Objective;
        bool gains = search.Best.Score.IsFeasible && search.Best.Score.Objective < before - (LeastGain * Math.Abs(before));
        return unchanged.Score.IsFeasible && !gains
            ? (problem.Start, null)
            : (problem.CaseAt(search.Values), search.Best.Score.IsFeasible ? null : search.WhyNone());
    }

    private static GuardLimit Eased(GuardLimit limit, CaseResult nearest) =>
        limit with
        {
            Value = limit.IsUpper ? nearest.Outcome.ExtentOf(limit.Guard).Max : nearest.Outcome.ExtentOf(limit.Guard).Min,
        };

    private static string? Unmet(IEnumerable<Limit> broken) =>
        broken.OfType<Constraint>().Any() ? $"no design keeps {Limit.List(broken.OfType<Constraint>())}" : null;
}

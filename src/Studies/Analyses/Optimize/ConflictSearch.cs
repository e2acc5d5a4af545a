using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>
/// Finds the <see cref="Conflict"/> behind a search that met no feasible design. Every design breaks a member of the conflict. So
/// it takes the fewest constraints that rule out all designs seen, and looks for a design that keeps them, until there is none.
/// </summary>
/// <param name="failed">The search, whose nearest design has a result.</param>
/// <param name="solve">Searches a problem as that one did.</param>
internal sealed class ConflictSearch(DesignSearch failed, Func<DesignProblem, DesignSearch> solve)
{
    private const int MaxRounds = 40;

    private readonly DesignProblem _problem = failed.Problem;
    private readonly GuardLimit[] _guards = [.. failed.Problem.Limits.OfType<GuardLimit>()];

    /// <summary>Designs within the guards, each with the constraints that it breaks.</summary>
    private readonly List<(double[] Values, Constraint[] Broken)> _seen = [];

    /// <summary>A feasible design that turned up on the way, so that there is no conflict after all.</summary>
    public double[]? Overlooked { get; private set; }

    /// <summary>Null if none was found: the constraints can be kept, or are too entangled.</summary>
    public Conflict? Find()
    {
        var anyCost = Objective.Minimize(_problem.Start.Model.LevelizedCostOf(_problem.Start.Inputs));
        for (int round = 0; round < MaxRounds && _seen.TrueForAll(design => design.Broken.Length > 0); round++)
        {
            var suspects = FewestThatRuleOutAll();
            var search = Try(_problem with { Objectives = [anyCost], WantsAnyDesign = true, Guess = failed.Values }, suspects);
            if (search.Best.Score.IsFeasible)
            {
                continue;
            }

            if (suspects.Length == 0)
            {
                return new([], [.. search.Broken.OfType<GuardLimit>()]);
            }

            var best = Array.ConvertAll(suspects, member => BestFor(member, [.. suspects.Except([member])]));
            if (SeenToKeep(suspects) is null)
            {
                var binding = best.Where(end => end.Best.Score.IsFeasible).SelectMany(end => end.Binding());
                return new(
                    [.. suspects.Zip(best, (member, end) => new Concession(member, ValueAt(end)))],
                    [.. binding.OfType<GuardLimit>().Distinct()]);
            }
        }

        return null;
    }

    private static double? ValueAt(DesignSearch end) =>
        end.Best.Score.IsFeasible ? end.Problem.Objective.Signed(end.Best.Score.Objective) : null;

    /// <summary>Goes as far towards one constraint as the others allow, from a design that keeps those.</summary>
    private DesignSearch BestFor(Constraint member, Constraint[] others) =>
        Try(_problem with { Objectives = [new(member.Measure)], Guess = SeenToKeep(others) }, others);

    private double[]? SeenToKeep(Constraint[] constraints) =>
        _seen.Find(design => !design.Broken.Intersect(constraints).Any()).Values;

    private DesignSearch Try(DesignProblem problem, Constraint[] constraints)
    {
        var search = solve(problem with { Limits = [.. constraints, .. _guards] });
        if (search.Best.Score.IsFeasible)
        {
            var function = new DesignFunction(_problem);
            Overlooked ??= function.Try(search.Values).Score.IsFeasible ? search.Values : null;
            _seen.Add((search.Values, [.. _problem.Limits.OfType<Constraint>().Where(limit => limit.ExcessOf(function) > 0)]));
        }

        return search;
    }

    private Constraint[] FewestThatRuleOutAll()
    {
        for (int size = 0; ; size++)
        {
            if (Extend([], size) is { } found)
            {
                return [.. _problem.Limits.OfType<Constraint>().Intersect(found)];
            }
        }

        Constraint[]? Extend(Constraint[] chosen, int room) =>
            _seen.Select(design => design.Broken).Where(broken => !broken.Intersect(chosen).Any()).MinBy(broken => broken.Length)
                is not { } open ? chosen
            : room == 0 ? null
            : open.Select(next => Extend([.. chosen, next], room - 1)).FirstOrDefault(found => found is not null);
    }
}

using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>
/// The sides of a design on which a move of 1% raises the cost by 2% or more. A priced optimum keeps clear of them.
/// </summary>
internal sealed class Cliffs
{
    private readonly List<(Clearance Clearance, double Jump)> _sides;

    private Cliffs(List<(Clearance Clearance, double Jump)> sides) => _sides = sides;

    public int Count => _sides.Count;

    /// <summary>None, unless the design is the one best of a priced problem.</summary>
    public static Cliffs At(DesignProblem problem, double[] values, Effort effort) => new(
        problem.Start.IsPriced && problem.Objectives.Count == 1 && effort.StepReachPercent > 0
            ? new StepFinder(problem, values).SteepSides()
            : []);

    /// <summary>
    /// The best design that one small move gives, for the next search to start from, so that it keeps the valley.
    /// </summary>
    public static double[] BackedOff(DesignProblem problem, double[] values)
    {
        var function = problem.CreateFunction();
        var moves =
            from variable in problem.Variables.Index()
            where variable.Item.Parameter.Kind == ParameterKind.Number
            from share in (double[])[-0.05, -0.025, -0.012, 0.012, 0.025, 0.05]
            let moved = Math.Clamp(values[variable.Index] * (1 + share), variable.Item.Low, variable.Item.High)
            let design = (double[])[.. values.Select((value, i) => i == variable.Index ? moved : value)]
            select (Design: design, function.Try(design).Score);
        return moves.Aggregate((best, move) => move.Score.IsBetterThan(best.Score) ? move : best).Design;
    }

    /// <summary>
    /// What a further search should keep, and the share of the objective that this is worth; null if all has been tried. Jumps
    /// come first, and are worth their height. A mere slope, such as that of depth at a cool site, may be there for every sound
    /// design, so it is left only for one that is about as good.
    /// </summary>
    /// <param name="tried">The sides of earlier searches, to which these are added.</param>
    public (Clearance[] Clearances, double MostLoss)? Next(HashSet<(StudyInput, int)> tried)
    {
        var fresh = _sides.FindAll(side => !tried.Contains((side.Clearance.Input, side.Clearance.Side)));
        var next = fresh.Exists(side => side.Jump > 0) ? fresh.FindAll(side => side.Jump > 0) : fresh;
        tried.UnionWith(next.Select(side => (side.Clearance.Input, side.Clearance.Side)));
        return next.Count == 0
            ? null
            : ([.. next.Select(side => side.Clearance)], Math.Max(Slice.Tolerance, next.Max(side => side.Jump)));
    }
}

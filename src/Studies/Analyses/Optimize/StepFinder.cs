using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>
/// Finds the jumps in the cost around a design, in any model. A rise over a short stretch is followed into the half that holds
/// more of it: that of a slope soon dwindles, and that of a jump stays.
/// </summary>
internal sealed class StepFinder
{
    private const double LeastRise = 0.005;
    private const int Halvings = 14;

    private readonly DesignProblem _problem;
    private readonly ObjectiveFunction _function;
    private readonly double[] _values;
    private readonly Output _cost;
    private readonly double _atDesign;

    public StepFinder(DesignProblem problem, double[] values)
    {
        (_problem, _values, _cost) = (problem, values, problem.Cost);
        _function = new(problem.Start.Case, problem.Parameters, [_cost]);
        _function.Evaluate(values, nanIsNotGiven: true);
        _atDesign = _function[_cost];
    }

    private IEnumerable<(int Index, int Sign)> Sides =>
        from i in Enumerable.Range(0, _values.Length)
        where Math.Abs(_atDesign) > 0 && _problem.Variables[i].Parameter.Kind == ParameterKind.Number
        from sign in (int[])[-1, 1]
        select (i, sign);

    /// <summary>The nearest step on each side of each continuous variable, as far as a move of this size.</summary>
    public List<CostStep> Within(int percent) =>
        [.. Sides.Select(side => Nearest(side.Index, side.Sign * Clearance.Move, percent)).OfType<CostStep>()];

    /// <summary>
    /// Each side on which the cost rises as at a cliff: what keeps a design clear of that, and the jump in the rise, if any.
    /// Where the slope alone is that steep, the clearance is from the jump.
    /// </summary>
    public List<(Clearance Clearance, double Jump)> SteepSides() =>
    [
        .. from side in Sides
           let rise = At(side.Index, side.Sign * Clearance.Move).Rise
           where rise >= Clearance.CliffRise
           let jump = Nearest(side.Index, side.Sign * Clearance.Move, moves: 1)?.Rise ?? 0
           let mostRise = jump > 0 && rise - jump >= Clearance.CliffRise ? rise - (jump / 2) : Clearance.CliffRise
           select (new Clearance(_problem.Variables[side.Index].Input, side.Sign, mostRise), jump),
    ];

    /// <summary>The first output that is declared to move in steps and does so here, or else the one that jumps most.</summary>
    private static string NameOf(CaseResult before, CaseResult after)
    {
        if (after.Status != Status.Ok)
        {
            return $"a design that does not work, since {after.Outcome.Verdict?.Finding.Summary}";
        }

        // An NPV is a difference of large sums, so its share of change says nothing.
        var jumps =
            from output in before.Model.Outputs
            where output.Steps is not null || output is { Detail: Detail.Cost, IsLevelizedCost: false, Key: not "npv" }
            let change = after[output] - before[output]
            let size = Math.Abs(change / Math.Max(Math.Abs(before[output] ?? 0), Math.Abs(after[output] ?? 0)) ?? 0)
            where size > LeastRise / 10
            orderby output.Steps is not null descending, output.Steps is null ? size : 0 descending
            select output.Steps is var (up, down) ? (change > 0 ? up : down)
                : $"a jump at which {output.Key} goes from {Figures.Round(before[output]!.Value)} to "
                    + Figures.Round(after[output]!.Value, output.Unit);
        return jumps.FirstOrDefault("a jump in the cost");
    }

    private CostStep? Nearest(int index, double move, int moves)
    {
        Probe inner = new(0, 0);
        for (int count = 1; count <= moves && double.IsFinite(inner.Rise); count++)
        {
            var outer = At(index, count * move);
            if (Narrow(index, inner, outer) is var (before, after))
            {
                // A small step on a slope that is steep anyway is no cliff.
                double jump = after.Rise - before.Rise;
                bool isCliff = count == 1 && outer.Rise >= Clearance.CliffRise
                    && (jump >= Clearance.CliffRise || outer.Rise - jump < Clearance.CliffRise);
                return new(
                    _problem.Variables[index].Input, after.Move, jump, isCliff,
                    () => NameOf(_problem.CaseAt(Moved(index, before.Move)), _problem.CaseAt(Moved(index, after.Move))));
            }

            inner = outer;
        }

        return null;
    }

    private (Probe Before, Probe After)? Narrow(int index, Probe before, Probe after)
    {
        for (int halving = 0; after.Rise - before.Rise >= LeastRise; halving++)
        {
            if (halving == Halvings)
            {
                return (before, after);
            }

            var middle = At(index, (before.Move + after.Move) / 2);
            (before, after) = after.Rise - middle.Rise > middle.Rise - before.Rise ? (middle, after) : (before, middle);
        }

        return null;
    }

    private double[] Moved(int index, double move)
    {
        double[] moved = [.. _values];
        moved[index] = Clearance.Moved(_problem.Variables[index].Parameter, _values[index], move);
        return moved;
    }

    private Probe At(int index, double move) => new(
        move,
        _function.Evaluate(Moved(index, move), nanIsNotGiven: true) == Status.Ok
            ? (_function[_cost] - _atDesign) / Math.Abs(_atDesign)
            : double.PositiveInfinity);

    /// <summary>A move of one variable and the rise of the cost, both as shares.</summary>
    private readonly record struct Probe(double Move, double Rise);
}

namespace Geotherm.Optimizer;

/// <summary>How good a point is on several objectives. Any feasible score beats any infeasible one.</summary>
/// <param name="Objectives">The values to minimize, one for each objective. Those of an infeasible point may be NaN.</param>
/// <param name="Violation">Above zero for an infeasible point. A measure of how far off it is steers the search back.</param>
public readonly record struct FrontScore(double[] Objectives, double Violation = 0)
{
    /// <summary>Whether the point breaks no constraint and all its objectives are finite.</summary>
    public bool IsFeasible => Violation <= 0 && Objectives is not null && Array.TrueForAll(Objectives, double.IsFinite);

    /// <summary>Ranks as <see cref="Score"/> does, with all feasible points equal.</summary>
    internal Score Feasibility => new(IsFeasible ? 0 : double.NaN, Violation);

    internal FrontScore Copy() => this with { Objectives = [.. Objectives] };
}

/// <summary>A point that was evaluated on several objectives.</summary>
/// <param name="Point">One value for each variable, in their order.</param>
/// <param name="Score">What the caller told for it.</param>
public sealed record FrontPoint(double[] Point, FrontScore Score);

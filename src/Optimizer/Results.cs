namespace Geotherm.Optimizer;

/// <summary>A point that was evaluated.</summary>
/// <param name="Point">One value for each variable, in their order.</param>
/// <param name="Score">What the caller told for it.</param>
public sealed record Candidate(double[] Point, Score Score);

/// <summary>What one independent start reached.</summary>
/// <param name="Best">Its best point.</param>
/// <param name="Evaluations">The evaluations that it spent.</param>
/// <param name="Agrees">Whether it is feasible and within 0.05% (or 1e-9) of the best objective of the whole search.</param>
public sealed record StartResult(Candidate Best, long Evaluations, bool Agrees);

/// <summary>Why a search ended. Whatever the reason, check that the best score is feasible.</summary>
public enum StopReason
{
    /// <summary>The method could improve no further; for a global method, several starts reached the best value.</summary>
    Converged,

    /// <summary>The method made all its starts, and only one of them reached the best value.</summary>
    StartsDisagree,

    /// <summary>The method made all its starts and met no feasible point.</summary>
    NoFeasiblePoint,

    /// <summary>The budget ended the search, or made it shorter than the method would have chosen.</summary>
    BudgetSpent,

    /// <summary>A feasible point reached <see cref="SearchOptions.Target"/>.</summary>
    TargetReached,
}

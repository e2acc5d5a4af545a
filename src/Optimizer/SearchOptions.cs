namespace Geotherm.Optimizer;

/// <summary>A way to search. Every method evaluates the guess first, so none ends worse than the guess.</summary>
public enum Method
{
    /// <summary>Global search, then polish, from several starts. Needs no tuning.</summary>
    Auto,

    /// <summary>Global: active CMA-ES, restarted with a doubled population until three starts agree.</summary>
    CmaEs,

    /// <summary>Global: adaptive differential evolution, restarted with a doubled population until three starts agree.</summary>
    DifferentialEvolution,

    /// <summary>Local, for smooth functions: BFGS-B on finite differences. Integers and categories as in Nelder-Mead.</summary>
    Bfgs,

    /// <summary>For one free variable only: a scan of the range, then Brent's method in the best valley.</summary>
    Brent,

    /// <summary>Local: bounded Nelder-Mead from the guess, trying neighbouring integers and other categories.</summary>
    NelderMead,

    /// <summary>Global, for functions that take seconds: a Gaussian process chooses at most 250 points.</summary>
    Bayesian,
}

/// <summary>The limits and the seed of a search.</summary>
public sealed record SearchOptions
{
    /// <summary>The most evaluations to ask for. A method stops sooner when it is done.</summary>
    public long Budget { get; init; } = 1_000_000;

    /// <summary>The same seed and the same scores give the same points.</summary>
    public ulong Seed { get; init; }

    /// <summary>An objective that is good enough: the search stops once a feasible point is at or below it.</summary>
    public double? Target { get; init; }
}

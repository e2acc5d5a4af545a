namespace Geotherm.Studies;

/// <summary>How to search for the best design.</summary>
public enum SearchMethod
{
    /// <summary>
    /// Independent global searches, each polished. With a slow simulator it is Bayesian, and with several objectives NSGA-II.
    /// </summary>
    Auto,

    /// <summary>CMA-ES.</summary>
    CmaEs,

    /// <summary>Differential evolution.</summary>
    DifferentialEvolution,

    /// <summary>Bayesian optimization, for few evaluations.</summary>
    Bayesian,

    /// <summary>Nelder-Mead, a local search.</summary>
    NelderMead,

    /// <summary>BFGS, a local search.</summary>
    Bfgs,

    /// <summary>Brent's method, for the range of one variable.</summary>
    Brent,

    /// <summary>NSGA-II, for the front between two or three objectives.</summary>
    Nsga2,
}

namespace Geotherm.Studies;

/// <summary>Whether a site is on the curve, or else why not.</summary>
public enum SiteStatus
{
    /// <summary>It is on the curve.</summary>
    Ok,

    /// <summary>It costs more than the request allows.</summary>
    AboveMaxCost,

    /// <summary>The model has no result for it.</summary>
    Infeasible,

    /// <summary>Its row lacks a value that is needed.</summary>
    NoData,

    /// <summary>Its row cannot be read.</summary>
    Malformed,

    /// <summary>A filter rules it out.</summary>
    Filtered,
}

namespace Geotherm.Model;

/// <summary>
/// A range outside which a model still gives a number, but not one to trust: the range of a fitted correlation, or a hole in
/// the model. A single run warns of it, and an optimizer keeps inside it. Where each case sets the limit, as with
/// <c>max_flow</c>, the quantity is measured from there, so <see cref="Low"/> or <see cref="High"/> is 0.
/// </summary>
public sealed record Guard
{
    internal Guard(string quantity, string unit, double low, double high, string why)
    {
        (Quantity, Unit, Low, High, Why) = (quantity, unit, low, high, why);
        Scale = double.IsFinite(high - low) ? high - low : Math.Max(1, Math.Abs(double.IsFinite(low) ? low : high));
    }

    /// <summary>What is measured, such as "the plant inlet temperature".</summary>
    public string Quantity { get; }

    /// <summary>Its unit.</summary>
    public string Unit { get; }

    /// <summary>The lower limit, or minus infinity.</summary>
    public double Low { get; }

    /// <summary>The upper limit, or infinity.</summary>
    public double High { get; }

    /// <summary>A clause on what the limits stand for.</summary>
    public string Why { get; internal init; }

    /// <summary>Beyond the limits the model is plainly wrong, not just untested.</summary>
    internal bool IsHole { get; init; }

    /// <summary>
    /// A search keeps inside it even if its start does not. A finding of its own warns of a case that is outside.
    /// </summary>
    internal bool IsFirm { get; init; }

    /// <summary>A limit of the site, not of the model, so it holds even where extrapolation is allowed.</summary>
    internal bool IsOfSite { get; init; }

    /// <summary>Each case sets its own limit, through <see cref="Outcome.CheckAgainst"/>.</summary>
    internal bool IsRelative { get; init; }

    /// <summary>The input that sets that limit, if one does.</summary>
    internal Parameter? SetBy { get; init; }

    /// <summary>Whether a search that may extrapolate drops it. A limit that has its own input is moved by that.</summary>
    internal bool IsLiftable => !IsOfSite && SetBy is null;

    /// <summary>The input by which a design that starts in this hole can leave it; null if several may.</summary>
    internal Parameter? Lever { get; init; }

    /// <summary>Where the quantity is when it breaks the guard, as in "above 600 m".</summary>
    internal string Beyond => (double.IsFinite(Low), double.IsFinite(High)) switch
    {
        (false, _) => $"above {(IsRelative ? "its limit" : Figures.Round(High, Unit))}",
        (_, false) => $"below {(IsRelative ? "its limit" : Figures.Round(Low, Unit))}",
        _ => $"outside {new FittedRange(Low, High).Describe(Unit)}",
    };

    /// <summary>An excess that counts as large, by which an optimizer weighs one guard against another.</summary>
    internal double Scale { get; init; }

    /// <summary>Its place in the catalogue, which alone sets it.</summary>
    internal int Slot { get; set; }

    /// <inheritdoc/>
    public override int GetHashCode() => Quantity.GetHashCode(StringComparison.Ordinal);

    internal bool Contains(Extent extent) => !(extent.Min < Low || extent.Max > High);

    internal bool WarnsOf(Extent extent) => !IsFirm && !Contains(extent);

    internal string Describe(Extent extent, double origin)
    {
        var (value, side, limit) = extent.Max > High ? (extent.Max, "above", High) : (extent.Min, "below", Low);
        string verb = extent.Min == extent.Max ? "is" : "reaches";
        return $"{Quantity} {verb} {Figures.Round(origin + value, Unit)}, {side} {Figures.Round(origin + limit, Unit)}: {Why}";
    }
}

/// <summary>The least and greatest value of a guarded quantity in one evaluation; NaN if the case has no such quantity.</summary>
internal readonly record struct Extent(double Min, double Max);

/// <summary>The span of data behind a correlation.</summary>
internal readonly record struct FittedRange(double Low, double High)
{
    public Guard ToGuard(string quantity, string unit, string correlation) =>
        new(quantity, unit, Low, High, $"{correlation} is fitted for {Describe(unit)}");

    public string Describe(string unit) => $"{Figures.Round(Low)} to {Figures.Round(High, unit)}";
}

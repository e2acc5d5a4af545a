namespace Geotherm.Model;

/// <summary>
/// A range outside which a model still gives a number, but not one to trust: the range of a fitted correlation, or a hole in
/// the model. A single run warns of it, and an optimizer keeps inside it.
/// </summary>
/// <param name="Quantity">What is measured, such as "the plant inlet temperature".</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Low">The lower limit, or minus infinity.</param>
/// <param name="High">The upper limit, or infinity.</param>
/// <param name="Why">A clause on what the limits stand for.</param>
internal sealed record Guard(string Quantity, string Unit, double Low, double High, string Why)
{
    /// <summary>Beyond the limits the model is plainly wrong, not just untested.</summary>
    public bool IsHole { get; init; }

    /// <summary>
    /// A search keeps inside it even if its start does not. A finding of its own warns of a case that is outside.
    /// </summary>
    public bool IsFirm { get; init; }

    /// <summary>A limit of the site, not of the model, so it holds even where extrapolation is allowed.</summary>
    public bool IsOfSite { get; init; }

    /// <summary>The input by which a design that starts in this hole can leave it.</summary>
    public Parameter? Lever { get; init; }

    /// <summary>An excess that counts as large, by which an optimizer weighs one guard against another.</summary>
    public double Scale { get; init; } =
        double.IsFinite(High - Low) ? High - Low : Math.Max(1, Math.Abs(double.IsFinite(Low) ? Low : High));

    public int Slot { get; init; }

    public bool Contains(Extent extent) => !(extent.Min < Low || extent.Max > High);

    public bool WarnsOf(Extent extent) => !IsFirm && !Contains(extent);

    public string Describe(Extent extent)
    {
        var (value, side, limit) = extent.Max > High ? (extent.Max, "above", High) : (extent.Min, "below", Low);
        string verb = extent.Min == extent.Max ? "is" : "reaches";
        return $"{Quantity} {verb} {Figures.Round(value, Unit)}, {side} {Figures.Round(limit, Unit)}: {Why}";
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

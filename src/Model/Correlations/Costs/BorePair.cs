namespace Geotherm.Model.Costs;

/// <summary>
/// Two <see cref="WellCostCurves"/> that differ only in the size of the well. The sizes are GETEM's (Mines 2016, table A-5), as
/// the bores of Beckers and McCabe (2019). The straight line between them is ours.
/// </summary>
internal readonly record struct BorePair(int SmallCurve, int LargeCurve, bool IsDeviated)
{
    public static readonly BorePair Vertical = new(1, 3, IsDeviated: false), Deviated = new(2, 4, IsDeviated: true);

    // Further below the small bore, the line of some pairs would fall to no cost at all.
    private const double LeastWeight = -1.5;

    /// <summary>The diameters that the line is trusted for: half the pair's interval beyond each of its sizes.</summary>
    public FittedRange RangeIn => IsDeviated ? new(5.1, 9.8) : new(6.6, 14.1);

    /// <summary>The pair that a curve belongs to; null for a price per metre.</summary>
    public static BorePair? Of(int curve) => curve switch
    {
        1 or 3 => Vertical,
        2 or 4 => Deviated,
        6 or 10 => new(6, 10, IsDeviated: false),
        7 or 11 => new(7, 11, IsDeviated: false),
        8 or 12 => new(8, 12, IsDeviated: true),
        9 or 13 => new(9, 13, IsDeviated: true),
        14 or 16 => new(14, 16, IsDeviated: false),
        15 or 17 => new(15, 17, IsDeviated: true),
        _ => null,
    };

    /// <summary>Drilling and completion of one well, in M$. One shorter than the curves' range is priced by the metre.</summary>
    public double Cost(double lengthM, double diameterIn)
    {
        var (smallIn, largeIn) = IsDeviated ? (6.3, 8.66) : (8.5, 12.25);
        double fittedM = Math.Max(lengthM, WellCostCurves.RangeM.Low);
        double small = WellCostCurves.Of(SmallCurve, fittedM), large = WellCostCurves.Of(LargeCurve, fittedM);
        double weight = Math.Max(LeastWeight, (diameterIn - smallIn) / (largeIn - smallIn));
        return (small + ((large - small) * weight)) * lengthM / fittedM;
    }
}

namespace Geotherm.Model.Costs;

/// <summary>
/// Drilling and completion cost of one well, in M$, by GEOPHIRES' curve number. Curves 1 to 4 are from Akindipe and Witter
/// (2025), and 6 to 17 from the GeoVision study. Number 5 is a price per metre, not a curve.
/// </summary>
internal static class WellCostCurves
{
    public const int PerMetre = 5;

    public static readonly FittedRange RangeM = new(500, 7000);

    // USD per m², per m, and fixed.
    private static ReadOnlySpan<double> Table =>
    [
        0.258496, 357.967, 738531.58,
        0.240624, 646.1621, 503625.06,
        0.248458, 935.8985, 626586.68,
        0.217333, 1362.93, 301066.16,
        double.NaN, double.NaN, double.NaN,
        0.1371, 129.61033, 1205587.571,
        0.00804, 455.60507, 921007.6868,
        0.1534, 120.317, 1431801.544,
        0.00854, 506.08357, 1057330.39,
        0.18927, 293.45174, 1326526.313,
        0.00315, 782.69676, 983620.2527,
        0.1995, 296.13011, 1697867.709,
        0.0038, 838.90249, 1181947.044,
        0.00252, 439.44503, 590611.9011,
        0.00719, 455.85233, 753377.7308,
        -0.0024, 752.93946, 524337.6538,
        0.00376, 762.52696, 765103.0769,
    ];

    public static double Of(int curve, double lengthM)
    {
        var row = Table.Slice(3 * (curve - 1), 3);
        return ((((row[0] * lengthM) + row[1]) * lengthM) + row[2]) / 1e6;
    }
}

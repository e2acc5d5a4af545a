namespace Geotherm.Model.DistrictHeating;

/// <summary>
/// What a household uses in each US census division (GEOPHIRES-X's figures, from the EIA's residential survey).
/// </summary>
internal static class CensusDivision
{
    public const int MiddleAtlantic = 2, Mountain = 8;

    /// <summary>Each also answers to the codes of its states, so that a table's state column can set it.</summary>
    public static Choice[] Choices =>
    [
        Of(1, "new_england", "CT ME MA NH RI VT"),
        Of(2, "middle_atlantic", "NJ NY PA"),
        Of(3, "east_north_central", "IL IN MI OH WI"),
        Of(4, "west_north_central", "IA KS MN MO NE ND SD"), Of(5, "south_atlantic", "DE DC FL GA MD NC SC VA WV"),
        Of(6, "east_south_central", "AL KY MS TN"), Of(7, "west_south_central", "AR LA OK TX"),
        Of(8, "mountain", "AZ CO ID MT NV NM UT WY"), Of(9, "pacific", "AK CA HI OR WA"),
    ];

    private static ReadOnlySpan<double> Space => [2.773, 2.727, 2.65, 2.266, 2.583, 2.033, 2.872, 2.027, 1.845];

    private static ReadOnlySpan<double> HotWater => [13.56, 13.97, 14.24, 13.19, 10.35, 11.01, 10.35, 13.14, 12.41];

    public static double KwhPerDegreeDay(int division) => Space[division - 1];

    public static double HotWaterKwhPerDay(int division) => HotWater[division - 1];

    private static Choice Of(int code, string key, string states) => new(code, key) { Aliases = states.Split(' ') };
}

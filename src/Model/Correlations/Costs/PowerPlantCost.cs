using Geotherm.Model.Plants;

namespace Geotherm.Model.Costs;

/// <summary>Direct cost of a power plant per gross kW, in 2022 dollars (Beckers and McCabe 2019, fig. 4).</summary>
internal static class PowerPlantCost
{
    public static readonly FittedRange OrcRangeMw = new(10, 80), FlashRangeMw = new(5, 100);

    private const double EscalationTo2022 = 1.02 * 1.10;
    private const int RowLength = 4;

    // Double flash: the size in MW, then USD/kW as a quadratic in the inlet temperature.
    private static ReadOnlySpan<double> FlashTable =>
    [
        5, 4.8472e-2, -35.2186, 8447.4,
        10, 4.0604e-2, -29.3817, 6991.1,
        25, 3.2773e-2, -23.5519, 5526.3,
        50, 3.4716e-2, -23.8139, 5178.7,
        75, 3.5271e-2, -24.3962, 5197.2,
        100, 3.3908e-2, -23.489, 5023.8,
    ];

    public static double UsdPerKw(CycleType type, double inletC, double grossMw) => EscalationTo2022 * type switch
    {
        CycleType.SubcriticalOrc => SubcriticalOrc(inletC, grossMw),
        CycleType.SupercriticalOrc => 1.1 * SubcriticalOrc(inletC, grossMw),
        CycleType.SingleFlash => 0.8 * DoubleFlash(inletC, grossMw),
        _ => DoubleFlash(inletC, grossMw),
    };

    private static double SubcriticalOrc(double inletC, double grossMw)
    {
        double at15Mw = inletC < 150
            ? (((((-1.458333e-3 * inletC) + 0.76875) * inletC) - 134.7917) * inletC) + 10_075
            : 2231 - (2 * (inletC - 150));
        return at15Mw * Math.Pow(grossMw / 15, -0.06);
    }

    /// <summary>A power law between the two nearest tabulated sizes.</summary>
    private static double DoubleFlash(double inletC, double grossMw)
    {
        var rows = FlashTable;
        while (rows.Length > 2 * RowLength && grossMw >= rows[RowLength])
        {
            rows = rows[RowLength..];
        }

        double smaller = AtSize(rows, inletC), larger = AtSize(rows[RowLength..], inletC);
        return larger * Math.Pow(grossMw / rows[RowLength], Math.Log(larger / smaller) / Math.Log(rows[RowLength] / rows[0]));
    }

    private static double AtSize(ReadOnlySpan<double> row, double inletC) => (((row[1] * inletC) + row[2]) * inletC) + row[3];
}

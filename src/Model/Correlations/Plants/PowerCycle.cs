using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Plants;

internal enum CycleType
{
    SubcriticalOrc = 1,
    SupercriticalOrc,
    SingleFlash,
    DoubleFlash,
}

/// <summary>What a plant sells and, in cogeneration, in which order the water meets the two uses.</summary>
internal enum PlantLayout
{
    Electricity = 1,
    Heat,
    Topping,
    Bottoming,
    Parallel,
}

/// <summary>
/// Utilization efficiency and outlet temperature of a power plant, as quadratics in the inlet temperature that are
/// interpolated between three ambient temperatures (Beckers and McCabe 2019, fig. 2).
/// </summary>
internal readonly struct PowerCycle
{
    public static readonly FittedRange OrcRangeC = new(100, 200), FlashRangeC = new(180, 320), AmbientRangeC = new(5, 25);

    private const int RowLength = 6;

    private readonly Exergy _exergy;
    private readonly double _efficiency2, _efficiency1, _efficiency0, _outlet2, _outlet1, _outlet0;

    public PowerCycle(CycleType type, double ambientC)
    {
        AmbientC = ambientC;
        _exergy = new Exergy(ambientC);
        int row = ambientC < 15 ? 0 : 1;
        double share = (ambientC - 5 - (10 * row)) / 10;
        var rows = Table.Slice(((3 * ((int)type - 1)) + row) * RowLength, 2 * RowLength);
        _efficiency2 = double.Lerp(rows[0], rows[RowLength], share);
        _efficiency1 = double.Lerp(rows[1], rows[RowLength + 1], share);
        _efficiency0 = double.Lerp(rows[2], rows[RowLength + 2], share);
        _outlet2 = double.Lerp(rows[3], rows[RowLength + 3], share);
        _outlet1 = double.Lerp(rows[4], rows[RowLength + 4], share);
        _outlet0 = double.Lerp(rows[5], rows[RowLength + 5], share);
    }

    public double AmbientC { get; }

    // For each type, rows at 5, 15 and 25 °C: efficiency x², x, 1; outlet x², x, 1.
    private static ReadOnlySpan<double> Table =>
    [
        0, 2.746e-3, -8.3806e-2, 0, 0.0894, 55.6,
        0, 2.713e-3, -9.1841e-2, 0, 0.0894, 62.6,
        0, 2.676e-3, -0.1012, 0, 0.0894, 69.6,

        -1.55e-5, 7.604e-3, -0.378, 0, 0.02, 49.26,
        -1.499e-5, 7.4268e-3, -0.37915, 0, 0.02, 56.26,
        -1.55e-5, 7.55136e-3, -0.4041, 0, 0.02, 63.26,

        -4.27318e-7, 8.65629e-4, 0.178931, -1.11519e-3, 0.779126, -10.2242,
        -5.85412e-7, 9.68352e-4, 0.158056, -1.10232e-3, 0.783893, -5.17039,
        -7.78996e-7, 1.0923e-3, 0.133708, -1.08914e-3, 0.788562, -0.189707,

        -1.2e-6, 1.22731e-3, 0.226956, -7.70928e-4, 0.502466, 5.22091,
        -1.42165e-6, 1.3705e-3, 0.199847, -7.69455e-4, 0.509406, 11.6859,
        -1.66771e-6, 1.53079e-3, 0.169439, -7.67751e-4, 0.516356, 18.0798,
    ];

    /// <summary>Gross electricity per mass of water.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes WorkMjPerKg(Lanes inletC) =>
        _exergy.MjPerKg(inletC) * Lanes.MulAdd(Lanes.MulAdd(_efficiency2, inletC, _efficiency1), inletC, _efficiency0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes OutletC(Lanes inletC) => Lanes.MulAdd(Lanes.MulAdd(_outlet2, inletC, _outlet1), inletC, _outlet0);

    [MethodImpl(Lanes.Loop)]
    public void FillPower(double flowKgS, Series inletC, Series grossMw)
    {
        Span<Lanes> inlet = inletC.Blocks, gross = grossMw.Reset(inletC.Length);
        for (int i = 0; i < gross.Length; i++)
        {
            gross[i] = flowKgS * WorkMjPerKg(inlet[i]);
        }
    }

    [MethodImpl(Lanes.Loop)]
    public void FillOutlet(Series inletC, Series outletC)
    {
        Span<Lanes> inlet = inletC.Blocks, outlet = outletC.Reset(inletC.Length);
        for (int i = 0; i < outlet.Length; i++)
        {
            outlet[i] = OutletC(inlet[i]);
        }
    }
}

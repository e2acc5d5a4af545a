namespace Geotherm.Model.Costs;

/// <summary>Wells and exchangers of a district heating system, in M$ as their sources give them.</summary>
internal static class DistrictCosts
{
    /// <summary>Cornell's well cost curve as NREL's dGeo has it, with a price per metre for shallow wells.</summary>
    public static double Well(double depthM) => depthM < 500 ? 1146e-6 * depthM : (((1.72e-7 * depthM) + 2.3e-3) * depthM) - 0.62;

    /// <summary>Equal plate exchangers of 10 to 1,000 m², installed, by Turton's module costing.</summary>
    public static double PlateExchangers(double heatKw)
    {
        const double TransferKwPerM2K = 3.5,
            MeanDifferenceK = 5,
            BareModule = 0.96 + 1.21,
            Fees = 1.18,
            PlantIndexSince2001 = 584.6 / 397;
        double areaM2 = heatKw / (TransferKwPerM2K * MeanDifferenceK),
            units = Math.Ceiling(areaM2 / 1000),
            x = Math.Log10(Math.Max(10, areaM2 / units));
        return units * Math.Pow(10, 4.6656 - (0.1557 * x) + (0.1547 * x * x)) * BareModule * Fees * PlantIndexSince2001 / 1e6;
    }
}

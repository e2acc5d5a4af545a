using Geotherm.Model.Water;
using static Geotherm.Model.Getem.Imperial;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>A flash plant's cost by component, from correlations in 2002 dollars (Mines 2016, appendix A11).</summary>
internal static class FlashPlantCost
{
    private const double TransferBtuPerHourFt2F = 350, DropletMicrons = 200, LargestVesselFt2 = 300;

    private static readonly double MeanDifferenceF =
        CoolingTower.RiseF / Math.Log((CoolingTower.RiseF + CoolingTower.CondenserApproachF) / CoolingTower.CondenserApproachF);

    public static double DirectUsd(FlashPlant plant, Scenario scenario, double inletC, double flowKgS)
    {
        double grossKw = plant.GrossKj * flowKgS, condenserKw = plant.CondenserKj * flowKgS;
        double turbine = (2830 * Math.Pow(grossKw, 0.745)) + (3685 * Math.Pow(grossKw, 0.617));
        double exchangers = plant.IsDirectContact ? 0 : 102 * Math.Pow(AreaFt2(condenserKw), 0.85);
        double pumps = Pump(plant.PumpsKj.Cooling * flowKgS) + Pump(plant.PumpsKj.Condensate * flowKgS);
        double process = (plant.IsDirectContact ? condenserKw / MmbtuPerHourKw * ((1.25 * inletC) + 1480) : 0)
            + (7800 * Math.Pow(plant.RejectedKj * flowKgS / MmbtuPerHourKw, 0.8))
            + (115_000 * Math.Pow(scenario.Inputs[P.Sulfide] / 1e6 * flowKgS / PoundPerHourKgS, 0.58))
            + GasRemovalUsd(plant, flowKgS) + Vessels(plant.High, flowKgS) + Vessels(plant.Low, flowKgS);

        var prices = scenario.Prices;
        double equipment = (turbine * prices[PriceCategory.TurbineGenerator])
            + (exchangers * prices[PriceCategory.HeatExchangers])
            + (pumps * prices[PriceCategory.Pumps]) + (process * prices[PriceCategory.ProcessEquipment]);
        double escalation = equipment / (turbine + exchangers + pumps + process);

        // Other materials, site costs and labour, each as a share of the equipment in 2002.
        double materials = (8.65 * Math.Pow(inletC, -0.297)) - 1 + (16.177 * Math.Pow(inletC, -0.827));
        double labour = 61.843 * Math.Pow(inletC, -0.923);
        double multiplier = (labour * prices[PriceCategory.ConstructionLabor] / escalation)
            + (PowerPlant.Delivered * (1 + (materials * prices[PriceCategory.ProcessEquipment] / escalation)));
        return equipment * scenario.Inputs.Or(P.DirectMultiplier, multiplier);
    }

    private static double AreaFt2(double heatKw) => 1e6 * heatKw / MmbtuPerHourKw / (TransferBtuPerHourFt2F * MeanDifferenceF);

    /// <summary>In stainless steel.</summary>
    private static double Pump(double powerKw) => 2.35 * 1185 * Math.Pow(powerKw / HorsepowerKw, 0.767);

    private static double GasRemovalUsd(FlashPlant plant, double flowKgS)
    {
        var gas = plant.Gas;
        double vacuumKw = gas.VacuumPumpKj * flowKgS, supplyRatio = plant.High.KPa / gas.CondenserKPa;
        double usd = (vacuumKw < 5000 ? 70_000 * Math.Pow(vacuumKw, 0.34) : 7400 * Math.Pow(vacuumKw, 0.6))
            + (gas.Gas * flowKgS / PoundPerHourKgS
            * ((76 * Math.Pow(supplyRatio, -0.45)) + (43 * Math.Pow(supplyRatio / gas.PressureRatio, -0.63))))
            + Pump(plant.PumpsKj.GasCooling * flowKgS) + Pump(plant.PumpsKj.GasCondensate * flowKgS);
        foreach (double heatKj in gas.HeatKj)
        {
            // The gas lowers the heat transfer by a tenth.
            usd += 322 * Math.Pow(AreaFt2(heatKj * flowKgS) / 0.9, 0.72);
        }

        return usd;
    }

    /// <summary>Vessels three diameters high, wide enough for a droplet to fall against the steam.</summary>
    private static double Vessels(Separator separator, double flowKgS)
    {
        if (separator.Steam == 0)
        {
            return 0;
        }

        double psia = separator.KPa / PsiKPa;
        double settlingFtPerS = DropletMicrons * DropletMicrons * (0.01096 - (0.0009414 * Math.Log(psia))) / 60;
        double areaFt2 =
            separator.Steam * flowKgS / SteamTable.VapourKgPerM3(separator.TemperatureC) / (Foot * Foot * Foot) / settlingFtPerS;
        double count = Math.Ceiling(areaFt2 / LargestVesselFt2), eachFt2 = areaFt2 / count;
        double gallons = 3 * Math.Sqrt(4 * eachFt2 / Math.PI) * eachFt2 * Foot * Foot * Foot / GallonM3;
        return count * (psia < 75 ? 166.5 * Math.Pow(gallons, 0.625) : 110 * Math.Pow(gallons, 0.68));
    }
}

using Geotherm.Model.Water;
using static Geotherm.Model.Getem.Imperial;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Getem;

/// <summary>
/// Two steam ejectors and a vacuum pump, with equal pressure ratios and a condenser after each, that draw the gas out of the main
/// condenser (Mines 2016, appendix A11). Flows, heat and work are per kg of produced water.
/// </summary>
internal sealed class GasRemoval
{
    public const int Stages = 3;

    private const double WaterGPerMol = 18, GasGPerMol = 44, VacuumPumpEfficiency = 0.7, GasConstant = 8.314_462;

    private readonly double[] _heatKj = new double[Stages];

    public double Gas { get; private set; }

    public double CondenserKPa { get; private set; }

    public double PressureRatio { get; private set; }

    public double MotiveSteam { get; private set; }

    /// <summary>The vapour that leaves the main condenser with the gas, and what is left of it at the vent.</summary>
    public (double Drawn, double Vented) Vapour { get; private set; }

    public double VacuumPumpKj { get; private set; }

    /// <summary>The work of bringing the condensate of the stages to 1 atm, before pump losses.</summary>
    public double CondensateKj { get; private set; }

    /// <summary>The duty of each stage's condenser.</summary>
    public ReadOnlySpan<double> HeatKj => _heatKj;

    public void Size(double gasPpm, double condenserC, double steamC, double steamKPa)
    {
        double vapourKPa = WaterProperties.SaturationPressureKPa(condenserC), condenserK = condenserC + KelvinAtZeroC;
        double latentKj = SteamTable.VapourKjPerKg(condenserC) - SteamTable.LiquidKjPerKg(condenserC);
        double density = SteamTable.LiquidKgPerM3(condenserC);
        Gas = gasPpm / 1e6;
        CondenserKPa = vapourKPa + (((0.0000825 * gasPpm) + 0.15) * InchMercuryKPa);
        PressureRatio = Math.Cbrt(AtmosphereKPa / CondenserKPa);
        double areaFactor = (3.5879 * Math.Pow(PressureRatio, -2.1168)) + 0.1;
        double areaPower = -1.155 * Math.Pow(PressureRatio, -0.0453);
        double VapourAt(double totalKPa) => Gas * vapourKPa / (totalKPa - vapourKPa) * WaterGPerMol / GasGPerMol;

        (MotiveSteam, CondensateKj) = (0, 0);
        double suctionKPa = CondenserKPa;
        for (int stage = 0; stage < Stages; stage++, suctionKPa *= PressureRatio)
        {
            double dischargeKPa = suctionKPa * PressureRatio, vented = Gas + VapourAt(suctionKPa), steam = 0;
            double gPerMol = GasGPerMol + ((WaterGPerMol - GasGPerMol) * vapourKPa / suctionKPa);
            if (stage < Stages - 1)
            {
                // Fits to the ejector curves of Perry's handbook.
                double motiveRatio = suctionKPa / steamKPa, areaRatio = areaFactor * Math.Pow(motiveRatio, areaPower);
                double entrainment =
                    Math.Pow(motiveRatio, (2.9594 * Math.Pow(areaRatio, -0.8458)) + 0.99) * ((1.0035 * areaRatio) + 8.9374);
                steam = vented / (entrainment * Math.Sqrt((steamC + KelvinAtZeroC) * gPerMol / (condenserK * WaterGPerMol)));
            }
            else
            {
                double ventKgPerM3 = suctionKPa * gPerMol / (GasConstant * condenserK);
                VacuumPumpKj = vented * (dischargeKPa - suctionKPa) / (VacuumPumpEfficiency * ventKgPerM3);
            }

            double condensate = VapourAt(suctionKPa) + steam - VapourAt(dischargeKPa);
            _heatKj[stage] = condensate * latentKj;
            CondensateKj += condensate * Math.Max(0, AtmosphereKPa - dischargeKPa) / density;
            MotiveSteam += steam;
        }

        Vapour = (VapourAt(CondenserKPa), VapourAt(AtmosphereKPa));
    }
}

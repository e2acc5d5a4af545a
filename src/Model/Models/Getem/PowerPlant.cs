using Geotherm.Model.Water;
using static Geotherm.Model.UnitFactors;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>What the rest of GETEM needs to know of a binary or a flash plant.</summary>
internal abstract class PowerPlant(Scenario scenario)
{
    /// <summary>Tax and freight, on everything but labour.</summary>
    public const double Delivered = 1.10;

    private double _ambientK, _ambientKjPerKg, _ambientKjPerKgK;

    /// <summary>The brine effectiveness: net plant output per mass of produced water.</summary>
    public double NetKjPerKg { get; protected set; }

    public double AvailableKjPerKg { get; private set; }

    public double OutletC { get; protected set; }

    public double OutletKPa { get; protected set; }

    /// <summary>The share of the produced water that the cooling tower loses.</summary>
    public virtual double WaterLost => 0;

    /// <summary>Cooling water per mass of produced water.</summary>
    public virtual double CoolingWater => 0;

    /// <summary>The pressure that the wells must deliver; NaN if the plant does not flash.</summary>
    public virtual double FirstFlashKPa => double.NaN;

    protected Scenario Scenario => scenario;

    protected InputReader Inputs { get; } = scenario.Inputs;

    protected double InletC { get; private set; }

    /// <summary>Efficiency against that at design, as a quadratic in the Carnot efficiency against that at design.</summary>
    protected abstract (double Square, double Linear, double Constant) OffDesign { get; }

    /// <summary>Net output against that at design, once the water has cooled to a share of its temperature in °C.</summary>
    public double OutputShare(double temperatureShare)
    {
        double cooledC = InletC * temperatureShare;
        double carnot = (1 - (_ambientK / (cooledC + KelvinAtZeroC))) / (1 - (_ambientK / (InletC + KelvinAtZeroC)));
        var (square, linear, constant) = OffDesign;
        double efficiency = ((((square * carnot) + linear) * carnot) + constant) / (square + linear + constant);
        return Math.Max(0, efficiency) * AvailableKjPerKgAt(cooledC) / AvailableKjPerKg;
    }

    /// <summary>The installed cost in dollars, without contingency.</summary>
    public double CostUsd(double flowKgS) => Inputs.Has(P.PlantCostPerKw)
        ? Inputs[P.PlantCostPerKw] * NetKjPerKg * flowKgS
        : Inputs[P.PlantCostFactor] * DirectCostUsd(flowKgS) * (1 + (Inputs[P.PlantIndirect] / 100));

    /// <summary>Sets the plant's own outputs and guards.</summary>
    public abstract void Report(double plantMw);

    protected abstract double DirectCostUsd(double flowKgS);

    protected void SetTemperatures(double inletC, double ambientC)
    {
        // The dead state is at 1 atm, a little above the saturated liquid.
        double compressionKjPerKg =
            (Imperial.AtmosphereKPa - WaterProperties.SaturationPressureKPa(ambientC)) / SteamTable.LiquidKgPerM3(ambientC);
        (InletC, _ambientK) = (inletC, ambientC + KelvinAtZeroC);
        (_ambientKjPerKg, _ambientKjPerKgK) =
            (SteamTable.LiquidKjPerKg(ambientC) + compressionKjPerKg, SteamTable.LiquidKjPerKgK(ambientC));
        AvailableKjPerKg = AvailableKjPerKgAt(inletC);
    }

    protected double AvailableKjPerKgAt(double temperatureC) =>
        SteamTable.LiquidKjPerKg(temperatureC) - _ambientKjPerKg
            - (_ambientK * (SteamTable.LiquidKjPerKgK(temperatureC) - _ambientKjPerKgK));
}

using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.Getem.GetemFindings;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>
/// An air-cooled binary plant of any efficiency. Its four major components are priced for 10 MW in 2002, as functions of the
/// inlet temperature and the second-law efficiency, and then scaled (Mines 2016, appendix A11).
/// </summary>
internal sealed class BinaryPlant(Scenario scenario) : PowerPlant(scenario)
{
    private const double AmbientC = 10, BaseKw = 10_000, LargestTurbineKw = 11_186, UnavoidableLoss = 0.375;

    private static readonly double LargestTurbineUsd = 7400 * Math.Pow(LargestTurbineKw, 0.6);

    private double _silicaLimitC, _efficiency;

    // Each pair is a factor and the rate at which a cost grows with efficiency. Each scaling is an exponent of size, less one.
    private (double Factor, double Rate) _parasitic, _exchanger, _pump;
    private (double Floor, double LogFactor, double Power) _condenser;
    private double _turbineScaling, _exchangerScaling, _pumpScaling;

    /// <summary>The most that the cost correlations cover.</summary>
    public double HighestNetKjPerKg { get; private set; }

    protected override (double Square, double Linear, double Constant) OffDesign => (-10.956, 22.422, -10.466);

    /// <summary>False if the water is too cold for any plant.</summary>
    public bool Prepare(ProductionWell producer)
    {
        double t = producer.WellheadC;
        SetTemperatures(t, AmbientC);
        NetKjPerKg = double.NaN;
        OutletKPa = producer.DeliveryKPa - Inputs[P.PlantDrop];
        _silicaLimitC = Math.Max(AmbientC, Silica.LimitC(Scenario.ResourceC));
        HighestNetKjPerKg = ((1 - UnavoidableLoss) * AvailableKjPerKg) - Math.Max(0, AvailableKjPerKgAt(_silicaLimitC));
        if (!(HighestNetKjPerKg > 0 && t > _silicaLimitC))
        {
            Scenario.Outcome.Refuse(F.TooCold, t);
            return false;
        }

        double logT = Math.Log(t);
        _parasitic =
            (Cubic(t, -5.321e-8, 4.24483e-5, -0.00977366, 0.796648), Cubic(t, 5.52551e-6, -0.00296255, 0.49768132, -24.628893));
        _exchanger =
            ((2_163_827_753 * Math.Exp(-3.8105414 * logT)) + 5.95, Cubic(t, 4.24462e-6, -0.002356472, 0.4275955, -22.09917));
        _pump = (Cubic(t, 0, 0.0006714, -0.25379, 32.06071), Cubic(t, 0, -0.0001977, 0.0559291, -0.3329714));
        _condenser = (
            (11_568_490 * Math.Exp(-2.35092 * logT)) + 47, Cubic(t, 5.65748e-6, -0.001200635, 0.005950211, 15.52712),
            Math.Exp(Cubic(t, -2.54939e-7, 0.000277465, -0.05107826, 3.584261)));
        _turbineScaling = Cubic(t, 0, -2.0218e-6, 0.000358909, 0.6642) - 1;
        _exchangerScaling = Cubic(t, 0, 2.0145e-6, -0.000760473, 1.01216) - 1;
        _pumpScaling = Cubic(t, 3.872e-7, -0.00019008, 0.029802, -0.7779) - 1;
        return true;
    }

    /// <summary>Chooses the brine effectiveness. A more efficient plant sends colder water back.</summary>
    public void Design(double netKjPerKg)
    {
        (NetKjPerKg, _efficiency) = (netKjPerKg, netKjPerKg / AvailableKjPerKg);
        double outletK = (InletC + KelvinAtZeroC) * (1 - (((0.002954 * InletC) + 0.121503) * _efficiency));
        OutletC = Math.Max(_silicaLimitC, outletK - KelvinAtZeroC);
    }

    public override void Report(double plantMw)
    {
        var outcome = Scenario.Outcome;
        outcome.Check(F.BinaryEfficiency, NetKjPerKg / HighestNetKjPerKg);
        outcome.Check(F.BinarySize, plantMw);
        if (_efficiency >= 1)
        {
            outcome.Refuse(F.BeyondSecondLaw, NetKjPerKg / Imperial.WattHourPerPoundKjPerKg,
                AvailableKjPerKg / Imperial.WattHourPerPoundKjPerKg, _efficiency - 1);
        }
    }

    protected override double DirectCostUsd(double flowKgS)
    {
        var prices = Scenario.Prices;

        // In 2002 dollars per net kW of a 10 MW plant.
        double grossKw = BaseKw * (1 + (_parasitic.Factor * Math.Exp(_parasitic.Rate * _efficiency)));
        double turbineUsd = grossKw < LargestTurbineKw ? 7400 * Math.Pow(grossKw, 0.6)
            : LargestTurbineUsd * grossKw / LargestTurbineKw;
        double turbine = (turbineUsd + (1800 * Math.Pow(grossKw, 0.67))) / BaseKw;
        double condenser = _condenser.Floor + Math.Exp(_condenser.LogFactor + (_condenser.Power * Math.Log(_efficiency)));
        double exchanger = _exchanger.Factor * Math.Exp(_exchanger.Rate * _efficiency);
        double pump = _pump.Factor * Math.Exp(_pump.Rate * _efficiency);
        double in2002 = turbine + condenser + exchanger + pump;

        turbine *= prices[PriceCategory.TurbineGenerator];
        condenser *= prices[PriceCategory.HeatExchangers];
        exchanger *= prices[PriceCategory.HeatExchangers];
        pump *= prices[PriceCategory.Pumps];
        double escalation = (turbine + condenser + exchanger + pump) / in2002;

        double plantKw = NetKjPerKg * flowKgS, logSize = Math.Log(plantKw / (Inputs[P.Modules] * BaseKw));
        double equipment = (logSize < 0 ? turbine * Math.Exp(_turbineScaling * logSize) : turbine) + condenser
            + (exchanger * Math.Exp(_exchangerScaling * logSize)) + (pump * Math.Exp(_pumpScaling * logSize));

        // Steel, other materials, site costs and labour with its fringe, each as a share of the equipment in 2002.
        double materials = 1
            + (((0.22 * prices[PriceCategory.Steel]) + ((0.48 + 0.25) * prices[PriceCategory.ProcessEquipment])) / escalation);
        double labour = 0.27 * 1.45 * prices[PriceCategory.ConstructionLabor] / escalation;
        double multiplier = (labour + (Delivered * materials)) * 1.02875 * Math.Pow(plantKw / 1000, -0.01226);
        return plantKw * equipment * Inputs.Or(P.DirectMultiplier, multiplier);
    }

    private static double Cubic(double x, double cube, double square, double linear, double constant) =>
        (((((cube * x) + square) * x) + linear) * x) + constant;
}

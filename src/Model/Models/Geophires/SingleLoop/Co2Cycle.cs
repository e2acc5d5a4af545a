using Geotherm.Model.Loops;
using Geotherm.Model.Numerics;
using E = Geotherm.Model.Geophires.SingleLoop.SingleLoopEntries;
using F = Geotherm.Model.Geophires.SingleLoop.SingleLoopFindings;

namespace Geotherm.Model.Geophires.SingleLoop;

/// <summary>Electricity from the loop's own CO2: a turbine, an air cooler, a compressor and a second air cooler.</summary>
internal sealed class Co2Cycle(InputReader inputs, Outcome outcome)
{
    private const double ColdestExhaustC = 37, ColdestCooledC = 32, CoolingStepK = 0.5, FanKwPerKgS = 0.25;

    private readonly Series _exhaustJPerKg = new(), _exhaustC = new();
    private double _turbine, _generator, _compressor, _preCoolingK, _lowPa;

    // J/kg/K at ten temperatures, evenly spaced from 0 to 100 °C.
    private static ReadOnlySpan<double> AirHeatCapacities =>
        [1005.658, 1005.877, 1006.193, 1006.606, 1007.119, 1007.733, 1008.449, 1009.269, 1010.192, 1011.221];

    private static FluidTable Table => FluidTable.CarbonDioxide;

    public void Read()
    {
        (_turbine, _generator) = (inputs[E.TurbineEfficiency], inputs[E.GeneratorEfficiency]);
        (_compressor, _preCoolingK) = (inputs[E.CompressorEfficiency], inputs[E.PreCooling]);
        _lowPa = 1e5 * inputs[E.TurbineOutletPressure];
    }

    /// <summary>Fills in the plant's output, or gives a verdict.</summary>
    public void Run(in LoopDesign design, LoopHistory loop, double airC, Span<double> powerMw)
    {
        if (design.InletC <= ColdestCooledC)
        {
            outcome.Refuse(F.InletTooCold, design.InletC, ColdestCooledC, 0.01 * (1 + ColdestCooledC - design.InletC));
            return;
        }

        double coldestC = Expand(loop);
        if (!(coldestC > ColdestExhaustC))
        {
            outcome.Refuse(F.ExhaustTooCold, shortfall: double.IsNaN(coldestC) ? 0.1 : 0.01 * (ColdestExhaustC - coldestC));
            return;
        }

        double cooledC = PreCooledC(coldestC - _preCoolingK, loop.InletJPerKg);
        var (cooled, compressed) = Compress(cooledC);
        if (Math.Min(cooledC, design.InletC) <= airC)
        {
            outcome.Refuse(F.AirTooWarm, airC, Math.Min(cooledC, design.InletC), shortfall: 0.05);
            return;
        }

        // What the compressor leaves above the inlet's enthalpy is cooled away; what it leaves short is heated electrically.
        double excess = compressed - loop.InletJPerKg, compressedC = Table.At(LoopDesign.InletPa, compressed).TemperatureC;
        double afterAir = excess > 0 ? AirPerKg(excess, (compressedC + design.InletC) / 2, airC) : 0;
        double leastMw = double.PositiveInfinity;
        for (int i = 0; i < powerMw.Length; i++)
        {
            double work = (_generator * (loop.OutletJPerKg[i] - _exhaustJPerKg[i])) - (compressed - cooled)
                - Math.Max(0, -excess);
            double air = afterAir + AirPerKg(Math.Max(0, _exhaustJPerKg[i] - cooled), (_exhaustC[i] + cooledC) / 2, airC);
            powerMw[i] = design.FlowKgS * ((work / 1000) - (FanKwPerKgS * air)) / 1000;
            leastMw = Math.Min(leastMw, powerMw[i]);
        }

        if (!(leastMw >= 0))
        {
            outcome.Refuse(F.NoCo2Power, 1000 * leastMw, shortfall: -leastMw / design.FlowKgS);
        }
    }

    /// <summary>The kg of air that carry off the heat of 1 kg of CO2.</summary>
    private static double AirPerKg(double heatJPerKg, double leavingC, double airC)
    {
        double place = Math.Clamp((leavingC + airC) / 2 * 0.09, 0, 9);
        int below = Math.Clamp((int)place, 0, 8);
        return heatJPerKg
            / (double.Lerp(AirHeatCapacities[below], AirHeatCapacities[below + 1], place - below) * (leavingC - airC));
    }

    /// <summary>Fills in the turbine's exhaust and returns its lowest temperature; NaN if it condenses.</summary>
    private double Expand(LoopHistory loop)
    {
        _exhaustJPerKg.Fill(loop.OutletC.Length, 0);
        _exhaustC.Fill(loop.OutletC.Length, 0);
        double coldestC = double.PositiveInfinity, idealWork = 0;
        for (int i = 0; i < _exhaustC.Length; i++)
        {
            double enthalpy = loop.OutletJPerKg[i], entropy = Table.EntropyJPerKgK(loop.OutletPa[i], enthalpy);
            idealWork = enthalpy - Table.EnthalpyAtEntropy(_lowPa, entropy, enthalpy - idealWork);
            _exhaustJPerKg.Values[i] = enthalpy - (_turbine * idealWork);
            coldestC = Math.Min(coldestC, _exhaustC.Values[i] = Table.At(_lowPa, _exhaustJPerKg[i]).TemperatureC);
        }

        return coldestC;
    }

    /// <summary>
    /// GEOPHIRES-X cools by half kelvins until it passes 32 °C or the compressor falls short of the inlet's enthalpy, and then
    /// goes one step back. Both tests are monotonic, so bisection finds the same step.
    /// </summary>
    private double PreCooledC(double startC, double inletJPerKg)
    {
        int passes = -1, fails = Math.Max(0, (int)Math.Floor((startC - ColdestCooledC) / CoolingStepK) + 1);
        while (fails - passes > 1)
        {
            int middle = (passes + fails) / 2;
            (passes, fails) =
                Compress(startC - (CoolingStepK * middle)).After >= inletJPerKg ? (middle, fails) : (passes, middle);
        }

        return startC - (CoolingStepK * passes);
    }

    /// <summary>The enthalpies around the compressor. Its inlet, near the critical point, takes the full equation.</summary>
    private (double Before, double After) Compress(double cooledC)
    {
        var cooled = Table.Fluid.At(_lowPa, cooledC);
        double guess = cooled.EnthalpyJPerKg + (0.7 * (LoopDesign.InletPa - _lowPa) / cooled.DensityKgPerM3);
        double ideal = Table.EnthalpyAtEntropy(LoopDesign.InletPa, cooled.EntropyJPerKgK, guess);
        return (cooled.EnthalpyJPerKg, cooled.EnthalpyJPerKg + ((ideal - cooled.EnthalpyJPerKg) / _compressor));
    }
}

using Geotherm.Model.CarbonDioxide;
using Geotherm.Model.Water;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Loops;

/// <summary>What the balances of a loop need to know of a fluid at one temperature and pressure.</summary>
internal readonly record struct FluidState(
    double TemperatureC, double DensityKgPerM3, double EnthalpyJPerKg, double EntropyJPerKgK, double HeatCapacityJPerKgK);

/// <summary>A fluid by its full equations. <see cref="FluidTable"/> gives the same faster.</summary>
internal abstract class WorkingFluid(double coldestC, double hottestC)
{
    /// <summary>An apparent heat capacity above this is the jump of enthalpy on boiling.</summary>
    private const double BoilingJPerKgK = 5e6;

    public static WorkingFluid Water { get; } = new PureWater();

    public static WorkingFluid CarbonDioxide { get; } = new PureCarbonDioxide();

    public abstract FluidState At(double pressurePa, double temperatureC);

    public abstract (double ViscosityPaS, double ConductivityWPerMK) Transport(in FluidState state);

    /// <summary>Null where there are two phases, or steam, and beyond the temperatures of the equations.</summary>
    public FluidState? AtEnthalpy(double pressurePa, double enthalpyJPerKg)
    {
        double lowC = coldestC, highC = hottestC, lowH = double.NaN, highH = double.NaN, lastStep = double.PositiveInfinity;
        double temperatureC = Math.Clamp(RoughTemperatureC(pressurePa, enthalpyJPerKg), lowC, highC);
        for (int iteration = 0; iteration < 100 && lowC < highC && !(highH - lowH > BoilingJPerKgK * (highC - lowC)); iteration++)
        {
            var state = At(pressurePa, temperatureC);
            double step = (enthalpyJPerKg - state.EnthalpyJPerKg) / state.HeatCapacityJPerKgK;
            if (Math.Abs(step) < 1e-7)
            {
                return IsSteam(pressurePa, state) ? null : state;
            }

            (lowC, lowH, highC, highH) = step > 0
                ? (temperatureC, state.EnthalpyJPerKg, highC, highH)
                : (lowC, lowH, temperatureC, state.EnthalpyJPerKg);

            // Newton's steps can circle round a peak of heat capacity, so once the root is bracketed each must halve.
            double next = Math.Clamp(temperatureC + step, lowC, highC);
            bool isStuck = !double.IsNaN(highH - lowH) && !(next > lowC && next < highC && Math.Abs(step) < lastStep / 2);
            (temperatureC, lastStep) = (isStuck ? (lowC + highC) / 2 : next, Math.Abs(step));
        }

        return null;
    }

    protected abstract double RoughTemperatureC(double pressurePa, double enthalpyJPerKg);

    protected virtual bool IsSteam(double pressurePa, in FluidState state) => false;

    private sealed class PureWater() : WorkingFluid(-20, 800)
    {
        public override FluidState At(double pressurePa, double temperatureC)
        {
            var state = StablePhase.At(temperatureC, pressurePa / 1000);
            return new(temperatureC, state.DensityKgPerM3, state.EnthalpyJPerKg, state.EntropyJPerKgK, state.HeatCapacityJPerKgK);
        }

        public override (double, double) Transport(in FluidState state)
        {
            var water = Iapws95.At(state.TemperatureC, state.DensityKgPerM3);
            return (water.ViscosityPaS, Iapws2011Conductivity.WPerMK(water));
        }

        protected override double RoughTemperatureC(double pressurePa, double enthalpyJPerKg) =>
            (enthalpyJPerKg - (8e-4 * pressurePa)) / 4200;

        protected override bool IsSteam(double pressurePa, in FluidState state) =>
            pressurePa < 1000 * Iapws95.CriticalPressureKPa && state.DensityKgPerM3 < Iapws95.CriticalDensityKgPerM3;
    }

    private sealed class PureCarbonDioxide() : WorkingFluid(SpanWagner1996.TripleTemperatureK - KelvinAtZeroC, 800)
    {
        public override FluidState At(double pressurePa, double temperatureC)
        {
            var state = SpanWagner1996.AtPressure(temperatureC + KelvinAtZeroC, pressurePa);
            return new(temperatureC, state.DensityKgPerM3, state.EnthalpyJPerKg, state.EntropyJPerKgK, state.HeatCapacityJPerKgK);
        }

        public override (double, double) Transport(in FluidState state)
        {
            double temperatureK = state.TemperatureC + KelvinAtZeroC, density = state.DensityKgPerM3;
            return (Fenghour1998Viscosity.PaS(temperatureK, density), Scalabrin2006Conductivity.WPerMK(temperatureK, density));
        }

        protected override double RoughTemperatureC(double pressurePa, double enthalpyJPerKg) => 160 + (enthalpyJPerKg / 1900);
    }
}

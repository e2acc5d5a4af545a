using Geotherm.Model.Plants;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>Whether the wells of an open loop can do what GEOPHIRES-X assumes of them. No cost depends on it.</summary>
internal sealed class WellChecks(InputReader inputs, Outcome outcome)
{
    /// <summary>
    /// How far GETEM's condenser is above the air: the tower's approach, the water's rise and its own approach.
    /// </summary>
    private const double CondenserOverAirC = (5 + 20 + 7.5) / 1.8;

    private const double HottestLiquidC = 373;

    /// <param name="bottomKPa">The highest pressure at the bottom of an injection well.</param>
    /// <param name="depthM">Its depth.</param>
    public void Injection(double bottomKPa, double depthM)
    {
        double gradientKPaPerM = bottomKPa / depthM;
        if (outcome.Detail >= Detail.AllOutputs && double.IsFinite(gradientKPaPerM))
        {
            outcome.Set(ReportEntries.InjectionGradient, gradientKPaPerM);
        }

        PricedEntries.Limits.CheckInjection(inputs, outcome, gradientKPaPerM);
        if (gradientKPaPerM > FractureGradient.UsualKPaPerM && !inputs.Has(P.FractureGradient))
        {
            outcome.Note(F.Fracturing, gradientKPaPerM, FractureGradient.UsualKPaPerM);
        }
    }

    /// <summary>GETEM's check of a flash plant's wells, when they are at their hottest.</summary>
    public void SelfFlow(in Project project, ReservoirStage reservoir, double wellheadC, double reservoirKPa)
    {
        // Water past its critical point has a guard of its own. A priced search still needs a reason not to narrow the well.
        bool isLiquid = wellheadC < HottestLiquidC;
        if (!(wellheadC > 0) || (!isLiquid && inputs.Departure is null))
        {
            return;
        }

        wellheadC = Math.Min(wellheadC, HottestLiquidC);
        double boilingKPa = WaterProperties.SaturationPressureKPa(wellheadC);
        double liquidKPa = Math.Max(reservoir.WaterPressureKPa, 1.01 * boilingKPa);
        double density = WaterProperties.DensityKgPerM3(wellheadC, liquidKPa);
        double weightKPaPerM = WellColumns.HeadKPaPerKgM2 * density;
        double frictionKPaPerM = new Colebrook(project.FlowPerWellKgS, project.ProducerDiameterM)
            .GradientKPaPerM(density, WaterProperties.ViscosityPaS(wellheadC, liquidKPa));
        double bottomKPa = reservoirKPa - (IndexPumping.KPaPerBar * project.FlowPerWellKgS / inputs.Peek(P.ProductivityIndex));
        double boilingDepthM = reservoir.DepthM - ((bottomKPa - boilingKPa) / (weightKPaPerM + frictionKPaPerM));
        double leftKPa = Mines2016UnpumpedWell.WellheadKPa(wellheadC, boilingKPa, boilingDepthM, weightKPaPerM, frictionKPaPerM);

        var (firstC, _) = Mines2016Flash.Temperatures(
            wellheadC, inputs.Peek(P.AmbientTemperature) + CondenserOverAirC, project.Cycle == CycleType.DoubleFlash);
        double neededKPa = WaterProperties.SaturationPressureKPa(firstC), lackingKPa = neededKPa - leftKPa;
        if (lackingKPa > 0 && isLiquid)
        {
            outcome.Note(F.CannotFlow, Math.Max(0, leftKPa), neededKPa);
        }

        if (inputs.Departure is { } departure)
        {
            outcome.CheckAgainst(PricedEntries.Unpumped, lackingKPa, departure.OwnOrNone(Fact.UnpumpedShortfall, lackingKPa));
        }
    }
}

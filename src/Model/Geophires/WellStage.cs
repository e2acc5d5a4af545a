using Geotherm.Model.Numerics;
using Geotherm.Model.Reservoirs;
using Geotherm.Model.Wells;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>Cooling on the way up the production wells, and redrilling when the water gets too cold.</summary>
internal sealed class WellStage(InputReader inputs, Outcome outcome)
{
    private readonly Series _dropC = new();

    public Series ProducedC { get; } = new();

    public SeriesSummary Produced { get; private set; }

    /// <summary>The temperature at which the well's density and viscosity are taken.</summary>
    public Series ColumnC { get; } = new();

    public SeriesSummary Column { get; private set; }

    public int Redrillings { get; private set; }

    public void Run(in Project project, ReservoirStage reservoir)
    {
        FillDrop(project, reservoir);
        ProducedC.SetToSum(-1, _dropC, reservoir.OutletC);
        Produced = ProducedC.Summarize();
        Redrill(reservoir.OutletC);

        // The drop is not restarted with the field, as in GEOPHIRES-X.
        ColumnC.SetToSum(-0.25, _dropC, reservoir.OutletC);
        Column = ColumnC.Summarize();
        outcome.Check(F.Overcooled, reservoir.OutletC.Summarize().Min - reservoir.InletC);
        outcome.Set(O.ProductionTemperature, Produced.Mean);
        O.TemperatureCourse.Set(outcome, ProducedC, Produced);
        outcome.Set(O.Redrillings, Redrillings);
        if (outcome.Detail == Detail.Profiles)
        {
            outcome.Record("reservoir_temperature", "Reservoir outlet", "degC", reservoir.Grid.Years, reservoir.OutletC);
            outcome.Record("production_temperature", "Wellhead", "degC", reservoir.Grid.Years, ProducedC);
        }
    }

    private void FillDrop(in Project project, ReservoirStage reservoir)
    {
        if (!inputs.IsOn(P.Ramey))
        {
            _dropC.Fill(project.Steps, inputs[P.WellboreDrop]);
            return;
        }

        var ramey = new Ramey(
            new Rock(inputs[P.RockConductivity], reservoir.RockHeatJPerM3K), reservoir.RockC, reservoir.MeanGradientCPerM,
            reservoir.DepthM, project.ProducerDiameterM, project.FlowPerWellKgS * reservoir.WaterHeatCapacity,
            project.Utilization);
        ramey.FillDrop(reservoir.Grid, reservoir.OutletC, _dropC);
    }

    private void Redrill(Series outletC)
    {
        Redrillings = 0;
        double thresholdC = (1 - inputs[P.MaxDrawdown]) * ProducedC[0];
        int period = Produced.Min < thresholdC ? Redrilling.FirstBelow(ProducedC, thresholdC) : 0;
        if (period > 0)
        {
            Redrillings = ProducedC.Length / period;
            Redrilling.Restart(ProducedC, period);
            Redrilling.Restart(outletC, period);
            Produced = ProducedC.Summarize();
        }
    }
}

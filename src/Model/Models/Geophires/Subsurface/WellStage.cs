using Geotherm.Model.Geophires.ClosedLoop;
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
    private readonly Series _dropC = new(), _unrepeatedC = new();
    private int _rehearsedRedrillings;

    public Series ProducedC { get; } = new();

    public SeriesSummary Produced { get; private set; }

    /// <summary>The temperature at which the well's density and viscosity are taken.</summary>
    public Series ColumnC { get; } = new();

    public SeriesSummary Column { get; private set; }

    public int Redrillings { get; private set; }

    /// <summary>Fills in the produced temperature as a first guess, and leaves the reservoir as it was.</summary>
    public void Rehearse(in Project project, ReservoirStage reservoir)
    {
        _unrepeatedC.SetToLine(1, reservoir.OutletC, 0);
        Produce(project, reservoir);
        _rehearsedRedrillings = Redrillings;
        reservoir.OutletC.SetToLine(1, _unrepeatedC, 0);
    }

    public void Run(in Project project, ReservoirStage reservoir)
    {
        Produce(project, reservoir);
        if (project.HeatUse == HeatUse.District && Redrillings == 0)
        {
            // GEOPHIRES-X keeps the count of its first pass.
            Redrillings = _rehearsedRedrillings;
        }

        // The drop is not restarted with the field, as in GEOPHIRES-X.
        ColumnC.SetToSum(-0.25, _dropC, reservoir.OutletC);
        Column = ColumnC.Summarize();
        outcome.Check(F.Overcooled, reservoir.OutletC.Summarize().Min - reservoir.InletC);
        outcome.Set(O.ProductionTemperature, Produced.Mean);
        O.TemperatureCourse.Set(outcome, ProducedC, Produced);
        outcome.Set(O.Redrillings, Redrillings);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(ReportEntries.WellCooling, _dropC.Summarize().Mean);
        }

        if (outcome.KeepsSeries)
        {
            outcome.Record(PlantSeries.ReservoirTemperature, reservoir.Grid.Years, reservoir.OutletC);
            outcome.Record(PlantSeries.ProductionTemperature, reservoir.Grid.Years, ProducedC);
        }
    }

    private void Produce(in Project project, ReservoirStage reservoir)
    {
        FillDrop(project, reservoir);
        ProducedC.SetToSum(-1, _dropC, reservoir.OutletC);
        Produced = ProducedC.Summarize();
        Redrillings = 0;
        if (reservoir.IsRedrilled)
        {
            Redrill(reservoir.OutletC);
        }
    }

    private void FillDrop(in Project project, ReservoirStage reservoir)
    {
        // Slender-body theory has already followed the water up the well.
        if (reservoir.Loop is SlenderStage || !inputs.IsOn(P.Ramey))
        {
            _dropC.Fill(project.Steps, reservoir.Loop is SlenderStage ? 0 : inputs[P.WellboreDrop]);
            return;
        }

        var ramey = new Ramey(
            new Rock(inputs[P.RockConductivity], reservoir.RockHeatJPerM3K), reservoir.RockC, reservoir.Resource.GradientCPerM,
            reservoir.Resource.HeatLossM, project.ProducerDiameterM, project.FlowPerWellKgS * reservoir.WaterHeatCapacity,
            project.Utilization);
        ramey.FillDrop(reservoir.Grid, reservoir.OutletC, _dropC);
    }

    private void Redrill(Series outletC)
    {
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

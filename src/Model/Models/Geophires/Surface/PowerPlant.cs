using Geotherm.Model.Numerics;
using Geotherm.Model.Plants;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>Electricity from an ORC or flash plant, by time step and by year.</summary>
internal sealed class PowerPlant(InputReader inputs, Outcome outcome)
{
    public Series GrossMw { get; } = new();

    public SeriesSummary Gross { get; private set; }

    public Series NetMw { get; } = new();

    public Series NetKwh { get; } = new();

    public double PeakInletC { get; private set; }

    /// <summary>Filled only in topping cogeneration.</summary>
    public Series OutletC { get; } = new();

    public double LeastOutletC { get; private set; }

    public void Run(in Project project, TimeGrid grid, WellStage wells, PumpingStage pumping)
    {
        var cycle = new PowerCycle(project.Cycle!.Value, inputs[P.AmbientTemperature]);
        var inlet = Convert(project, cycle, wells);

        // The outlet curves are concave, so their least value is at one end of the inlet range.
        (PeakInletC, LeastOutletC) = (inlet.Max, Math.Min(cycle.OutletC(inlet.Min).First, cycle.OutletC(inlet.Max).First));
        NetMw.SetToSum(-1, pumping.PowerMw, GrossMw);
        Gross = GrossMw.Summarize();
        var net = NetMw.Summarize();
        double netKwh = AnnualEnergy.Fill(NetMw, project.StepsPerYear, KwhPerMwYear * project.Utilization, NetKwh);
        if (!(Gross.Mean > 0) || inlet.Max <= cycle.AmbientC)
        {
            outcome.Refuse(F.NoGrossPower, inlet.Mean);
        }
        else if (!(netKwh > 0 && net.Mean > 0))
        {
            outcome.Refuse(
                F.PumpsExceedPlant, pumping.Power.Mean, Gross.Mean, shortfall: Math.Abs(1 - (Gross.Mean / pumping.Power.Mean)));
        }

        outcome.Check(project.IsFlash ? F.FlashTemperature : F.OrcTemperature, inlet.Min, inlet.Max);
        outcome.Check(F.Ambient, cycle.AmbientC);
        outcome.Check(F.NetPower, net.Min, net.Max);
        outcome.Set(O.NetPower, net.Mean);
        outcome.Set(O.GrossPower, Gross.Mean);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            Report(project, grid, net, netKwh);
        }
    }

    /// <summary>Fills in the gross power, and returns the temperatures at which the water enters.</summary>
    private SeriesSummary Convert(in Project project, in PowerCycle cycle, WellStage wells)
    {
        if (project.Layout == PlantLayout.Bottoming)
        {
            double inletC = inputs[P.BottomingTemperature], hottestC = wells.Produced.Max;
            if (hottestC < inletC)
            {
                outcome.Refuse(F.BelowBottoming, hottestC, inletC, shortfall: (inletC - hottestC) / 100);
            }

            GrossMw.Fill(project.Steps, project.FlowKgS * cycle.WorkMjPerKg(inletC).First);
            return new SeriesSummary(inletC, inletC, inletC);
        }

        double share = project.Layout == PlantLayout.Parallel ? 1 - inputs[P.ChpFraction] : 1;
        cycle.FillPower(project.FlowKgS * share, wells.ProducedC, GrossMw);
        if (project.Layout == PlantLayout.Topping)
        {
            cycle.FillOutlet(wells.ProducedC, OutletC);
        }

        return wells.Produced;
    }

    private void Report(in Project project, TimeGrid grid, SeriesSummary net, double netKwh)
    {
        double grossMw = AnnualEnergy.LifetimeMean(GrossMw, Gross.Mean, project.StepsPerYear);
        O.NetPowerCourse.Set(outcome, NetMw, net);
        O.GrossPowerCourse.Set(outcome, GrossMw, Gross);
        outcome.Set(O.AnnualNet, netKwh / project.Years / KwhPerGwh);
        outcome.Set(O.AnnualGross, grossMw * KwhPerMwYear * project.Utilization / KwhPerGwh);
        if (outcome.KeepsSeries)
        {
            outcome.Record(PlantSeries.GrossPower, grid.Years, GrossMw);
            outcome.Record(PlantSeries.NetPower, grid.Years, NetMw);
        }
    }
}

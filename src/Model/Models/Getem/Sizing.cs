using Geotherm.Model.Costs;
using O = Geotherm.Model.Getem.GetemOutputs;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>
/// The flow, the plant size and the wells that give the sales, for one plant design (Mines 2016, section 1.2.2.1).
/// </summary>
internal sealed class Sizing(Scenario scenario)
{
    private readonly InputReader _inputs = scenario.Inputs;

    public ProductionWell Producer { get; } = new(scenario);

    public InjectionWell Injector { get; } = new(scenario);

    public WellField Field { get; } = new(scenario);

    /// <summary>Per kg produced.</summary>
    public double PumpingKjPerKg { get; private set; }

    /// <summary>False if the pumps leave nothing to sell; the field is then sized as if they were free.</summary>
    public bool Sells { get; private set; }

    /// <summary>What a failed well of each kind takes.</summary>
    public (double Producer, double Injector) FailedKgS { get; private set; }

    public double FlowKgS { get; private set; }

    public double MakeupKgS { get; private set; }

    public double PlantKw { get; private set; }

    public double SalesKw { get; private set; }

    public double InjectionHp { get; private set; }

    /// <summary>The successful production wells that carry the flow, without spares.</summary>
    public double WorkingProducers => FlowKgS / scenario.FlowPerWellKgS;

    public (WellCount Producers, WellCount Injectors) Wells { get; private set; }

    /// <summary>The part of the field that is proven before the power purchase agreement.</summary>
    public (WellCount Producers, WellCount Injectors) WellsBeforePpa { get; private set; }

    public void Prepare()
    {
        Producer.Prepare();
        Injector.Prepare(Producer);
        Field.Prepare();
    }

    public void Size(PowerPlant plant)
    {
        // An EGS is a closed circuit: the injectors' pressure drives the producers, and every loss is made up.
        Injector.Inject(plant.OutletC, plant.OutletKPa);
        Producer.Lift(scenario.IsEgs ? Injector.ReservoirExcessKPa : 0);
        double returned = 1 - Math.Min(1, plant.WaterLost);
        double injected = scenario.IsEgs ? 1 / (1 - _inputs[P.WaterLoss]) : scenario.IsFlash && _inputs.IsOn(P.MakeupWater) ? 1
            : returned;
        PumpingKjPerKg = Producer.PumpingKjPerKg + (injected * Injector.PumpingKjPerKg);

        Sells = plant.NetKjPerKg > PumpingKjPerKg;
        double salesKjPerKg = Sells ? plant.NetKjPerKg - PumpingKjPerKg : plant.NetKjPerKg;
        FlowKgS = scenario.TotalFlowKgS(salesKjPerKg);
        (PlantKw, SalesKw, MakeupKgS) = (plant.NetKjPerKg * FlowKgS, salesKjPerKg * FlowKgS, (injected - returned) * FlowKgS);
        InjectionHp = injected * FlowKgS * Injector.PumpingKjPerKg * PumpCost.HorsepowerPerMw / 1000;

        FailedKgS = Field.UsesFailures ? Injector.FailedWellFlowsKgS(Producer) : default;
        double proven = _inputs[P.PpaCapacity];
        Wells = Field.Count(WorkingProducers + _inputs[P.SpareWells], injected * FlowKgS, FailedKgS);
        WellsBeforePpa = Field.Count(proven * WorkingProducers, proven * injected * FlowKgS, FailedKgS);
    }

    public void Report(PowerPlant plant)
    {
        var outcome = scenario.Outcome;
        Producer.Report(plant.FirstFlashKPa);
        Injector.Report();
        Field.Report(WorkingProducers);
        plant.Report(PlantKw / 1000);
        outcome.Set(O.PowerSales, SalesKw / 1000);
        outcome.Set(O.PlantSize, PlantKw / 1000);
        outcome.Set(O.PumpingPower, PumpingKjPerKg * FlowKgS / 1000);
        outcome.Set(O.BrineEffectiveness, plant.NetKjPerKg / Imperial.WattHourPerPoundKjPerKg);
        outcome.Set(O.AvailableEnergy, plant.AvailableKjPerKg / Imperial.WattHourPerPoundKjPerKg);
        outcome.Set(O.Efficiency, plant.NetKjPerKg / plant.AvailableKjPerKg);
        outcome.Set(O.TotalFlow, FlowKgS);
        outcome.Set(O.MakeupFlow, MakeupKgS);
        outcome.Set(O.ProductionWells, WorkingProducers);
        outcome.Set(O.InjectionWells, Wells.Injectors.Successful);
        outcome.Set(O.WellsInUse, Wells.Producers.InUse + Wells.Injectors.InUse);
    }
}

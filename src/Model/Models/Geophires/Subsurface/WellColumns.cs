using Geotherm.Model.Numerics;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;

namespace Geotherm.Model.Geophires;

/// <summary>Density and friction of the water in the wells. The injection side is the same at every time step.</summary>
internal sealed class WellColumns
{
    public const double HeadKPaPerKgM2 = 0.00981;

    private readonly Series _viscosity = new();

    public Series ProducedDensity { get; } = new();

    public Series ProducerFrictionKPaPerM { get; } = new();

    public double InjectorFlowKgS { get; private set; }

    public double InjectedDensity { get; private set; }

    public double InjectorFrictionKPaPerM { get; private set; }

    public void FillInjector(in Project project, ReservoirStage reservoir)
    {
        double pressureKPa = reservoir.WaterPressureKPa;
        InjectorFlowKgS = project.FlowKgS * (1 + project.WaterLoss) / project.Injectors;
        InjectedDensity = WaterProperties.DensityKgPerM3(reservoir.InletC, pressureKPa);
        InjectorFrictionKPaPerM = new Colebrook(InjectorFlowKgS, project.InjectorDiameterM)
            .GradientKPaPerM(InjectedDensity, WaterProperties.ViscosityPaS(reservoir.InletC, pressureKPa));
    }

    public void FillProducer(in Project project, ReservoirStage reservoir, WellStage wells)
    {
        WaterProperties.AlongIsobar(
            reservoir.WaterPressureKPa, wells.ColumnC, wells.Column.Min, wells.Column.Max, ProducedDensity, _viscosity);
        new Colebrook(project.FlowPerWellKgS, project.ProducerDiameterM)
            .FillGradient(ProducedDensity, _viscosity, ProducerFrictionKPaPerM);
    }

    /// <summary>Friction less the weight of the column.</summary>
    public double InjectorLossKPa(double depthM) => (InjectorFrictionKPaPerM - (HeadKPaPerKgM2 * InjectedDensity)) * depthM;

    /// <summary>Friction plus the weight of the column, on average over the years.</summary>
    public double MeanProducerLossKPa(double depthM) =>
        (ProducerFrictionKPaPerM.Summarize().Mean + (HeadKPaPerKgM2 * ProducedDensity.Summarize().Mean)) * depthM;
}

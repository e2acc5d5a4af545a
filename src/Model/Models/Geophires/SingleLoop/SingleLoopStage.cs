using Geotherm.Model.Geophires.ClosedLoop;
using Geotherm.Model.Loops;
using Geotherm.Model.Numerics;
using E = Geotherm.Model.Geophires.SingleLoop.SingleLoopEntries;
using F = Geotherm.Model.Geophires.SingleLoop.SingleLoopFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires.SingleLoop;

/// <summary>
/// The whole calculation of one U-loop or coaxial well. GEOPHIRES-X interpolates its outlet in a table of simulations
/// (Beckers et al. 2023); here it is computed.
/// </summary>
internal sealed class SingleLoopStage(InputReader inputs, Outcome outcome)
{
    private const double InchesPerM = 39.37;

    private readonly LoopHistory _loop = new();
    private readonly LoopPlant _plant = new(inputs, outcome);
    private readonly LoopEconomics _economics = new(inputs, outcome);
    private readonly TimeGrid _grid = new();
    private readonly Series _outletKPa = new();

    public void Run()
    {
        if (!IsWellPosed())
        {
            return;
        }

        var design = ReadDesign();
        int years = (int)Guarded(F.Life, P.Lifetime);
        bool makesPower = inputs[P.EndUse] == EndUses.Electricity;
        bool isCo2 = inputs[LoopEntries.Fluid] == LoopEntries.CarbonDioxide;
        _plant.Read(makesPower, isCo2);
        _economics.Read(design, makesPower, years);
        outcome.Note(F.Computed);
        var table = isCo2 ? FluidTable.CarbonDioxide : FluidTable.Water;
        if (!Circulate(design, table, years))
        {
            return;
        }

        _plant.Run(design, table, _loop);
        if (outcome.Verdict is null)
        {
            SetOutputs(design);
            _economics.Run(_plant);
        }
    }

    private bool IsWellPosed()
    {
        if (inputs.Or(P.EconomicModel, EconomicModels.SingleLoop) is not EconomicModels.SingleLoop and var model)
        {
            outcome.Refuse(F.NeedsModel, model);
        }

        if (inputs[LateralEntries.Geometry] is not (LateralEntries.ULoop or LateralEntries.Coaxial) and var shape)
        {
            outcome.Refuse(F.NeedsShape, shape);
        }

        if (inputs[P.EndUse] is not (EndUses.Electricity or EndUses.Heat))
        {
            outcome.Refuse(F.NeedsEndUse);
        }

        return outcome.Verdict is null;
    }

    private LoopDesign ReadDesign() => new(
        IsCoaxial: inputs[LateralEntries.Geometry] == LateralEntries.Coaxial,
        DepthM: 1000 * Guarded(F.Depth, CylinderEntries.InputDepth),
        HorizontalM: Guarded(F.Length, LateralEntries.Length),
        DiameterM: Guarded(F.Diameter, P.ProductionDiameter) / InchesPerM,
        FlowKgS: Guarded(F.Flow, P.Flow),
        InletC: Guarded(F.Inlet, P.InjectionTemperature),
        GradientCPerM: Guarded(F.Gradient, P.Gradients[0]) / 1000,
        RockWPerMK: Guarded(F.Conductivity, P.RockConductivity));

    private double Guarded(Guard guard, Parameter parameter)
    {
        double value = inputs[parameter];
        outcome.Check(guard, value);
        return value;
    }

    private bool Circulate(in LoopDesign design, FluidTable table, int years)
    {
        if (design.IsCoaxial && design.PipeRadiusM <= 0)
        {
            outcome.Refuse(F.NoRoom, 1000 * design.DiameterM, shortfall: 2);
        }
        else if (_loop.Run(design, table, years) is not LoopFault.None and var fault)
        {
            var reason = fault == LoopFault.PressureLost ? F.PressureLost
                : fault == LoopFault.PhaseChange ? F.PhaseChange
                : F.NoConvergence;
            outcome.Refuse(reason, _loop.FaultYears, shortfall: 0.5 + _loop.ShareLeft);
        }

        return outcome.Verdict is null;
    }

    private void SetOutputs(in LoopDesign design)
    {
        _grid.Reset(_loop.OutletC.Length, 1.0 / LoopHistory.PointsPerYear);
        _outletKPa.SetToLine(1e-3, _loop.OutletPa, 0);
        outcome.Set(O.WellDepth, design.DepthM / 1000);
        outcome.Set(O.BottomHoleTemperature, design.BottomC);
        SetCourse(O.ProductionTemperature, PlantSeries.ProductionTemperature, _loop.OutletC, O.TemperatureCourse);
        SetCourse(E.OutletPressure, GeophiresSeries.ProductionPressure, _outletKPa);
        double pumpMw = SetCourse(O.PumpingPower, PlantSeries.PumpingPower, _plant.PumpMw).Mean;
        if (!_plant.MakesPower)
        {
            SetCourse(O.HeatOutput, PlantSeries.HeatOutput, _plant.HeatMw, O.HeatCourse);
        }
        else
        {
            double grossMw = SetCourse(O.GrossPower, PlantSeries.GrossPower, _plant.GrossMw, O.GrossPowerCourse).Mean;
            var net = SetCourse(O.NetPower, PlantSeries.NetPower, _plant.NetMw, O.NetPowerCourse);
            outcome.Check(GeophiresFindings.NetPower, net.Min, net.Max);
            if (!(net.Mean > 0))
            {
                outcome.Refuse(GeophiresFindings.PumpsExceedPlant, pumpMw, grossMw, -net.Mean / design.FlowKgS);
            }
        }

        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(ReportEntries.HeatExtracted, _plant.HeatMw.Summarize().Mean);
        }

        if (outcome.KeepsSeries && _plant.MakesPower)
        {
            outcome.Record(GeophiresSeries.HeatExtracted, _grid.Years, _plant.HeatMw);
        }
    }

    private SeriesSummary SetCourse(Output mean, SeriesOutput series, Series values, CourseOutputs? course = null)
    {
        var summary = values.Summarize();
        outcome.Set(mean, summary.Mean);
        course?.Set(outcome, values, summary);
        if (outcome.KeepsSeries)
        {
            outcome.Record(series, _grid.Years, values);
        }

        return summary;
    }
}

using Geotherm.Model.Geophires.ClosedLoop;
using Geotherm.Model.Geophires.Simulated;
using Geotherm.Model.Numerics;
using Geotherm.Model.Pricing;
using Geotherm.Model.Reservoirs;
using Geotherm.Model.Water;
using static Geotherm.Model.Geophires.ReservoirModels;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using R = Geotherm.Model.Geophires.ReportEntries;

namespace Geotherm.Model.Geophires;

/// <summary>From the rock's temperature to that of the water leaving the reservoir over the years.</summary>
internal sealed class ReservoirStage(InputReader inputs, Outcome outcome)
{
    private Resource _resource;
    private FieldLayout _field;

    public TimeGrid Grid { get; } = new();

    /// <summary>The reservoir outlet temperature. Redrilling later restarts it in place.</summary>
    public Series OutletC { get; } = new();

    public ref readonly Resource Resource => ref _resource;

    /// <summary>Up to date only in a run that prices, limits or reports it.</summary>
    public ref readonly FieldLayout Field => ref _field;

    public double DepthM => _resource.DepthM;

    public double SurfaceC { get; private set; }

    public double RockC => _resource.RockC;

    public double InletC { get; private set; }

    public bool Cools { get; private set; }

    /// <summary>The closed loop that stands in for the reservoir, if any.</summary>
    public LoopStage? Loop { get; private set; }

    public bool IsRedrilled { get; private set; }

    /// <summary>The one pressure at which GEOPHIRES takes every water property.</summary>
    public double WaterPressureKPa => UnitFactors.GravityMPerS2 * DepthM;

    public double WaterHeatCapacity { get; set; }

    public double RockHeatJPerM3K { get; private set; }

    public double HeatInPlaceJ { get; private set; }

    private double WaterC { get; set; }

    /// <summary>The model that computes an open reservoir. A simulator that replaces it counts as TOUGH2 does.</summary>
    public static int ModelOf(InputReader inputs)
    {
        int model = inputs.Whole(P.ReservoirModel);
        return inputs.Simulator is { ReplacesReservoir: true } ? Tough2 : model;
    }

    public double WaterDensityKgPerM3() => WaterProperties.DensityKgPerM3(WaterC, WaterPressureKPa);

    /// <summary>False if there is nothing for the later stages to work on.</summary>
    public bool Run(in Project project)
    {
        int model = ModelOf(inputs);
        (Cools, Loop) = (model != Cylinder, null);
        IsRedrilled = Cools && (model != Tough2 || inputs.Simulator is { ReplacesReservoir: true });
        SurfaceC = inputs[P.SurfaceTemperature];
        if (!Cools)
        {
            _resource = Resource.OfCylinder(inputs, outcome, project, SurfaceC);
        }
        else if (!Resource.TryDrill(inputs, outcome, SurfaceC, out _resource))
        {
            return false;
        }

        Begin(project);
        var (fractures, volumeM3) = Cools
            ? FractureInputs.Read(inputs, outcome, project, fracturesCool: model <= HeatSweep)
            : (default, Resource.CylinderVolumeM3(inputs, project));
        if (outcome.Detail >= Detail.AllOutputs || PricedEntries.Limits.Apply(inputs))
        {
            _field = FractureInputs.FieldOf(inputs, project, fractures);
            PricedEntries.Limits.ReportLength(inputs, outcome, _field);
        }

        TakeHeatInPlace(volumeM3, Cools ? 1 : inputs[CylinderEntries.HeatFactor]);
        if (model == Tough2)
        {
            SimulatedReservoir.Fill(inputs, outcome, project, this);
            return true;
        }

        if (model == UserProfile)
        {
            return FollowProfile();
        }

        FillRemainingShare(model, project, fractures);
        OutletC.SetToLine(RockC - InletC, OutletC, InletC);
        return true;
    }

    /// <summary>Takes the rock of a closed loop, which then fills in <see cref="OutletC"/>.</summary>
    public void Enclose(LoopStage loop, in Project project, in Resource resource)
    {
        (Loop, _resource, SurfaceC, HeatInPlaceJ) = (loop, resource, inputs[P.SurfaceTemperature], 0);
        (Cools, IsRedrilled, _field) = (false, false, default);
        Begin(project);
    }

    public void TakeHeatInPlace(double volumeM3, double factor)
    {
        HeatInPlaceJ = volumeM3 * RockHeatJPerM3K * (RockC - InletC) * factor;
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(R.Volume, volumeM3);
            outcome.Set(R.HeatInPlace, HeatInPlaceJ / UnitFactors.JoulesPerPj);
        }
    }

    private void Begin(in Project project)
    {
        outcome.Set(O.WellDepth, DepthM / 1000);
        outcome.Set(O.BottomHoleTemperature, RockC);
        double injectionC = inputs[P.InjectionTemperature];
        WaterC = (0.55 * injectionC) + (0.45 * RockC);
        WaterHeatCapacity = WaterProperties.HeatCapacityJPerKgK(WaterC, WaterPressureKPa);
        InletC = injectionC + (Cools ? inputs[P.InjectionGain] : 0);
        RockHeatJPerM3K = inputs[P.RockDensity] * inputs[P.RockHeatCapacity];

        // N points span the whole life, so a step is slightly longer than 1/n of a year.
        Grid.Reset(project.Steps, (double)project.Years / (project.Steps - 1));
    }

    /// <summary>Fills <see cref="OutletC"/> with the share of the initial temperature excess that is left.</summary>
    private void FillRemainingShare(int model, in Project project, in FractureSet fractures)
    {
        if (model == LinearDrawdown)
        {
            Drawdown.Linear(inputs[P.Drawdown], Grid, OutletC);
            return;
        }

        if (model == Cylinder)
        {
            OutletC.Fill(Grid.Length, 1);
            if (HeatInPlaceJ == 0)
            {
                outcome.Note(CylinderEntries.NoRock);
            }

            return;
        }

        var rock = new Rock(inputs[P.RockConductivity], RockHeatJPerM3K);
        if (model == OneFracture)
        {
            SingleFracture.Fill(rock.SingleFractureArgument(inputs[P.Drawdown] * WaterHeatCapacity), Grid, OutletC);
        }
        else if (model == ParallelFractures)
        {
            var (a, tauPerYear) = fractures.GringartenNumbers(rock, project.FlowKgS * WaterHeatCapacity);
            outcome.Check(F.SharpFractureFront, a);
            Gringarten.Fill(a, tauPerYear, inputs.Whole(P.StehfestPrecision), Grid, OutletC);
        }
        else
        {
            Sweep(project, fractures, rock);
        }
    }

    private void Sweep(in Project project, in FractureSet fractures, Rock rock)
    {
        if (RockC < InletC)
        {
            // GEOPHIRES-X never lets this model warm the rock.
            OutletC.Fill(Grid.Length, 1);
            return;
        }

        var (ntu, gamma, tauPerYear) = fractures.HeatSweepNumbers(
            rock, inputs[P.Porosity], project.FlowKgS, WaterDensityKgPerM3(), WaterHeatCapacity);
        int resets = LinearHeatSweep.Fill(ntu, gamma, tauPerYear, mend: false, Grid, OutletC);
        bool failed = resets > 0 || ntu / gamma > F.SharpSweepFront.High;
        if (failed && project.Corrections)
        {
            LinearHeatSweep.Fill(ntu, gamma, tauPerYear, mend: true, Grid, OutletC);
            return;
        }

        outcome.Check(F.SharpSweepFront, ntu / gamma);
        if (failed)
        {
            outcome.Note(F.SweepInversion, resets, ntu / gamma);
        }
    }

    private bool FollowProfile()
    {
        var list = inputs.Table(P.Profile);
        var table = list ?? inputs.Table(P.ProfileFile);
        if (table is null || table.Columns[0].Length < 2)
        {
            outcome.Refuse(F.NoProfile);
            return false;
        }

        var profile = list is null
            ? new TemperatureProfile(table.Columns[0], table.Columns[1])
            : new TemperatureProfile(inputs[P.ProfileStep], list.Columns[0]);
        profile.Fill(Grid, floorC: InletC, OutletC);

        // A list of one value for each year ends a year early, which is no cause for alarm.
        int years = inputs.Whole(P.Lifetime);
        if (profile.LastYear < years - 1.001)
        {
            outcome.Note(F.ShortProfile, profile.LastYear, years);
        }

        outcome.Check(F.HotProfile, OutletC[0] - RockC);
        return true;
    }
}

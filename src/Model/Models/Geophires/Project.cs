using Geotherm.Model.Plants;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs that several stages share, with the rules between them applied.</summary>
internal readonly struct Project
{
    public int Years { get; private init; }

    public int StepsPerYear { get; private init; }

    public int Producers { get; private init; }

    public int Injectors { get; private init; }

    public double FlowPerWellKgS { get; private init; }

    public double WaterLoss { get; private init; }

    /// <summary>The share of the year in operation: as given, or as a district's demand sets it.</summary>
    public double Utilization { get; init; }

    public double ProducerDiameterM { get; private init; }

    public double InjectorDiameterM { get; private init; }

    public PlantLayout Layout { get; private init; }

    /// <summary>The plant type, where it names a power cycle. It can be set, to little effect, when only heat is sold.</summary>
    public CycleType? Cycle { get; private init; }

    public HeatUse HeatUse { get; private init; }

    public bool Corrections { get; private init; }

    public bool IsEndUseGiven { get; private init; }

    /// <summary>GEOPHIRES-X applies its rules for flash plants only when the end use is written in the file.</summary>
    public bool Flashes => IsFlash && MakesPower && IsEndUseGiven;

    public bool IsSelfFlowing => Flashes && Layout is PlantLayout.Electricity or PlantLayout.Topping;

    public int Steps => Years * StepsPerYear;

    public double FlowKgS => Producers * FlowPerWellKgS;

    public bool MakesPower => Layout != PlantLayout.Heat;

    public bool MakesHeat => Layout != PlantLayout.Electricity;

    public bool IsFlash => Cycle is CycleType.SingleFlash or CycleType.DoubleFlash;

    public static HeatUse HeatUseOf(int plantType) =>
        plantType is >= (int)HeatUse.Chiller and <= (int)HeatUse.District ? (HeatUse)plantType : HeatUse.Direct;

    public static bool TryRead(InputReader inputs, Outcome outcome, out Project project)
    {
        int endUse = inputs.Whole(P.EndUse);
        var layout = (PlantLayout)(endUse < 10 ? endUse : endUse / 10);
        int plantType =
            (int)inputs.Or(P.PlantType, layout == PlantLayout.Heat ? PlantTypes.DirectUse : (int)CycleType.SubcriticalOrc);
        var (producers, injectors) = WellCounts(inputs, outcome);
        project = new Project
        {
            Years = inputs.Whole(P.Lifetime),
            StepsPerYear = inputs.Whole(P.StepsPerYear),
            Producers = producers,
            Injectors = injectors,
            FlowPerWellKgS = inputs[P.Flow],
            WaterLoss = inputs[P.WaterLoss],
            Utilization = inputs[P.Utilization],
            ProducerDiameterM = inputs[P.ProductionDiameter] * MetresPerInch,
            InjectorDiameterM = inputs[P.InjectionDiameter] * MetresPerInch,
            Layout = layout,
            Cycle = plantType > (int)CycleType.DoubleFlash ? null : (CycleType)plantType,
            HeatUse = HeatUseOf(plantType),
            IsEndUseGiven = inputs.Has(P.EndUse),
            Corrections = inputs.IsOn(P.Corrections),
        };

        if (project.MakesPower && project.Cycle is null)
        {
            outcome.Refuse(F.NoPowerPlant, endUse);
        }

        if (project.Steps < 2)
        {
            outcome.Refuse(F.OneTimePoint);
        }

        return outcome.Verdict is null;
    }

    private static (int Producers, int Injectors) WellCounts(InputReader inputs, Outcome outcome)
    {
        if (inputs.Has(P.Doublets))
        {
            if (inputs.Has(P.ProductionWells) || inputs.Has(P.InjectionWells) || inputs.Has(P.InjectorsPerProducer))
            {
                outcome.Refuse(F.DoubletsAndCounts);
            }

            int doublets = inputs.Whole(P.Doublets);
            return (doublets, doublets);
        }

        int producers = inputs.Whole(P.ProductionWells);
        if (!inputs.Has(P.InjectorsPerProducer))
        {
            return (producers, inputs.Whole(P.InjectionWells));
        }

        int injectors = (int)Math.Ceiling(producers * inputs[P.InjectorsPerProducer]);
        if (inputs.Has(P.InjectionWells) || injectors == 0)
        {
            outcome.Refuse(injectors == 0 ? F.NoInjectors : F.RatioAndCount);
        }

        return (producers, injectors);
    }
}

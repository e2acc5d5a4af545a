using Geotherm.Model.Geophires.Storage;
using static Geotherm.Model.Geophires.GeophiresOutputs;

namespace Geotherm.Model.Geophires;

/// <summary>
/// The cost items of every kind of case, in the order in which GEOPHIRES-X sums them. Those that it has labels for are shown as
/// outputs of other groups. A further item needs one line here, with <c>Catalogue.CapitalCost</c> or <c>YearlyCost</c>.
/// </summary>
internal static class GeophiresLedger
{
    public static readonly Catalogue Catalogue = new();

    public static readonly CostItem Exploration = Capital(ExplorationCost, ByExploration);
    public static readonly CostItem Wells = Capital(WellCost, ByWells);
    public static readonly CostItem Stimulation = Capital(StimulationCost, ByStimulation);
    public static readonly CostItem Gathering = Capital(GatheringCost, ByGathering);
    public static readonly CostItem Plant = Capital(PlantCost, ByPlant);
    public static readonly CostItem Pipeline = Capital(ReportEntries.PipelineCost, ByGathering);
    public static readonly CostItem Network = Capital(DistrictEntries.NetworkCost, DistrictEntries.ByNetwork);
    public static readonly CostItem StorageBoiler = Capital(StorageEntries.BoilerCost, ByPlant);
    public static readonly CostItem StoragePumps = Capital(StorageEntries.PumpCost, ByGathering);
    public static readonly CostItem WholeCapital =
        Catalogue.Item(CostKind.Capital, "whole_capital", "Capital, in place of its items", ByFixedCapital);

    public static readonly CostItem PlantUpkeep = Yearly(ReportEntries.PlantOm, ByOm);
    public static readonly CostItem FieldUpkeep = Yearly(ReportEntries.WellfieldOm, ByOm);
    public static readonly CostItem Water = Yearly(ReportEntries.WaterCost, ByOm);
    public static readonly CostItem ChillerUpkeep = Yearly(HeatPlantEntries.ChillerOm, ByOm);
    public static readonly CostItem NetworkUpkeep = Yearly(DistrictEntries.NetworkOm, ByOm);
    public static readonly CostItem WholeUpkeep =
        Catalogue.Item(CostKind.Operating, "whole_upkeep", "Upkeep, in place of its items", ByOm);
    public static readonly CostItem Redrilling = Yearly(ReportEntries.RedrillingCost, ByRedrilling);
    public static readonly CostItem Fees = Catalogue.Item(CostKind.Operating, "fees", "License fees", ByIncentives);
    public static readonly CostItem TaxRelief = Catalogue.Item(CostKind.Operating, "relief", "Tax relief", ByIncentives);

    private static CostItem Capital(Output shownAs, Contributor under) => Catalogue.Item(CostKind.Capital, shownAs, under);

    private static CostItem Yearly(Output shownAs, Contributor under) => Catalogue.Item(CostKind.Operating, shownAs, under);
}

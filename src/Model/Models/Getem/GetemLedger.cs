namespace Geotherm.Model.Getem;

/// <summary>GETEM's cost items, each a contributor to the LCOE. Capital is booked with its contingency.</summary>
internal static class GetemLedger
{
    public static readonly Catalogue Catalogue = new();

    public static readonly CostItem Exploration = Capital("exploration", "Exploration");
    public static readonly CostItem Permits = Capital("permits", "Permits");
    public static readonly CostItem Wells = Capital("wells", "Drilling");
    public static readonly CostItem Stimulation = Capital("stimulation", "Stimulation");
    public static readonly CostItem Gathering = Capital("gathering", "Gathering and pumps");
    public static readonly CostItem Plant = Capital("plant", "Plant");
    public static readonly CostItem Transmission = Capital("transmission", "Transmission");
    public static readonly CostItem Replacement = Capital("redrilling", "Field replacement");

    public static readonly CostItem Labour = Yearly("labour", "Labour");
    public static readonly CostItem PlantUpkeep = Yearly("plant_maintenance", "Plant maintenance");
    public static readonly CostItem FieldUpkeep = Yearly("field_maintenance", "Well field maintenance");
    public static readonly CostItem GatheringUpkeep = Yearly("gathering_maintenance", "Gathering maintenance");
    public static readonly CostItem PumpUpkeep = Yearly("pump_maintenance", "Production pump maintenance");
    public static readonly CostItem Water = Yearly("water", "Make-up water");
    public static readonly CostItem Taxes = Yearly("taxes", "Taxes and insurance");

    public static readonly Contributor ByRoyalties = Catalogue.Contributor("royalties", "Royalties", GetemOutputs.Lcoe);

    private static CostItem Capital(string key, string name) => Item(CostKind.Capital, key, name);

    private static CostItem Yearly(string key, string name) => Item(CostKind.Operating, key, name);

    private static CostItem Item(CostKind kind, string key, string name) =>
        Catalogue.Item(kind, key, name, Catalogue.Contributor(key, name, GetemOutputs.Lcoe));
}

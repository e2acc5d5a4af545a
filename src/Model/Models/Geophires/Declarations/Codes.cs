namespace Geotherm.Model.Geophires;

/// <summary>The codes of Reservoir Model.</summary>
internal static class ReservoirModels
{
    public const int Cylinder = 0, ParallelFractures = 1, HeatSweep = 2, OneFracture = 3, LinearDrawdown = 4, UserProfile = 5;
    public const int Tough2 = 6, Sutra = 7, SlenderBody = 8;
}

/// <summary>The codes of Economic Model.</summary>
internal static class EconomicModels
{
    public const int FixedCharge = 1, Standard = 2, Bicycle = 3, SingleLoop = 4, SingleOwner = 5;
}

/// <summary>The codes of End-Use Option for one product. All higher ones are cogeneration.</summary>
internal static class EndUses
{
    public const int Electricity = 1, Heat = 2;
}

/// <summary>The codes of Power Plant Type that are neither a power cycle nor a <see cref="HeatUse"/>.</summary>
internal static class PlantTypes
{
    public const int Storage = 8, DirectUse = 9;
}

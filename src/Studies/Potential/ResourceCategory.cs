using Geotherm.Model.DistrictHeating;

namespace Geotherm.Studies.Potential;

/// <summary>A kind of resource that has a potential and a supply curve.</summary>
internal sealed record ResourceCategory(string Name, ResourceKind Kind)
{
    public static IReadOnlyList<ResourceCategory> All { get; } =
    [
        new("identified", ResourceKind.Hydrothermal),
        new("near_egs", ResourceKind.NearEgs),
        new("undiscovered", ResourceKind.Undiscovered),
    ];
}

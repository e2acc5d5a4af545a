using Geotherm.Model.DistrictHeating;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Potential;

/// <summary>A kind of resource that has a potential and a supply curve.</summary>
internal sealed record ResourceCategory(string Name, ResourceKind Kind);

/// <summary>The key <c>potential</c> of <c>[supply]</c>.</summary>
internal sealed record PotentialSettings(IReadOnlyList<ResourceCategory> Categories, Location At)
{
    private static readonly ResourceCategory[] All =
    [
        new("identified", ResourceKind.Hydrothermal),
        new("near_egs", ResourceKind.NearEgs),
        new("undiscovered", ResourceKind.Undiscovered),
    ];

    public bool Has(ResourceKind kind) => Categories.Any(category => category.Kind == kind);

    /// <summary>Null if no potential is asked for.</summary>
    public static PotentialSettings? Read(Study study, Section section)
    {
        if (section.List("potential") is not [var (_, at), ..] names)
        {
            return null;
        }

        var known = All.Select(category => category.Name).ToList();
        foreach (var unknown in names.Where(name => !known.Contains(name.Text, StringComparer.OrdinalIgnoreCase)))
        {
            study.Diagnostics.Error(at, $"potential has \"{unknown.Text}\", but takes {string.Join(", ", known)}.");
        }

        if (study.Model != DistrictModel.Instance)
        {
            study.Diagnostics.Error(at, $"potential needs the model {DistrictModel.Instance.Name}, not {study.Model.Name}.");
            return null;
        }

        if (section.Find("capacity") is { } capacity)
        {
            study.Diagnostics.Error(capacity.At, "with potential, the curves accumulate thermal potential. Remove capacity.");
        }

        return new([.. All.Where(category => names.Any(name =>
            name.Text.Equals(category.Name, StringComparison.OrdinalIgnoreCase)))], at);
    }

    /// <summary>A scenario with the resource of one category.</summary>
    public static SupplyScenario Within(SupplyScenario scenario, ResourceKind kind) => scenario with
    {
        Inputs = [.. scenario.Inputs, (new(DistrictParameters.Resource, DistrictParameters.Resource.Key), new((int)kind))],
    };
}

using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>The fewest constraints that no design keeps together. Without any one of them, a design keeps the rest.</summary>
/// <param name="Members">Empty if the model's guards alone leave no design.</param>
/// <param name="Guards">The guards that are in the way, with the members or without.</param>
internal sealed record Conflict(IReadOnlyList<Concession> Members, IReadOnlyList<GuardLimit> Guards)
{
    /// <summary>A clause, and perhaps sentences after it.</summary>
    public string Text => Members.Count == 0
        ? $"no design within the limits keeps {Limit.List(Guards)}"
        : $"no design within the limits keeps {Limit.List(Members.Select(member => member.Constraint))}"
            + $"{Yields}{InTheWay}";

    public Remedy? Remedy => !Guards.Any(limit => limit.Guard.IsLiftable) ? null
        : new("Widen the limits of the variables, or lift the model's guards with {optimize.allow_extrapolation}");

    private string Yields => (Members.Count, Members.Where(member => member.Attainable is not null).ToList()) switch
    {
        (1, []) => ": none has a value for it",
        (1, [var only]) => $". It must yield to {only.Text}",
        (_, []) => " together",
        (_, var able) => $" together. One must yield, to {string.Join(" or to ", able.Select(member => member.Text))}",
    };

    private string InTheWay => Guards.Count == 0 ? ""
        : $". Also in the way: the guards on {string.Join("; ", Guards.Select(NameOf).Distinct())}";

    private static string NameOf(GuardLimit limit) =>
        limit.Guard.SetBy is { } input ? $"{limit.Guard.Quantity} ({input.Key})" : limit.Guard.Quantity;
}

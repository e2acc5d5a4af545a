namespace Geotherm.Studies.Problems;

/// <summary>Keeps a list in a message short enough to read.</summary>
internal static class ShortList
{
    /// <summary>The first items, and then "and 3 more" for those that are left out.</summary>
    public static List<string> Of(IEnumerable<string> items, int most) => items.ToList() is var all && all.Count > most
        ? [.. all[..most], $"and {all.Count - most} more"]
        : all;
}

namespace Geotherm.Studies;

/// <summary>One key of a study, as text.</summary>
/// <param name="Section">Its table: empty at the top, and dotted when nested.</param>
/// <param name="Key">The key; empty for a table that has none.</param>
/// <param name="Values">The value, or the items of an array, as invariant text.</param>
/// <param name="IsList">Whether it was written as an array.</param>
/// <param name="At">The place at which a message about it points.</param>
public sealed record Setting(string Section, string Key, IReadOnlyList<string> Values, bool IsList, Location At);

namespace Geotherm.Studies.Formats;

/// <summary>One key of a TOML file.</summary>
/// <param name="Section">Its table: empty at the top, and dotted when nested.</param>
/// <param name="Key">The key; empty for a table that has none.</param>
/// <param name="Values">The value, or the items of an array, as invariant text.</param>
/// <param name="IsList">Whether it was written as an array.</param>
/// <param name="At">Its place.</param>
internal sealed record Setting(string Section, string Key, IReadOnlyList<string> Values, bool IsList, Location At);

namespace Geotherm.Studies.Problems;

/// <summary>Where a user wrote something.</summary>
/// <param name="Source">A file, or a flag such as <c>--set</c>.</param>
/// <param name="Line">The line, from 1; or 0 for the source as a whole.</param>
internal readonly record struct Location(string Source, int Line = 0)
{
    public override string ToString() => Line > 0 ? $"{Source}:{Line}" : Source;
}

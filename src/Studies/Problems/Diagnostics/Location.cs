namespace Geotherm.Studies;

/// <summary>Where a user wrote something.</summary>
/// <param name="Source">A file, a section such as <c>[inputs]</c>, or a flag such as <c>--set</c>.</param>
/// <param name="Line">The line, from 1; or 0 for the source as a whole.</param>
public readonly record struct Location(string Source, int Line = 0)
{
    /// <summary>Such as <c>egs.txt:12</c>.</summary>
    public override string ToString() => Line > 0 ? $"{Source}:{Line}" : Source;
}

namespace Geotherm.Studies.Formats;

/// <summary>What <c>[supply]</c> says about the columns of its table.</summary>
/// <param name="Name">The column of the sites' names.</param>
/// <param name="Capacity">The column to accumulate, if it is no output.</param>
/// <param name="Ignored">Columns that pass through although they are named like inputs.</param>
/// <param name="Filters">The tests that a row must pass.</param>
/// <param name="Columns">For an input, a column's name or a distribution over columns.</param>
internal sealed record SiteLayout(
    Located? Name, Located? Capacity, IReadOnlyList<Located> Ignored, IReadOnlyList<SiteFilter> Filters,
    IReadOnlyList<InputText> Columns);

/// <summary>What a study writes for one input.</summary>
internal sealed record InputText(StudyInput Input, Located Text);

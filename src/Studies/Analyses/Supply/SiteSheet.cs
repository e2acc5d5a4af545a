using Geotherm.Model;

namespace Geotherm.Studies.Analyses;

/// <summary>What the file of a table of sites holds besides the values of the inputs.</summary>
/// <param name="Source">The name under which messages point at it.</param>
/// <param name="Require">Finds a column by its name. Null after an error.</param>
internal sealed record SiteSheet(string Source, Func<string, Location?, SheetColumn?> Require)
{
    /// <summary>Null where the capacity is an output.</summary>
    public required SheetColumn? Capacity { get; init; }

    public required bool HasCoordinates { get; init; }

    /// <summary>The heading of each column that sets an input, or has a part in its distribution.</summary>
    public required IReadOnlyList<(string Heading, Parameter Input)> Setting { get; init; }

    /// <summary>The headings that set no input.</summary>
    public required IReadOnlyList<string> Carried { get; init; }

    /// <summary>The columns of <see cref="Site.Texts"/>.</summary>
    public required IReadOnlyList<SheetColumn> Passed { get; init; }

    /// <summary>The column that gives an input on its own, if one does.</summary>
    public required Func<Parameter, SheetColumn?> ColumnOf { get; init; }

    /// <summary>What a row gives for an input, even if a filter rules it out; NaN for a blank or a fault.</summary>
    public required Func<Site, Parameter, double> ValueOf { get; init; }
}

/// <summary>A column of such a file.</summary>
/// <param name="Index">Its place in <see cref="Site.Cells"/>.</param>
/// <param name="Heading">As it is written.</param>
/// <param name="Name">The heading without its unit.</param>
/// <param name="Unit">That unit.</param>
/// <param name="NumberAt">A site's cell in a unit; NaN if it is no such quantity.</param>
internal sealed record SheetColumn(int Index, string Heading, string Name, string Unit, Func<Site, string, double> NumberAt);

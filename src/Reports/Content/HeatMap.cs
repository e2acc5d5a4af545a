namespace Geotherm.Reports.Content;

/// <summary>A value over a grid, as colours.</summary>
/// <param name="Name">The name of its files, without an extension.</param>
/// <param name="Title">The heading drawn above it.</param>
/// <param name="X">The columns.</param>
/// <param name="Y">The rows, from the bottom.</param>
/// <param name="ValueLabel">The value and its unit.</param>
/// <param name="Values">Row after row; NaN where there is none.</param>
internal sealed record HeatMap(string Name, string Title, GridAxis X, GridAxis Y, string ValueLabel, IReadOnlyList<double> Values)
    : Figure(Name, Title)
{
    /// <summary>What the legend calls the cells without a value.</summary>
    public string MissingLabel { get; init; } = "Infeasible";

    /// <summary>One or two sets of cells to hatch, each with a flag for every cell.</summary>
    public IReadOnlyList<(string Label, IReadOnlyList<bool> Cells)> Regions { get; init; } = [];

    /// <summary>One cell that stands out, such as the optimum.</summary>
    public (string Label, int Column, int Row)? Marked { get; init; }
}

/// <summary>The middles of a grid's cells, rising.</summary>
internal sealed record GridAxis(string Label, IReadOnlyList<double> Values)
{
    /// <summary>A name for each cell, where they are options and not quantities.</summary>
    public IReadOnlyList<string>? Names { get; init; }
}

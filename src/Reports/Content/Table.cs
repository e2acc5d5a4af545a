namespace Geotherm.Reports.Content;

/// <summary>Rows of cells under headed columns.</summary>
/// <param name="Name">The name of its file, without an extension.</param>
/// <param name="Title">Its caption.</param>
/// <param name="Columns">A row with fewer cells than there are columns ends in blanks.</param>
/// <param name="Rows">May be lazy and very long. Each writer enumerates it once, and keeps no row's array.</param>
internal sealed record Table(string Name, string Title, IReadOnlyList<Column> Columns, IEnumerable<Cell[]> Rows)
{
    /// <summary>Saved in the run folder, but not shown in the terminal.</summary>
    public bool FileOnly { get; init; }

    /// <summary>It is the answer itself, so a page shows it before the plots.</summary>
    public bool Leads { get; init; }

    /// <summary>The number of rows, where there may be enough of them to show progress.</summary>
    public long? RowCount { get; init; }
}

/// <summary>The head of a column. The unit is empty for text, pure numbers and mixed units.</summary>
internal sealed record Column(string Header, string Unit = "")
{
    public string HeaderWithUnit => Unit.Length == 0 ? Header : $"{Header} ({Unit})";

    public static implicit operator Column(string header) => new(header);
}

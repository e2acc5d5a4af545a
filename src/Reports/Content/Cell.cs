namespace Geotherm.Reports.Content;

internal enum CellKind
{
    Blank,
    Text,
    Number,

    /// <summary>A count, an index or a seed: never rounded.</summary>
    Integer,
}

/// <summary>One value of a table. Null, NaN and <c>default</c> are blank.</summary>
internal readonly record struct Cell
{
    public CellKind Kind { get; private init; }

    public string? Text { get; private init; }

    public double Number { get; private init; }

    public long Integer { get; private init; }

    public static implicit operator Cell(string? text) =>
        string.IsNullOrEmpty(text) ? default : new Cell { Kind = CellKind.Text, Text = text };

    public static implicit operator Cell(double number) =>
        double.IsNaN(number) ? default : new Cell { Kind = CellKind.Number, Number = number };

    public static implicit operator Cell(double? number) => number ?? double.NaN;

    public static implicit operator Cell(long integer) => new() { Kind = CellKind.Integer, Integer = integer };

    public static implicit operator Cell(int integer) => (long)integer;
}

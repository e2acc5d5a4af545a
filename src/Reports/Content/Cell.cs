using System.Globalization;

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

    /// <summary>Text that spells <see cref="Number"/>, which a workbook stores in its place.</summary>
    public bool IsNumeral { get; private init; }

    /// <summary>
    /// A cell of a user's own table, passed on as written. A code such as 007 is no number, nor is one past 15 digits.
    /// </summary>
    public static Cell AsWritten(string? text) =>
        text is { Length: <= 15 } and not (['0', not '.', ..] or ['+', ..]) && double.TryParse(
            text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? new Cell { Kind = CellKind.Text, Text = text, Number = number, IsNumeral = true }
            : text;

    public static implicit operator Cell(string? text) =>
        string.IsNullOrEmpty(text) ? default : new Cell { Kind = CellKind.Text, Text = text };

    public static implicit operator Cell(double number) =>
        double.IsNaN(number) ? default : new Cell { Kind = CellKind.Number, Number = number };

    public static implicit operator Cell(double? number) => number ?? double.NaN;

    public static implicit operator Cell(long integer) => new() { Kind = CellKind.Integer, Integer = integer };

    public static implicit operator Cell(int integer) => (long)integer;
}

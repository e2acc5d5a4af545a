using System.Text;
using Geotherm.Reports.Content;
using Geotherm.Reports.Output;

namespace Geotherm.Reports.Tests.Output;

public class CsvTests
{
    [Fact]
    public void Every_kind_of_cell_is_written_as_RFC_4180_says() => Assert.Equal(
        "Site,T (°C),T (°C)\n\"a,\"\"b\"\"\nc\",-0.1,9007199254740993\n,,\nshort,,\n",
        Text(["Site", new("T", "°C"), new("T", "°C")],
            [["a,\"b\"\nc", -0.1, 9007199254740993], [(double?)null, double.NaN, ""], ["short"]]));

    [Fact]
    public void Numbers_read_back_to_the_same_bits()
    {
        var random = new Random(1);
        double[] values =
            [.. Enumerable.Range(0, 2000).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64())).Where(double.IsFinite)];
        string[] lines = Text(["x"], values.Select(value => new Cell[] { value })).Split('\n')[1..^1];
        Assert.Equal(values, lines.Select(double.Parse));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" \t@SUM(A1)", "' \t@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-25%", "-25%")]
    [InlineData("a=b", "a=b")]
    [InlineData("\u001b[31m", "\\u001b[31m")]
    public void Formulas_are_defused_in_headers_and_cells(string text, string expected) =>
        Assert.Equal($"{expected}\n{expected}\n", Text([text], [[text]]));

    private static string Text(Column[] columns, IEnumerable<Cell[]> rows)
    {
        using var stream = new MemoryStream();
        Csv.Write(stream, new Table("table", "", columns, rows));
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}

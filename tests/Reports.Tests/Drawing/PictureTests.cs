using System.Xml.Linq;
using Geotherm.Reports.Content;
using Geotherm.Reports.Drawing;
using SkiaSharp;

namespace Geotherm.Reports.Tests.Drawing;

public class PictureTests
{
    public static TheoryData<string> Names => [.. SampleFigures.All.Select(figure => figure.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void No_label_is_clipped_or_overlaps_another(string name)
    {
        using var picture = new Picture(SampleFigures.Named(name));
        AssertLegible(picture);
    }

    [Fact]
    public void Labels_stay_apart_at_any_magnitude()
    {
        var random = new Random(1);
        for (int i = 0; i < 60; i++)
        {
            double centre = (random.NextDouble() - 0.3) * Math.Pow(10, random.Next(-20, 20));
            double spread = centre * Math.Pow(10, random.Next(-16, 3));
            double[] values = [centre, centre + spread, centre - (spread * random.NextDouble())];
            var axis = new Axis("Value") { Log = i % 3 == 0 };
            var panel = new Panel(axis, axis, [new LineLayer(values, values)]);
            using var grid = new Picture(new PanelGrid("grid", "Title", [panel, panel, panel]));
            using var bars = new Picture(new BarChart("bars", "Title", "Value", ["a", "b", "c"], [new BarSeries("", values)]));
            AssertLegible(grid);
            AssertLegible(bars);
        }
    }

    [Fact]
    public void Tornado_shows_long_names_whole_and_every_note()
    {
        string text = string.Join(' ', TextOf(SampleFigures.Named("tornado-30")));
        Assert.All(Enumerable.Range(1, 30), i => Assert.Contains(SampleFigures.LongName(i), text));
        Assert.Contains("infeasible", text);
        Assert.Contains("5.8 (clipped)", text);
        Assert.Contains("412.3 (off scale)", text);
    }

    [Fact]
    public void Crowded_points_keep_their_whole_names_in_a_key()
    {
        var chart = new NamedPointChart("a", "", "x", "y", [.. Enumerable.Range(1, 30).Select(i =>
            new NamedPoint(SampleFigures.LongName(i), 1.0 / i, 1.0 / i, (1.0 / i, 1.0 / i), (1.0 / i, 1.0 / i)))]);
        using var picture = new Picture(chart);
        AssertLegible(picture);
        string text = string.Join(' ', TextOf(chart));
        Assert.All(Enumerable.Range(1, 30), i => Assert.Contains($"{i} {SampleFigures.LongName(i)}", text));
    }

    [Fact]
    public void Tornado_of_thirty_inputs_fits_on_a_page()
    {
        using var picture = new Picture(SampleFigures.Named("tornado-30"));
        Assert.InRange(picture.Size.Height, 0, 900);
    }

    [Fact]
    public void Runaway_value_takes_one_band_of_a_heat_map()
    {
        double[] levels = HeatMapDrawing.Levels([
            .. Enumerable.Range(1, 120).Select(i => (double)i),
            1e12,
            double.PositiveInfinity,
        ]);
        Assert.All(levels[..^1].Index(), level => Assert.InRange(level.Item, (10 * level.Index) - 3, (10 * level.Index) + 5));
        Assert.Equal(1e12, levels[^1]);
    }

    [Fact]
    public void Legend_is_left_out_for_a_lone_series()
    {
        var line = new LineLayer([0, 1], [0, 1]) { Label = "First" };
        Assert.DoesNotContain("First", TextOf(new XyChart("a", "Title", "x", "y", [line])));
        Assert.Contains("First", TextOf(new XyChart("a", "Title", "x", "y", [line, line with { Label = "Second" }])));
    }

    [Fact]
    public void Embedded_font_has_the_signs_that_units_need() =>
        Assert.All([InterFont.Regular, InterFont.SemiBold], typeface =>
        {
            using var font = new SKFont(typeface);
            Assert.StartsWith("Inter", typeface.FamilyName);
            Assert.True(font.ContainsGlyphs("°¢²³±≤≥−×µΔ€…⁻⁰¹⁴⁵⁶⁷⁸⁹"));
        });

    [Fact]
    public void Svg_needs_no_font_and_keeps_markup_as_text()
    {
        Figure figure = SampleFigures.Named("layers");
        XElement svg = XElement.Load(new MemoryStream(Bytes(figure, picture => picture.WriteSvg)));
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName is "text" or "b");
        Assert.Equal(figure.Title, svg.Element(svg.Name.Namespace + "title").Value);
    }

    [Fact]
    public void Translucent_area_is_painted_once()
    {
        var chart = new XyChart("a", "", "x", "y", [new ShadedRange(1, 2)]);
        XElement svg = XElement.Load(new MemoryStream(Bytes(chart, picture => picture.WriteSvg)));
        Assert.Single(svg.Descendants(), element => (string)element.Attribute("fill") == "#999");
    }

    [Fact]
    public void Same_figure_gives_the_same_bytes()
    {
        Figure figure = SampleFigures.Named("slices");
        Assert.Equal(Bytes(figure, picture => picture.WriteSvg), Bytes(figure, picture => picture.WriteSvg));
        Assert.Equal(Bytes(figure, picture => picture.WritePng), Bytes(figure, picture => picture.WritePng));
    }

    [Fact]
    public void Bar_lengths_are_in_proportion_to_their_values()
    {
        var chart = new BarChart("a", "", "", ["a", "b"], [new BarSeries("", [3, -1])]);
        using SKBitmap png = SKBitmap.Decode(Bytes(chart, picture => picture.WritePng));
        int[] lengths =
            [.. png.Pixels.Chunk(png.Width).Select(row => row.Count(pixel => pixel == new SKColor(0x00, 0x72, 0xB2)))];
        Assert.Equal(3, (double)lengths.First(length => length > 0) / lengths.Last(length => length > 0), tolerance: 0.05);
    }

    [Fact]
    public void Thinned_line_keeps_its_spikes_and_gaps()
    {
        var points = Enumerable.Range(0, 100_000).Select(i => new ScottPlot.Coordinates(
            i / 1e5, i switch { 12_345 => 9, 12_346 => -9, 60_000 => double.NaN, _ => Math.Sin(i) }));
        var stretches = Thinning.Stretches(points, columns: 100).ToArray();
        Assert.Equal(2, stretches.Length);
        Assert.InRange(stretches.Sum(stretch => stretch.Length), 100, 408);
        Assert.Equal((-9, 9), (stretches[0].Min(point => point.Y), stretches[0].Max(point => point.Y)));
    }

    [Theory]
    [InlineData(0, 1, false, "0.0 0.2 0.4 0.6 0.8 1.0")]
    [InlineData(-2e4, 3e4, false, "−20,000 −10,000 0 10,000 20,000 30,000")]
    [InlineData(0, 5e-12, false, "0 10⁻¹² 2×10⁻¹² 3×10⁻¹² 4×10⁻¹² 5×10⁻¹²")]
    [InlineData(0.1, 1000, true, "0.1 1 10 100 1000")]
    public void Ticks_fall_on_round_values(double min, double max, bool log, string expected) =>
        Assert.Equal(expected, string.Join(' ', AxisTicks.Vertical(new Scale(min, max, log), 200).Select(tick => tick.Label)));

    [Fact]
    public void Axis_has_a_length_whatever_its_limits()
    {
        double?[] limits = [null, -1, 0, 1, double.NaN];
        var scales = from min in limits
                     from max in limits
                     from value in limits
                     from log in new[] { false, true }
                     select Scale.Spanning([value ?? 0], new Axis("") { Min = min, Max = max, Log = log }, margin: 0.05);
        Assert.All(scales, scale => Assert.True(scale.Max > scale.Min));
    }

    private static string[] TextOf(Figure figure)
    {
        using var picture = new Picture(figure);
        return [.. picture.Labels.Select(label => label.Text)];
    }

    private static byte[] Bytes(Figure figure, Func<Picture, Action<Stream>> format)
    {
        using var picture = new Picture(figure);
        using var stream = new MemoryStream();
        format(picture)(stream);
        return stream.ToArray();
    }

    private static void AssertLegible(Picture picture)
    {
        Assert.NotEmpty(picture.Labels);
        foreach ((int i, (string text, SKRect bounds)) in picture.Labels.Index())
        {
            Assert.True(bounds.Width > 0 && SKRect.Create(picture.Size).Contains(bounds), $"\"{text}\" is clipped");
            Assert.DoesNotContain(picture.Labels.Take(i), other => other.Bounds.IntersectsWith(bounds));
        }
    }
}

using Geotherm.Reports.Content;

namespace Geotherm.Reports.Tests.Drawing;

/// <summary>A figure of every kind, ordinary and awkward. All data is made up.</summary>
internal static class SampleFigures
{
    private const string Cost = "LCOE (¢/kWh)";
    private static readonly double[] Years = [.. Enumerable.Range(0, 31).Select(year => (double)year)];
    private static readonly TornadoStep[] Steps = [new("−50%", false), new("−25%", false), new("+25%", true), new("+50%", true)];

    public static IReadOnlyList<Figure> All { get; } =
    [
        new XyChart("layers", "Production temperature (° ¢ ² ± ≤ <b> & [red])", "Year", "Temperature (°C)",
        [
            new LineLayer(Years, Curve(t => t is 20 or 22 ? double.NaN : 180 - t)) { Label = "Median", Colour = 0 },
            new BandLayer(Years, Curve(t => 178 - (1.4 * t)), Curve(t => 182 - (0.6 * t))) { Label = "P10 to P90", Colour = 0 },
            new StepLayer(Years, Curve(t => 170 - (5 * Math.Floor(t / 6)))) { Label = "Plan" },
            new PointLayer([2, 7, 12], [176, 175, 166]) { Label = "Measured" },
            new HorizontalRule(145) { Label = "Plant limit" },
            new ShadedRange(24, 28) { Label = "Infeasible" },
            new Highlight(15, 165) { Label = "Optimum" },
        ]),
        new XyChart("histogram", "Distribution of cost", Cost, "Samples",
        [
            new HistogramLayer(Years, Curve(t => 12_000 * Math.Exp(-Math.Pow((t - 12) / 6, 2)))[..^1]),
            new VerticalRule(7) { Label = "P10 7.0" },
            new VerticalRule(12) { Label = "P50 12.0" },
            new VerticalRule(18) { Label = "P90 18.0" },
        ]),
        new XyChart("constant", "A constant sample", Cost, "Samples",
            [new HistogramLayer([7, 7], [100]), new VerticalRule(7) { Label = "P10" }, new VerticalRule(7) { Label = "P90" }]),
        new PanelGrid("extremes", "Awkward axes",
        [
            new Panel("Tiny", "Huge", [new LineLayer(Curve(t => t * 1e-15), Curve(t => -t * t * 1e20))]) { Title = LongName(1) },
            new Panel(LongName(2), LongName(3), [new LineLayer(Years, Curve(_ => 5))]),
            new Panel(new Axis("Evaluations") { Log = true }, new Axis("Error") { Log = true },
                [new LineLayer(Curve(t => t * t), Curve(t => Math.Exp(-t)))]),
            new Panel("Empty", "Nothing", [new LineLayer([], []), new BandLayer([], [], []), new HistogramLayer([], [])]),
            new Panel("Narrow", "Narrow", [new PointLayer(Curve(t => 1000 + (t * 1e-5)), Curve(t => 7 + (t * 1e-8)))]),
            new Panel("Widest", "Not finite",
                [new LineLayer([double.MinValue, 0, double.MaxValue], [1, double.PositiveInfinity, 2])]),
        ]),
        new PanelGrid("slices", "Slices", [.. Enumerable.Range(1, 4).Select(i => new Panel($"Variable {i} (km)", Cost,
        [
            new LineLayer(Years, Curve(t => 8 + (Math.Pow(t - (7.5 * i), 2) / 90))),
            new ShadedRange((7.5 * i) - 3, Math.Min(30, (7.5 * i) + 3)) { Label = "Within 1%" },
            new Highlight(7.5 * i, 8) { Label = "Optimum" },
        ]))]),
        new BarChart("bars", "Cost by contributor", Cost, ["Wells", "Surface plant", "Heat sales", "None"],
            [new BarSeries("", [4.2137, 3.1, -0.84211, 0])]),
        new BarChart("indices", "Sobol indices", "Share of variance", ["Gradient", LongName(1), "Flow"],
        [
            new BarSeries("First order", [0.52, 0.2, -0.01]) { Intervals = [(0.47, 0.57), (0.15, 0.25), (-0.04, 0.02)] },
            new BarSeries("Total", [0.61, 0.33, double.NaN]) { Intervals = [(0.55, 0.67), (0.3, 0.36), (0, 0)] },
        ]),
        Tornado("tornado", 7, i => $"Input {i}"),
        Tornado("tornado-30", 30, LongName),
        new TornadoChart("tornado-flat", "No effect", Cost, 9, Steps, [new("Input", [new(9), new(9), new(9), new(9)])]),
        new TornadoChart("no-rows", "", "", double.NaN, [], []),
        new HeatMap("map", "Map", new("Depth (km)", [2, 3, 4]), new("Plant", [0, 1]) { Names = ["ORC", LongName(1)] }, Cost,
            [9, 8, 7, double.NaN, 1e9, 12])
        {
            Regions = [("Outside the guards", [false, false, true, false, false, true])],
            Marked = ("Lowest", 1, 0),
        },
        new HeatMap("map-empty", "Nothing feasible", new("x", [1]), new("y", [1]), Cost, [double.NaN]),
        new BarChart("no-bars", "No bars", Cost, [], []),
        new PanelGrid("no-panels", "No panels", []),
    ];

    public static Figure Named(string name) => All.Single(figure => figure.Name == name);

    public static string LongName(int number) => $"Reservoir Stimulation Capital Cost Adjustment Factor, No. {number:00}";

    private static double[] Curve(Func<double, double> of) => [.. Years.Select(of)];

    private static TornadoChart Tornado(string name, int inputs, Func<int, string> label) =>
        new(name, "Tornado", Cost, 9.5, Steps, [.. Enumerable.Range(1, inputs).Select(i => new TornadoChartRow(label(i),
        [
            i == 1 ? new(412.3) : i == 2 ? new(null, "infeasible") : new(9.5 + (7.1 / i)),
            new(9.5 + (3.1 / i)),
            new(9.5 - (2.3 / i)),
            new(9.5 - (3.7 / i), i % 3 == 1 ? "clipped" : ""),
        ]))]);
}

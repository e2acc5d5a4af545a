using ScottPlot;

namespace Geotherm.Reports.Drawing;

/// <summary>The colours of every figure: Okabe and Ito's, which colour-blind readers can tell apart.</summary>
internal static class Palette
{
    public static readonly Color Ink = Color.FromHex("#222222");
    public static readonly Color Frame = Color.FromHex("#666666");
    public static readonly Color Grid = Color.FromHex("#E8E8E8");
    public static readonly Color Shade = Color.FromHex("#999999");
    public static readonly Color Stripe = Shade.WithAlpha(0.12);

    private static readonly Color[] Hues =
        [.. "#0072B2 #D55E00 #009E73 #E69F00 #CC79A7 #56B4E9 #333333".Split(' ').Select(hex => Color.FromHex(hex))];

    private static readonly LinePattern[] Dashes =
    [
        LinePattern.Solid, new([7, 4], 0, "dashed"), new([1.5f, 3.5f], 0, "dotted"), new([10, 4, 1.5f, 4], 0, "dash-dot"),
    ];

    public static int DashCount => Dashes.Length;

    public static Color Hue(int number) => Hues[number % Hues.Length];

    /// <summary>How often the hues have been used up. Dashes and marker shapes then tell series apart.</summary>
    public static int Round(int number) => number / Hues.Length;

    public static LinePattern Dash(int number) => Dashes[number % Dashes.Length];

    /// <summary>Blue for a step down and vermilion for a step up, paler as the strength falls from one.</summary>
    public static Color Step(bool raises, double strength) => Hue(raises ? 1 : 0).MixedWith(Colors.White, 1 - strength);
}

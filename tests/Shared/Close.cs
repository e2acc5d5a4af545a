namespace Geotherm.Testing;

internal static class Close
{
    /// <summary>Asserts agreement within a relative tolerance, or within an absolute floor for figures near zero.</summary>
    public static void To(double expected, double actual, double relative, double floor = 0, string what = "value")
    {
        double allowed = Math.Max(relative * Math.Abs(expected), floor);
        Assert.True(Math.Abs(actual - expected) <= allowed, $"{what}: expected {expected} ± {allowed:G3}, got {actual}");
    }
}

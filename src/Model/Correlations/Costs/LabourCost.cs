namespace Geotherm.Model.Costs;

/// <summary>Yearly cost of a plant's staff, in M$ (Beckers and McCabe 2019, escalated by 10%).</summary>
internal static class LabourCost
{
    /// <param name="sizeMw">Gross electric power, or a fifth of the heat extracted.</param>
    public static double Of(double sizeMw) => 1.1 * (sizeMw < 2.5 ? 0.236 : (0.589 * Math.Log(sizeMw)) - 0.304);
}

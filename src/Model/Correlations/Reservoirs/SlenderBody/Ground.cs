namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>All but the loop's shape that decides how the rock answers a pulse of heat.</summary>
internal readonly record struct Ground(
    double ConductivityWPerMK, double DiffusivityM2PerS, double WellRadiusM, double LateralRadiusM, TimePlan Times,
    Accuracy Accuracy)
{
    /// <summary>1/(4πk), which turns every kernel into kelvin per W/m.</summary>
    public double KernelScale => 1 / (4 * Math.PI * ConductivityWPerMK);
}

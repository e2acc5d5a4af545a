namespace Geotherm.Model.Getem;

/// <summary>GETEM's correlations are in field units. Multiplying by these gives SI.</summary>
internal static class Imperial
{
    public const double Foot = UnitFactors.MetresPerFoot, Inch = UnitFactors.MetresPerInch, Mile = 1609.344;
    public const double Pound = 0.453_592_37;
    public const double PsiKPa = 6.894_757_293_168, InchMercuryKPa = 3.386_389, AtmosphereKPa = 101.325;
    public const double PoundPerHourKgS = Pound / 3600, WattHourPerPoundKjPerKg = 3.6 / Pound;
    public const double HorsepowerKw = 0.745_699_872, MmbtuPerHourKw = UnitFactors.KwhPerMmbtu;
    public const double GallonM3 = 0.003_785_411_784, AcreFootM3 = 1233.481_837_547_52;
    public const double GravityKPaM2PerKg = UnitFactors.GravityMPerS2 / 1000;
}

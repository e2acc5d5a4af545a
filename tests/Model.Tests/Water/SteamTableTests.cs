using Geotherm.Model.Water;

namespace Geotherm.Model.Tests.Water;

public class SteamTableTests
{
    [Theory]
    [InlineData(0, 355, 1e-5, 1e-4)]
    [InlineData(355, 373, 1e-3, 5e-2)]
    public void The_table_agrees_with_iapws(double fromC, double toC, double relative, double ofHeatCapacity)
    {
        var rows = WaterReference.Saturated.Where(row => row["temperature_C"] >= fromC && row["temperature_C"] <= toC).ToList();
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            double t = row["temperature_C"];
            void Check(string column, double actual, double within, double floor = 0) =>
                Close.To(row[column], actual, within, floor, $"{column} at {t}");

            // The liquid's enthalpy and entropy pass through zero at the triple point.
            Check("liquid_enthalpy_J_per_kg", 1000 * SteamTable.LiquidKjPerKg(t), relative, 0.1);
            Check("liquid_entropy_J_per_kg_K", 1000 * SteamTable.LiquidKjPerKgK(t), relative, 0.001);
            Check("liquid_density_kg_per_m3", SteamTable.LiquidKgPerM3(t), relative);
            Check("liquid_cp_J_per_kg_K", SteamTable.LiquidHeatCapacityJPerKgK(t), ofHeatCapacity);
            Check("vapour_enthalpy_J_per_kg", 1000 * SteamTable.VapourKjPerKg(t), relative);
            Check("vapour_entropy_J_per_kg_K", 1000 * SteamTable.VapourKjPerKgK(t), relative);
            Check("vapour_density_kg_per_m3", SteamTable.VapourKgPerM3(t), relative);
            Close.To(t, SteamTable.BoilingC(1000 * row["psat_MPa"]), 0, 0.01, "boiling point");
        }
    }

    [Fact]
    public void Beyond_its_ends_the_table_holds_their_values()
    {
        Assert.Equal(SteamTable.LiquidKjPerKg(0), SteamTable.LiquidKjPerKg(-20));
        Assert.Equal(SteamTable.LiquidKjPerKg(373), SteamTable.LiquidKjPerKg(500));
        Close.To(373, SteamTable.BoilingC(50_000), 1e-12);
    }
}

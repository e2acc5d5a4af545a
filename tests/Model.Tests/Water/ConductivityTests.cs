using Geotherm.Model.Water;

namespace Geotherm.Model.Tests.Water;

public class ConductivityTests
{
    /// <summary>The check values of IAPWS R15-11.</summary>
    [Theory]
    [InlineData(298.15, 998, 607.712868)]
    [InlineData(298.15, 1200, 799.038144)]
    [InlineData(647.35, 1, 51.9298924)]
    [InlineData(647.35, 222, 367.787459)]
    [InlineData(647.35, 322, 1443.75556)]
    [InlineData(647.35, 750, 600.961346)]
    public void Conductivity_matches_the_release(double kelvin, double density, double milliWPerMK) =>
        Close.To(milliWPerMK, 1000 * Iapws2011Conductivity.WPerMK(Iapws95.At(kelvin - UnitFactors.KelvinAtZeroC, density)), 1e-6);
}

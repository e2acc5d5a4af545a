using Geotherm.Model;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Tests.Units;

public class ConversionTests
{
    // Factors as in NIST Special Publication 811, appendix B, to its seven digits.
    [Theory]
    [InlineData("ft", "m", 0.3048)]
    [InlineData("miles", "km", 1.609344)]
    [InlineData("psi", "kPa", 6.894757)]
    [InlineData("lb/h", "kg/s", 1.259979e-4)]
    [InlineData("tonnes per hour", "kg/s", 1 / 3.6)]
    [InlineData("BTU", "J", 1055.056)]
    [InlineData("acre-ft", "m3", 1233.482)]
    [InlineData("gal", "m³", 3.785412e-3)]
    [InlineData("hp", "W", 745.6999)]
    [InlineData("lb/ft^3", "kg/m3", 16.01846)]
    [InlineData("g/cm3", "kg m-3", 1000)]
    [InlineData("BTU/(h ft °F)", "W/m/K", 1.730735)]
    [InlineData("Btu/lb-degF", "J/kg/K", 4186.8)]
    [InlineData("W/m-K", "W/(m K)", 1)]
    [InlineData("W/mK", "W/m/K", 1)]
    [InlineData("kJ/kgK", "J/kg/K", 1000)]
    [InlineData("W·m⁻¹·K⁻¹", "W/m/K", 1)]
    [InlineData("degF/100ft", "degC/km", 18.22689)]
    [InlineData("deg.C/100 m", "degC/km", 10)]
    [InlineData("K/km", "degC/km", 1)]
    [InlineData("mK/m", "degC/km", 1)]
    [InlineData("km**3", "m3", 1e9)]
    [InlineData("sq ft", "m2", 0.09290304)]
    [InlineData("MPa/(l/s)", "GPa.s/m**3", 1)]
    [InlineData("kg/sec/MPa", "kg/s/bar", 0.1)]
    [InlineData("KUSD", "M$", 1e-3)]
    [InlineData("million USD per year", "M$/yr", 1)]
    [InlineData("USD/MWh", "cents/kWh", 0.1)]
    [InlineData("¢/kWh", "$/MMBtu", 2.930711)]
    [InlineData("c/kWh", "$/kWh", 0.01)]
    [InlineData("W-h/lb", "kJ/kg", 7.936641)]
    [InlineData("%", "1/yr", 0.01)]
    [InlineData("%/yr", "1/yr", 0.01)]
    [InlineData("per year", "1/yr", 1)]
    [InlineData("%", "fraction", 0.01)]
    public void One_unit_converts_by_its_published_factor(string from, string to, double factor) =>
        Close.To(factor, Conversion.Apply(1, from, to).Value, 1e-6);

    [Theory]
    [InlineData(212, "°F", false, 100)]
    [InlineData(-40, "degrees Fahrenheit", false, -40)]
    [InlineData(300, "K", false, 26.85)]
    [InlineData(7.2, "degF", true, 4)]
    [InlineData(5, "K", true, 5)]
    public void Only_absolute_temperatures_have_an_offset(double value, string unit, bool isDifference, double celsius) =>
        Assert.Equal(celsius, Conversion.Apply(value, unit, "degC", isDifference));

    [Theory]
    [InlineData("kg/sec", "kg/s")]
    [InlineData("MUSD", "M$")]
    [InlineData("GPa.s/m**3", "GPa.s/m3")]
    [InlineData("°C", "degC")]
    [InlineData("1/year", "1/yr")]
    [InlineData("lbs/kWh", "lb/kWh")]
    public void Another_spelling_of_the_same_unit_keeps_every_bit(string from, string to) =>
        Assert.Equal(Math.PI, Conversion.Apply(Math.PI, from, to));

    [Theory]
    [InlineData("MEUR", "M$", "another currency")]
    [InlineData("€/kWh", "$/kWh", "another currency")]
    [InlineData("kg", "km", "another kind")]
    [InlineData("gpm", "kg/s", "density")]
    [InlineData("furlongs", "km", "not a known unit")]
    [InlineData("ms", "m", "not a known unit")]
    [InlineData("5 km", "km", "not a known unit")]
    [InlineData("km/", "km", "not a known unit")]
    [InlineData("(km", "km", "not a known unit")]
    public void A_unit_that_cannot_be_converted_is_refused_with_the_cause(string from, string to, string cause)
    {
        Assert.Null(Conversion.Apply(1, from, to));
        Assert.Contains(cause, Conversion.Obstacle(from, to));
    }

    [Fact]
    public void Every_unit_of_every_catalogue_is_understood()
    {
        var models = GeothermalModel.Names.Select(GeothermalModel.Find).ToList();
        var units = models.SelectMany(model => model.Parameters.Select(p => p.Unit).Concat(model.Outputs.Select(o => o.Unit)));
        Assert.All(units, unit => Assert.NotNull(UnitParser.Parse(unit)));
    }
}

using Geotherm.Model;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Tests;

public class EveryModelTests
{
    private static readonly GeothermalModel[] Models = [.. GeothermalModel.Names.Select(GeothermalModel.Find)];

    public static TheoryData<string> Names => [.. GeothermalModel.Names];

    [Fact]
    public void Every_declared_unit_parses()
    {
        var units = Models.SelectMany(model =>
            model.Parameters.Select(input => input.Unit).Concat(model.Outputs.Select(output => output.Unit)));

        Assert.DoesNotContain(units, unit => unit != "" && UnitParser.Parse(unit) is null);
    }

    [Fact]
    public void Key_has_one_unit_in_every_model()
    {
        var inputs = Models.SelectMany(model => model.Parameters).Select(input => (input.Key, input.Unit));
        var outputs = Models.SelectMany(model => model.Outputs).Select(output => (output.Key, output.Unit));

        Assert.Equal("", string.Join("; ", inputs.Concat(outputs).ToLookup(entry => entry.Key, entry => entry.Unit)
            .Where(units => units.Distinct().Count() > 1).Select(units => $"{units.Key}: {string.Join(", ", units)}")));
    }

    [Theory]
    [InlineData("gas_content", "0.2 %", 2000)]
    [InlineData("land_per_well", "100 ha", 247.10538)]
    [InlineData("lease_cost", "100 $/ha", 40.468564)]
    [InlineData("water_cost", "1 $/m3", 1233.4818)]
    [InlineData("water_cost", "300 $/acre-ft", 300)]
    [InlineData("brine_effectiveness", "79.366 kJ/kg", 10)]
    [InlineData("brine_effectiveness", "7 Wh/lb", 7)]
    [InlineData("productivity_index", "2500 lb/h/psi", 4.568610)]
    [InlineData("high_flash_pressure", "100 psia", 689.47573)]
    [InlineData("max_temperature_decline", "36 degF", 20)]
    [InlineData("wet_bulb_temperature", "68 degF", 20)]
    [InlineData("pump_setting_cost", "5 $/ft", 16.404199)]
    public void Field_units_of_getem_convert(string key, string written, double expected)
    {
        var study = new StudyBuilder().With("", "model", "getem").Set(key, written).Build();

        Close.To(expected, study.Case.Inputs[study.Model.FindParameter(key)].Value, 1e-5);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Written_study_reads_back_to_the_same_bits(string name)
    {
        using var folder = new ScratchFolder();
        var model = GeothermalModel.Find(name);
        var random = new Random(1);
        var inputs = new InputSet(model);
        double Draw(Parameter input) => double.Lerp(input.Min, input.Max, random.NextDouble());
        foreach (var input in model.Parameters)
        {
            inputs[input] = input.Kind switch
            {
                ParameterKind.Number => Draw(input),
                ParameterKind.Count or ParameterKind.Switch => Math.Round(Draw(input)),
                ParameterKind.Choice => input.Choices[random.Next(input.Choices.Count)].Code,
                _ => null,
            };
            inputs.SetTable(input, input.Kind == ParameterKind.List ? new InputTable([[Draw(input), Draw(input)]]) : null);
        }

        var read = Study.Load(folder.Write("case.toml", StudyWriter.Write(new Case(inputs)))).Case.Inputs;

        Assert.Equal(inputs.Values, read.Values);
        Assert.All(model.Parameters, input => Assert.Equal(inputs.TableOf(input)?.Columns[0], read.TableOf(input)?.Columns[0]));
    }
}

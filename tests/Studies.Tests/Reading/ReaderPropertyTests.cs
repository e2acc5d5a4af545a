using System.Text;
using Geotherm.Model;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Tests.Reading;

public class ReaderPropertyTests
{
    [Fact]
    public void Written_inputs_read_back_to_the_same_bits()
    {
        var random = new Random(1);
        var profile = ReadCase.Model.FindParameter("profile");
        for (int round = 0; round < 200; round++)
        {
            var inputs = new InputSet(ReadCase.Model);
            foreach (var parameter in ReadCase.Model.Parameters.Where(p => p.Key == "depth" || random.Next(2) == 0))
            {
                inputs[parameter] = Draw(parameter, random);
            }

            inputs.SetTable(profile, new([[150 + random.NextDouble(), 140, 130]]));
            var read = ReadCase.Of(GeophiresFile.Write(inputs));

            Assert.Empty(read.Errors);
            Assert.DoesNotContain(read.Warnings, warning => warning.Contains("remove the other"));
            Assert.Equal(ReadCase.Model.Parameters.Select(parameter => inputs[parameter]), read.Values);
            Assert.Equal(inputs.TableOf(profile).Columns, read.Case.Inputs.TableOf(profile).Columns);
        }
    }

    [Theory]
    [InlineData("gradient", 0.5, "Gradient 1, 0.0005\n")]
    [InlineData("thickness_1", 100, "Thickness 1, 99.9999")]
    [InlineData("production_diameter", 1.5, "production_diameter, 1.5 in, -- GEOPHIRES-X cannot")]
    [InlineData("flow", 50, "Reservoir Depth, 3\n")]
    public void Written_inputs_steer_clear_of_the_guesses_of_GEOPHIRES_X(string key, double value, string line) =>
        Assert.Contains(line, GeophiresFile.Write(new InputSet(ReadCase.Model) { [ReadCase.Model.FindParameter(key)] = value }));

    [Fact]
    public void Encoding_line_ends_and_separators_leave_the_values_alone()
    {
        const string Clean = "Reservoir Depth, 2.4\nSurface Temperature, -3.5 °C\nGradient 1, 41\nPower Plant Type, 2\n";
        string[] forms =
        [
            Clean, Clean.Replace("\n", "\r"), Clean.Replace("\n", ",,\r\n"), Clean.ToUpperInvariant(),
            Clean.Replace(' ', '\u00A0'),
            Clean.Replace(',', ';').Replace('.', ','), Clean.Replace(',', '\t'), Clean.Replace('-', '–'), "Title\n,,\n" + Clean,
        ];
        Encoding[] encodings =
        [
            Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, CodePagesEncodingProvider.Instance.GetEncoding(1252),
        ];
        var expected = ReadCase.Of(Clean).Values;
        Assert.Equal(4, expected.Count(value => value is not null));
        foreach (var (form, encoding) in forms.SelectMany(form => encodings.Select(encoding => (form, encoding))))
        {
            Assert.Equal(expected, ReadCase.Of(encoding.GetBytes(form)).Values);
            Assert.Equal(expected, ReadCase.Of([.. encoding.GetPreamble(), .. encoding.GetBytes(form)]).Values);
        }
    }

    /// <summary>Often a limit, the default or a small value, where the special rules are.</summary>
    private static double? Draw(Parameter parameter, Random random)
    {
        double value = random.Next(6) switch
        {
            0 => parameter.Min,
            1 => parameter.Max,
            2 => parameter.Default ?? Math.Clamp(random.Next(2) == 0 ? 2 : 10, parameter.Min, parameter.Max),
            _ => parameter.Min + (parameter.Max - parameter.Min) * Math.Pow(random.NextDouble(), 4),
        };
        return parameter.Kind switch
        {
            ParameterKind.Number => value,
            ParameterKind.Count or ParameterKind.Switch => Math.Round(value),
            ParameterKind.Choice => parameter.Choices[random.Next(parameter.Choices.Count)].Code,
            _ => null,
        };
    }
}

using System.Text.Json;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Tests.Reading;

public class GeophiresFileTests
{
    [Theory]
    [InlineData("01-misspelt-name", "Fracture Separation", null, "\"Fracture Separtion\"", "\"Fracture Separation\"")]
    [InlineData("02-retired-name", "annual_fees", null, "\"Annual License Etc\"", "Annual License Fees Etc")]
    [InlineData("03-field-units", "depth", 2.7432)]
    [InlineData("03-field-units", "wellbore_temperature_drop", 4.0)]
    [InlineData("05-percent-and-money-units", "fixed_exploration_cost", 6.5)]
    [InlineData("05-percent-and-money-units", "discount_rate", 0.08)]
    [InlineData("06-gradient-per-metre", "gradient", 41.0, "Gradient 1", "41 degC/km")]
    [InlineData("09-repeated-line", "gradient", 49.0, "Gradient 1", "and on line")]
    [InlineData("10-version2-layout", "discount_rate", 0.06)]
    [InlineData("11-spreadsheet-export", "reservoir_model", 3.0, "FALSE")]
    [InlineData("11-spreadsheet-export", "ramey", 0.0, "FALSE")]
    public void A_file_with_a_trap_gives_the_right_value(string file, string name, double? value, params string[] warning)
    {
        var read = new ReadCase(Repository.Data($"cases/{file}.txt"));
        Assert.Empty(read.Errors);
        Assert.Equal(value, read[name]);
        Assert.Equal(Math.Min(warning.Length, 1), read.Warnings.Count);
        Assert.All(warning, part => Assert.Contains(part, read.Warnings[0]));
    }

    [Theory]
    [InlineData("Reservoir Depth, 3.5 -- km, at most", "depth", 3.5, null)]
    [InlineData("Reservoir Depth, 3.5 # km", "depth", 3.5, null)]
    [InlineData("Reservoir Depth;3,5;;", "depth", 3.5, null)]
    [InlineData("Reservoir Depth\t\t3,5\tkm", "depth", 3.5, null)]
    [InlineData("Reservoir Depth\t,\t3.5", "depth", 3.5, null)]
    [InlineData("\"Reservoir Depth\",\"3,500 m\"", "depth", 3.5, null)]
    [InlineData("reservoir  depth, 4", "depth", 4.0, "GEOPHIRES-X ignores")]
    [InlineData("Reservoir Depth, 3,5", "depth", 3.0, "comma")]
    [InlineData("Reservoir Depth, 3,500 m", "depth", 3.5, "comma")]
    [InlineData("Reservoir Depth, 3500, m", "depth", 3.5, "next cell")]
    [InlineData("Injection Temperature, 140, degF", "injection_temperature", 60.0, "next cell")]
    [InlineData("Injection Temperature, 60, degC", "injection_temperature", 60.0, null)]
    [InlineData("Reservoir Depth, 3500 m below ground", "depth", 3.5, "remark")]
    [InlineData("Reservoir Volume, 125,000", "reservoir_volume", 125.0, "comma")]
    [InlineData("Reservoir Volume, 125,000,000", "reservoir_volume", 125e6, "comma")]
    [InlineData("Reservoir Depth, oops\nReservoir Depth, 2", "depth", 2.0, "line 1")]
    [InlineData("flow, 50\nReservoir Depth = 4", "depth", null, "no comma")]
    [InlineData("flow, 50\nDrilling Depth, 2000", "depth", null, "not a parameter")]
    [InlineData("Gradient 1, 0.055", "gradient", 55.0, "degC/m")]
    [InlineData("Gradient 1, 0.8 degC/km", "gradient", 0.8, "misreads")]
    [InlineData("gradient, 0.8", "gradient", 0.8, null)]
    [InlineData("Production Well Diameter, 0.254", "production_diameter", 10.0, "0.254 m")]
    [InlineData("Gradient 2, 45\nGradients, 50, 40, 30, -- three, 9", "gradient_2", 45.0, "Line 1 is used")]
    [InlineData("Thicknesses, 1, 1500", "thickness_2", 1.5, "metres")]
    [InlineData("Plant Lifetime, 25.9", "lifetime", 25.0, "cut to 25")]
    [InlineData("Total Capital Cost, -1", "fixed_capital_cost", null, null)]
    [InlineData("Total Capital Cost, 50 KUSD", "fixed_capital_cost", 0.05, "50000 M$")]
    [InlineData("Production Wellbore Temperature Drop, 45 degF", "wellbore_temperature_drop", 25.0, "misreads")]
    [InlineData("Fracture Shape, 1.0", "fracture_shape", 1.0, "as 4")]
    [InlineData("Number of Fractures per Stimulated Well, 10", "fractures_per_well", null, "fractures_per_well, 10")]
    [InlineData("Number of Doublets, 3\nNumber of Injection Wells, 2", "injection_wells", null, "Number of Doublets")]
    [InlineData("flow, 50\nHeat Rate, .02\nPrint Output to Console, 1", "flow", 50.0, "Heat Rate")]
    [InlineData("flow, 50\nIs AGS, False\nNumber of Multilateral Sections, 0\nHeat Pump Capital Cost, -1", "flow", 50.0, null)]
    [InlineData("Plant, wells and pipes\nBeckers et al., 2013\nMade on May 3, 2018\n,,\nflow, 50", "flow", 50.0, null)]
    public void A_line_is_read_with_a_warning_only_where_it_could_mislead(string text, string key, double? value, string? warning)
    {
        var read = ReadCase.Of(text);
        Assert.Empty(read.Errors);
        Assert.Equal(value, read[key]);
        Assert.Equal(warning is null ? 0 : 1, read.Warnings.Count);
        Assert.All(read.Warnings, message => Assert.Contains(warning, message));
    }

    [Fact]
    public void All_faults_of_a_file_are_reported_with_their_lines()
    {
        var read = ReadCase.Of(
            "Reservoir Depth, 2400\r\n\r\nS-DAC-GT CAPEX, 500\r\nEconomic Model, 6\r\nGradient 1,\r\nGradient 2, 1");
        Assert.Collection(
            read.Errors,
            error => Assert.Contains("case.txt:1: error: Reservoir Depth is 2400", error),
            error => Assert.Contains("case.txt:3: error: \"S-DAC-GT CAPEX\" is an input of direct air capture", error),
            error => Assert.Contains("case.txt:4: error: Economic Model", error),
            error => Assert.Contains("case.txt:5: error: Gradient 1 has no value", error),
            error => Assert.Contains("case.txt:6: error: Gradient 2 is 1 degC/m", error));
    }

    [Fact]
    public void A_file_that_is_no_input_file_is_refused()
    {
        using var folder = new ScratchFolder();
        Assert.Contains("no such file", new ReadCase(folder.PathOf("absent.txt")).Errors.Single());
        Assert.Contains("folder", new ReadCase(folder.Root).Errors.Single());
        Assert.Contains("no input", ReadCase.Of("").Errors.Single());
        Assert.Contains("not a text file", ReadCase.Of("%PDF\u0003\u0004\0\0\0\0").Errors.Single());
        Assert.Contains("workbook", ReadCase.Of("PK\u0003\u0004\0\0\0\0").Errors.Single());
        Assert.Contains("16 MB", ReadCase.Of(new byte[TextFile.MaxBytes + 1]).Errors.Single());
        Assert.Contains("longer than", ReadCase.Of(new string('x', TextFile.MaxLineLength + 1)).Errors.Single());
        Assert.Contains("10000 lines", ReadCase.Of(string.Concat(Enumerable.Repeat("a, 1\n", 10_001))).Errors.Single());
    }

    [Theory]
    [InlineData("0, 150\n0.5\t,\t149.5\n")]
    [InlineData("Profile\nyears;°C\n0;150\n;\n0,5;149,5")]
    [InlineData("0\t150\r0,5\t149,5")]
    [InlineData("0 150\n0.5 149.5")]
    [InlineData("0, 302 degF, start\n6 months, 149.5")]
    public void A_profile_is_found_beside_the_file_that_names_it(string profile)
    {
        using var folder = new ScratchFolder();
        folder.Write("étude 1/data/a, b.txt", profile);
        var read = new ReadCase(folder.Write("étude 1/case.txt", "Reservoir Output File Name, \"data\\a, b.txt\", -- made up"));
        var again = ReadCase.Of(GeophiresFile.Write(read.Case.Inputs));

        Assert.Empty(read.Warnings);
        Assert.Equal([[0, 0.5], [150, 149.5]], again.Case.Inputs.TableOf(ReadCase.Model.FindParameter("profile_file")).Columns);
    }

    [Theory]
    [InlineData("0, 150\n2, 140\n1, 145", "p.txt:3: error: Year 1 follows year 2")]
    [InlineData("0, 150", "at least two")]
    [InlineData(null, "Tried")]
    public void A_bad_profile_is_refused(string? profile, string cause)
    {
        using var folder = new ScratchFolder();
        folder.Write(profile is null ? "other.txt" : "p.txt", profile ?? "");
        Assert.Contains(cause, new ReadCase(folder.Write("case.txt", "Reservoir Output File Name, p.txt")).Errors.Single());
    }

    [Fact]
    public void Every_reference_case_reads_without_error()
    {
        foreach (string line in File.ReadLines(Repository.Data("reference/geophires-core.jsonl")))
        {
            using var json = JsonDocument.Parse(line);
            var read = ReadCase.Of(json.RootElement.GetProperty("input").GetString());
            Assert.Empty(read.Errors);
            Assert.DoesNotContain(read.Warnings, warning => warning.Contains("misreads") || warning.Contains("not a parameter"));
        }
    }

    [SharedFact]
    public void The_examples_of_GEOPHIRES_X_read_without_error()
    {
        string[] names =
            ["1", "2", "3", "4", "5", "5b", "8", "9", "_SHR-1", "_SHR-2", "_multiple_gradients", "_multiple_gradients-2"];
        Assert.All(names, name =>
            Assert.Empty(new ReadCase(Repository.Shared($"reference/geophires-x-examples/example{name}.txt")).Errors));
    }

    [SharedFact]
    public void No_example_of_GEOPHIRES_X_has_prose_taken_for_a_name()
    {
        var warnings = Directory.GetFiles(Repository.Shared("reference/geophires-x-examples"), "*.txt")
            .SelectMany(path => new ReadCase(path).Warnings);
        Assert.Equal("", string.Join('\n', warnings.Where(w => w.Contains("not a parameter") || w.Contains("no comma after"))));
    }

    [SharedFact]
    public void Every_name_of_GEOPHIRES_X_is_either_built_or_unbuilt_or_idle()
    {
        var names = File.ReadLines(Repository.Shared("spec/geophires-parameters.csv")).Skip(1).Select(line => line.Split(',')[0]);
        Assert.All(names.Except(["Gradients", "Thicknesses"]), name => Assert.Single(
            new object[] { ReadCase.Model.FindParameter(name), UnbuiltFeatures.OfInput(name), IdleNames.WhyIdle(name) },
            meaning => meaning is not null));
    }
}

using System.Text;
using Geotherm.Model;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Cli.Tests.Robustness;

/// <summary>What holds for every model that is listed, whatever its inputs.</summary>
public class EveryModelTests
{
    private const int RoundsForEachDrawing = 1000;

    public static TheoryData<string> Models { get; } = [.. GeothermalModel.Names];

    [Theory]
    [MemberData(nameof(Models))]
    public void Inputs_within_their_limits_give_finite_outputs_or_a_verdict(string name)
    {
        var (model, random, feasible) = (GeothermalModel.Find(name), new Random(1), 0);
        for (int round = 0; round < 10 * Fuzzing.Rounds; round++)
        {
            var evaluator = model.CreateEvaluator(Fuzzing.Inputs(model, random));
            bool isOk = evaluator.Evaluate() == Status.Ok;
            feasible += isOk ? 1 : 0;
            bool isSound = isOk
                ? evaluator[model.LevelizedCostOf(evaluator.Inputs)] >= 0
                    && model.Outputs.All(output => double.IsFinite(evaluator[output] ?? 0))
                : evaluator.Reason is { Length: > 0 } reason && !reason.Contains("NaN", StringComparison.Ordinal);
            Assert.True(isSound, isSound ? "" : $"{evaluator.Reason}\n{StudyWriter.Write(new Case(evaluator.Inputs))}");
        }

        Assert.True(feasible > Fuzzing.Rounds, $"Only {feasible} cases are feasible.");
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Written_inputs_read_back_the_same_in_any_encoding_and_give_a_report(string name)
    {
        var (model, random, drawn) = (GeothermalModel.Find(name), new Random(2), 0);
        Encoding[] encodings = [new UTF8Encoding(), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        using var folder = new ScratchFolder();
        for (int round = 0; round < Fuzzing.Rounds; round++)
        {
            var (inputs, encoding) = (Fuzzing.Inputs(model, random), encodings[round % encodings.Length]);
            string text = StudyWriter.Write(new Case(inputs)).ReplaceLineEndings(round % 3 == 0 ? "\r\n" : "\n");
            var study = Study.Load(folder.Write("case.toml", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]));
            Assert.Equal(model.Parameters.Select(p => inputs[p]), model.Parameters.Select(p => study.Case.Inputs[p]));

            var result = study.Simulate();
            Assert.All(result.Profiles, profile => Assert.True(profile.Values.All(double.IsFinite), $"{profile.Key} of\n{text}"));
            var report = View.Of(result).ToReport();
            TerminalReport.Write(TextWriter.Null, report);
            Assert.All(report.Tables, table => Csv.Write(TextWriter.Null, table));
            if (result.Status == Status.Ok && drawn++ % RoundsForEachDrawing == 0)
            {
                using var run = new RunWriter(RunFolder.Create(folder.PathOf($"run-{round}"), name));
                run.Write(report);
                Assert.True(File.Exists(run.Finish()));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_change_of_unit_leaves_the_value_alone(string name)
    {
        var random = new Random(3);
        (string From, string To, double Factor)[] changes =
        [
            ("km", "ft", 1000 / 0.3048), ("m", "mm", 1000), ("kPa", "bar", 0.01), ("M$", "k$", 1000), ("fraction", "%", 100),
            ("kg/s", "t/h", 3.6), ("$/kWh", "USD/MWh", 1000), ("degC/km", "°F/mi", 1.8 * 1.609344), ("1/yr", "%", 100),
            ("in", "cm", 2.54), ("MW", "kW", 1000),
        ];
        foreach (var parameter in GeothermalModel.Find(name).Parameters.Where(
            parameter => parameter.Kind == ParameterKind.Number))
        {
            foreach (var (_, unit, factor) in changes.Append((From: parameter.Unit, To: parameter.Unit, Factor: 1.0))
                .Where(change => change.From == parameter.Unit))
            {
                double value = Fuzzing.Value(parameter, random);
                var found = new Diagnostics();
                double? read = ValueText.Read(
                    parameter,
                    FormattableString.Invariant($"{value * factor} {unit}"),
                    new("test"),
                    found);
                Assert.Empty(found.Errors);
                Close.To(value, read.Value, 1e-12);
            }
        }
    }
}

using System.Text.Json;
using Geotherm.Model;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>
/// Checks the default priced optimum of one file against the rules of docs/priced-changes.md. It works from outputs and
/// warnings, and asks the search nothing about its own limits.
/// </summary>
internal sealed class PricedAudit
{
    private const double Rounding = 1e-9;

    private readonly Study _study;
    private readonly Output _cost;

    public PricedAudit(Func<StudyBuilder> file, RunOptions options = null)
    {
        _study = file().Priced().Build();
        Result = _study.Optimize(options);
        _cost = Result.Problem.Objectives[0].Measure.Output;
        Expect(IsSame(Result.Start, file().Set("corrections", "true").Build().Simulate()), "starts from the corrected cost");
        Expect(Result.Best is not null, $"has a best design, but {Result.Reason}");
        if (Result.Best is not null)
        {
            CheckLimits();
            CheckCliffs();
            CheckShares();
            Expect(IsSame(Result.Best, Read("best.txt", GeophiresFile.Write(Result.Best.PlainInputs))().Build().Simulate()),
                "has the same cost as plain inputs");
        }
    }

    public OptimizationResult Result { get; }

    public List<string> Faults { get; } = [];

    /// <summary>Whether a move of 1% costs 2% or more with no step on the way.</summary>
    public bool IsOnSlope { get; private set; }

    /// <summary>The variables that a named limit keeps from a cheaper value.</summary>
    public int OnNamedLimit => Result.Best is null ? 0 : Result.Problem.Variables.Index().Count(variable =>
    {
        var function = Result.Problem.CreateFunction();
        return Array.Exists([-1, 1], side =>
        {
            double[] moved = [.. Result.Design.Values];
            bool isCount = variable.Item.Input.Parameter.Kind == ParameterKind.Count;
            moved[variable.Index] += side * (isCount ? 1 : 0.01 * moved[variable.Index]);
            return function.Evaluate(moved).Objective < Result.Best[_cost]
                && Result.Binding.Any(limit => function.ExcessOver(limit) > 0);
        }) && !Result.AtBound.Contains(variable.Item.Input);
    });

    public static IEnumerable<(string Name, Func<StudyBuilder> File)> CoreCases() =>
        from line in File.ReadLines(Repository.Data("reference/geophires-core.jsonl"))
        let json = JsonDocument.Parse(line).RootElement
        select (json.GetProperty("id").GetString(), Read("case.txt", json.GetProperty("input").GetString()));

    /// <summary>GEOPHIRES-X's open-loop examples that run without an outside program.</summary>
    public static IEnumerable<(string Name, Func<StudyBuilder> File)> Examples() =>
        from path in Repository.HasShared ? Directory.GetFiles(Repository.Shared("reference/geophires-x-examples"), "*.txt") : []
        let name = Path.GetFileNameWithoutExtension(path)
        where name is not ("example6" or "example7" or "S-DAC-GT") && !File.ReadAllText(path).Contains("Is AGS, True")
        orderby name
        select (name, (Func<StudyBuilder>)(() => new(path)));

    private static Func<StudyBuilder> Read(string name, string text) => () =>
    {
        using var folder = new ScratchFolder();
        var read = new StudyBuilder(folder.Write(name, text)).Build();
        return StudyText.Of(read).Aggregate(new StudyBuilder(), (builder, setting) => builder.With(setting));
    };

    private bool IsSame(CaseResult one, CaseResult other) =>
        one[_cost] == other[_cost] || Math.Abs((one[_cost] / other[_cost]).GetValueOrDefault() - 1) < Rounding;

    private void Expect(bool holds, string what)
    {
        if (!holds)
        {
            Faults.Add(what);
        }
    }

    private void CheckLimits()
    {
        var (start, best) = (Result.Start, Result.Best);
        void AtMost(string key, double limit)
        {
            double? Of(CaseResult each) =>
                _study.Model.FindOutput(key) is { } output ? each[output] : each.UsedValue(_study.Input(key));

            // A start that does not work has no outputs, although the limits are stretched to hold it.
            Expect(!(Of(best) > Math.Max(limit, Of(start) ?? double.NaN) * (1 + Rounding)), $"keeps {key}, but has {Of(best)}");
        }

        bool isPumped = best.Outputs.ContainsKey("pump_depth") || best.Uses(_study.Input("impedance"));
        AtMost("flow", isPumped ? 140 : 110);
        AtMost("stimulated_length", 2300);
        AtMost("injection_gradient", 16.7);
        AtMost("production_diameter", 14.1);
        AtMost("injection_diameter", 14.1);
        if (!best.Outputs.ContainsKey("geothermal_share"))
        {
            AtMost(best.Outputs.ContainsKey("cooling_output") ? "cooling_output" : "heat_output", 0);
        }

        if (best.Outputs.ContainsKey("heat_pump_cost"))
        {
            AtMost("max_production_temperature", 100);
        }

        static bool CannotFlow(CaseResult each) => each.Warnings.Any(warning => warning.Contains("cannot deliver this flow"));
        Expect(!CannotFlow(best) || CannotFlow(start), "flows unpumped");
        foreach (var held in (string[])["injection_temperature", "fracture_height", "fracture_area"])
        {
            Expect(best.ValueOf(_study.Input(held)) == start.ValueOf(_study.Input(held)), $"holds {held}");
        }
    }

    private void CheckCliffs()
    {
        Parameter[] varied = [.. Result.Problem.Variables.Select(variable => variable.Input.Parameter)];
        var function = new ObjectiveFunction(_study.Case, varied, [_cost]);
        double RiseAt(int i, double factor)
        {
            double[] moved = [.. Result.Design.Values];
            moved[i] = Math.Clamp(moved[i] * factor, varied[i].Min, varied[i].Max);
            function.Evaluate(moved);
            return (function[_cost] / Result.Best[_cost].Value) - 1;
        }

        foreach (var (i, input) in varied.Index().Where(each => each.Item.Kind == ParameterKind.Number))
        {
            foreach (double factor in (double[])[0.99, 1.01])
            {
                // A slope spreads its rise evenly over the way. A step, from 0.5% on, stands out in one tenth of it.
                double[] rises = [.. Enumerable.Range(0, 11).Select(tenth => RiseAt(i, double.Lerp(1, factor, tenth / 10.0)))];
                bool isSlope = rises.Zip(rises[1..], (before, after) => after - before).Max() - (rises[^1] / 10) < 0.005;
                IsOnSlope |= rises[^1] >= 0.02 && isSlope;
                Expect(rises[^1] < 0.02 || isSlope, $"stands on no cliff, but {input.Key} times {factor} costs {rises[^1]:P1}");
            }
        }
    }

    private void CheckShares() => Expect(
        Result.Start[_cost] is not double start
            || Math.Abs(Result.SavingByInput.Values.Sum() - (start - Result.Best[_cost].Value)) < Rounding * start,
        "has shares that add up");
}

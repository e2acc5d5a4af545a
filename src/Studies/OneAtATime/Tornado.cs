using Geotherm.Model;
using Geotherm.Studies.Reading;
using Geotherm.Studies.Running;
using Geotherm.Studies.Simulating;

namespace Geotherm.Studies.OneAtATime;

/// <summary>Moves one input at a time by set percentages, and ranks the inputs by how far the output swings.</summary>
internal sealed class Tornado : Analysis
{
    public const string SectionName = "tornado";

    private readonly IReadOnlyList<StudyInput> _named;
    private readonly double[] _percents;
    private readonly bool _atOptimum;

    public Tornado(Study study)
        : base(study, SectionName)
    {
        var diagnostics = Settings.Diagnostics;
        _named = [.. Settings.List("vary").Select(name => StudyInput.Find(study.Model, name.Text, name.At, diagnostics)).OfType<StudyInput>()];
        StudyInput.RejectRepeats(_named, diagnostics);
        study.RejectTied(_named);
        foreach (var input in _named.Where(input => !input.Parameter.IsNumeric))
        {
            diagnostics.Error(input.At, $"{input.Parameter.Name} is a choice, so it has no percentage.");
        }

        var steps = Settings.List("steps").Select(step => ValueText.ReadQuantity(step.Text, "%", isDifference: false, "a step", step.At, diagnostics));
        _percents = steps.OfType<double>().Distinct().Order().ToArray() is { Length: > 0 } given ? given : [-50, -25, 25, 50];
        _atOptimum = ReadAtOptimum();
    }

    public override AnalysisResult Run(RunOptions options)
    {
        var start = BaseCase(_atOptimum, options);
        var outputs = Study.OutputsOf(start);
        if (start.Status != Status.Ok)
        {
            return new TornadoResult(start, outputs, _percents, []) { Status = start.Status, Reason = start.Reason, Warnings = start.Warnings };
        }

        var found = new Diagnostics();
        var inputs = _named.Count > 0 ? _named : InputsInUse(start);
        var rows = new TornadoRow[inputs.Count];
        new WorkerPool<CaseResult>(options, () => start).For(rows.Length, (_, i) => rows[i] = Row(start, inputs[(int)i], outputs));
        foreach (var row in rows.Where(_ => _named.Count > 0))
        {
            WarnIfIdle(start, row, found);
        }

        var ranked = rows.OrderByDescending(row => row.Swing(0)).ToLookup(row => _named.Count > 0 || row.HasEffect);
        return new TornadoResult(start, outputs, _percents, [.. ranked[true]])
        {
            WithoutEffect = [.. ranked[false].Select(row => row.Input)],
            IsAtOptimum = _atOptimum,
            Warnings = [.. start.Warnings, .. found.Warnings],
        };
    }

    /// <summary>A default that the model derives follows the other inputs, so it is not stepped on its own.</summary>
    private static List<StudyInput> InputsInUse(CaseResult start) =>
    [
        .. from parameter in start.Inputs.Model.Parameters
           where parameter.IsNumeric && !parameter.IsSetting && start.Uses(parameter) && (start.Inputs[parameter] ?? parameter.Default ?? 0) != 0
           where !start.Study.IsTied(parameter)
           select new StudyInput(parameter, parameter.Key),
    ];

    private static void WarnIfIdle(CaseResult start, TornadoRow row, Diagnostics found)
    {
        if (!start.Uses(row.Input.Parameter))
        {
            found.Warn(row.Input.At, CaseWarnings.Unused(start, row.Input.Parameter));
        }
        else if (row.BaseValue == 0)
        {
            found.Warn(row.Input.At, $"{row.Input.Parameter.Name} is 0, so no percentage moves it.");
        }
    }

    private TornadoRow Row(CaseResult start, StudyInput input, IReadOnlyList<Output> outputs)
    {
        var parameter = input.Parameter;
        double baseValue = start.ValueOf(parameter)
            ?? throw start.Fault(input.At, $"{parameter.Name} has no value in this case to take a percentage of. Give it one with --set.");
        var worker = new Worker(start, [parameter], outputs);
        var steps = _percents.Select(percent =>
        {
            double change = baseValue * percent / 100;
            double asked = baseValue + (parameter.Kind == ParameterKind.Count ? Math.Round(change, MidpointRounding.AwayFromZero) : change);
            double value = Math.Clamp(asked, parameter.Min, parameter.Max);
            var status = worker.Evaluate([value]);
            return new TornadoPoint(percent, value, value != asked, status, worker.Reason(), [.. outputs.Select(output => worker[output])]);
        });
        return new TornadoRow(input, baseValue, [.. outputs.Select(output => start[output] ?? double.NaN)], [.. steps]);
    }
}

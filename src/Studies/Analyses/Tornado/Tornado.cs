using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Moves one input or group at a time, and ranks them by how far the output swings.</summary>
internal sealed class Tornado : Analysis
{
    public const string SectionName = "tornado";

    private const int MaxStepsNamed = 4;

    private readonly List<TornadoInput> _named;
    private readonly double[] _percents;
    private readonly TornadoRequest _request;

    public Tornado(TornadoRequest request, Basis basis, Diagnostics found)
        : base(request, basis)
    {
        (_request, _named) = (request, [.. request.Inputs, .. request.Groups]);
        foreach (var same in _named.Select(named => named.Group).OfType<ScaledGroup>().Distinct().GroupBy(group => group.Label))
        {
            same.First().Check(Case, found);
            if (same.Count() > 1)
            {
                found.Error(RepeatedSetting, same.Last().At, $"there are two groups called {same.Key}. Rename one.");
            }
        }

        Case.CheckVaried(_named.Select(named => named.Input).OfType<StudyInput>(), found);
        _percents = request.StepsPercent.Count > 0 ? [.. request.StepsPercent.Distinct().Order()] : [-50, -25, 25, 50];
        if (!Array.TrueForAll(_percents, double.IsFinite))
        {
            found.Error(BadValue, At, "a step must be a finite number.");
        }
    }

    protected override AnalysisResult Compute(RunOptions options)
    {
        var retuner = _request.Reoptimize ? new Retuner(Basis, options) : null;
        var start = retuner?.Base ?? BaseCase(_request.AtOptimum, options);
        var outputs = start.OutputsToAnalyse();
        if ((retuner?.Failure ?? start.Reason) is { } reason)
        {
            return new TornadoResult(start, outputs, [])
            {
                Status = Status.Infeasible,
                Reason = reason,
                Diagnostics = start.Diagnostics,
            };
        }

        var inUse = InputsInUse(start).ToLookup(input => start.ValueOf(input.Parameter) == 0);
        List<TornadoInput> inputs = [.. _named, .. inUse[false].Select(input => new TornadoInput(input, null, []))];
        var rows = Evaluate(start, [.. inputs.Select(input => input.Plan(start, _percents, outputs))], outputs, retuner, options);
        var found = new Diagnostics();
        rows[.._named.Count].ForEach(row => WarnIfIdle(start, row, found));
        var shown = rows.Index().ToLookup(row => row.Index < _named.Count || row.Item.HasEffect, row => row.Item);
        WarnOfSteps(start, shown[true], found);
        return new TornadoResult(start, outputs, [.. TornadoRow.Ranked(shown[true], 0)])
        {
            WithoutEffect = [.. shown[false].Select(row => row.Label)],
            AtZero = [.. inUse[true].Select(input => input.Label)],
            IsAtOptimum = _request.AtOptimum,
            Design = retuner?.Variables ?? [],
            Diagnostics = [.. start.Diagnostics, .. found.Warnings],
        };
    }

    private static void WarnIfIdle(CaseResult start, TornadoRow row, Diagnostics found)
    {
        foreach (var input in row.Inputs)
        {
            // An optional input, such as a fixed cost, is read only once a step gives it.
            if (!start.Uses(input.Parameter) && (row.IsGroup || !row.HasEffect))
            {
                start.Context.WarnOrRefuse(found, IdleInput, input.At, CaseWarnings.Unused(start, input.Parameter));
            }
            else if ((row.Kind == StepKind.Percent || row.IsGroup) && start.ValueOf(input.Parameter) == 0)
            {
                found.Warn(
                    IdleInput, input.At, $"{input.Parameter.Name} is 0, so no percentage moves it.",
                    new($"Give it values with {Remedy.Setting(SectionName, "vary", $"{input.Parameter.Key}=LOW:HIGH")}."));
            }
        }
    }

    private static void WarnOfSteps(CaseResult start, IEnumerable<TornadoRow> rows, Diagnostics found)
    {
        var steps = rows.SelectMany(row => row.Points.Select(point => (Name: $"{row.Label} {point.Label}", point.Faults)))
            .ToList();
        string Where(int[] places) =>
            $"at {string.Join(", ", ShortList.Of(places.Select(place => steps[place].Name), MaxStepsNamed))}";
        DesignFaults.Warn(steps.Select(step => step.Faults), Where, start, found);
    }

    private static List<TornadoRow> Evaluate(
        CaseResult start, List<TornadoRow> planned, IReadOnlyList<Output> outputs, Retuner? retuner, RunOptions options)
    {
        TornadoPoint[][] points = [.. planned.Select(row => row.Points.ToArray())];
        (int Row, int Step)[] steps = [.. points.SelectMany((row, i) => row.Select((_, j) => (i, j)))];
        options.Meter?.Begin("steps", steps.Length);
        new WorkerPool<CaseResult>(options, () => start).Map(steps.Length, (_, next) =>
        {
            var (row, step) = steps[next];
            var point = points[row][step];
            Parameter[] held = [.. planned[row].Inputs.Select(input => input.Parameter)];
            var (stepped, failure) = retuner?.At(held, point.Settings) ?? (start.With(held.Zip(point.Settings)), null);
            bool isOk = failure is null && stepped.Status == Status.Ok;
            points[row][step] = point with
            {
                Status = failure is not null && stepped.Status == Status.Ok ? Status.Infeasible : stepped.Status,
                Reason = stepped.Status == Status.Error ? stepped.Reason : failure ?? stepped.Reason,
                Outputs = [.. outputs.Select(output => (isOk ? stepped[output] : null) ?? double.NaN)],
                OutsideGuard = isOk ? GuardLeft(start.Outcome, stepped) : null,
                Faults = isOk ? DesignFaults.Of(stepped.Outcome, start) : null,
                Design =
                    isOk && retuner is not null
                        ? [.. retuner.Variables.Select(input => stepped.ValueOf(input.Parameter) ?? double.NaN)]
                        : [],
            };
        }, (_, next, checkpoint) =>
            points[steps[next].Row][steps[next].Step] = SaveOrRestore(points[steps[next].Row][steps[next].Step], checkpoint));
        return [.. planned.Select((row, i) => row with { Points = points[i] })];
    }

    private static TornadoPoint SaveOrRestore(TornadoPoint point, Checkpoint checkpoint) => point with
    {
        Status = (Status)checkpoint.Whole((int)point.Status),
        Reason = checkpoint.Text(point.Reason),
        Outputs = checkpoint.List<double>([.. point.Outputs], checkpoint.Number),
        OutsideGuard = checkpoint.Text(point.OutsideGuard),
        Faults = checkpoint.Text(point.Faults),
        Design = checkpoint.List<double>([.. point.Design], checkpoint.Number),
    };

    /// <summary>A guard that the step leaves, or goes further past than the base case, which has its own warning.</summary>
    private static string? GuardLeft(Outcome start, CaseResult stepped)
    {
        foreach (var guard in stepped.Inputs.Model.Catalogue.Guards)
        {
            var (from, to) = (start.ExtentOf(guard), stepped.Outcome.ExtentOf(guard));
            double slack = DesignSearch.OnLimit * guard.Scale, origin = stepped.Outcome.OriginOf(guard);
            if (to.Max > (from.Max > guard.High ? from.Max + slack : guard.High))
            {
                return guard.Describe(to, origin);
            }

            if (to.Min < (from.Min < guard.Low ? from.Min - slack : guard.Low))
            {
                return guard.Describe(to with { Max = Math.Min(to.Max, guard.High) }, origin);
            }
        }

        return null;
    }

    /// <summary>A default that the model computes follows the other inputs, so it is not stepped; a tabled one is.</summary>
    private IEnumerable<StudyInput> InputsInUse(CaseResult start) =>
        from parameter in start.Inputs.Model.Parameters
        where _request.Inputs.Count == 0 && parameter.IsNumeric && !parameter.IsSetting && start.Uses(parameter)
        where start.OwnValueOf(parameter) is not null && !Case.IsTied(parameter)
        select new StudyInput(parameter, parameter.Key);
}

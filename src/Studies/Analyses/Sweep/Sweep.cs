using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Evaluates every combination of some inputs' values, and judges them as the study's optimization would.</summary>
internal sealed class Sweep : Analysis
{
    public const string SectionName = "sweep";

    private const int MaxPoints = 250_000, MaxRetunedPoints = 10_000;
    private const int DefaultAxes = 2;

    private readonly IReadOnlyList<SweepAxis> _named;
    private readonly bool _atOptimum, _reoptimize;

    public Sweep(SweepRequest request, Basis basis, Diagnostics found)
        : base(request, basis)
    {
        (_named, _atOptimum, _reoptimize) = ([.. request.Axes], request.AtOptimum, request.Reoptimize);
        Case.CheckVaried(_named.Select(axis => axis.Input), found);
        int most = _reoptimize ? MaxRetunedPoints : MaxPoints;
        if (_named.Aggregate(1.0, (points, axis) => points * axis.Count) > most)
        {
            found.Error(
                TooLarge, _named[0].Input.At,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"the sweep has more than the {most:N0} points allowed{(_reoptimize ? " with reoptimize" : "")}. "
                        + $"Lower the counts."));
        }
    }

    protected override AnalysisResult Compute(RunOptions options)
    {
        var given = Case.Evaluate().UnlessInputError();
        var problem = Basis.Optimization.ProblemFor(given, needsVariables: _named.Count == 0);
        var retuner = _reoptimize ? new Retuner(Basis, options) : null;
        var start = retuner?.Base ?? BaseCase(_atOptimum, options);
        var axes = _named.Count > 0 ? _named : [.. problem.Variables.Take(DefaultAxes).Select(AxisOver)];
        Parameter[] swept = [.. axes.Select(axis => axis.Input.Parameter)];
        var grid = new SweepGrid(
            axes, [.. (Context.NamedOutputs.Any() ? start.OutputsToAnalyse() : []).Append(problem.Objective.Output).Distinct()],
            [.. retuner?.Variables.Where(input => !swept.Contains(input.Parameter)) ?? []]);
        Parameter[] varied = [.. swept, .. grid.Design.Select(input => input.Parameter)];
        Limit[] limits =
        [
            .. problem.Limits.Where(limit => limit is Constraint { Measure.Statistic: null }),
            .. GuardLimit.For(given, varied),
        ];
        Fill(
            grid,
            start,
            () => new ObjectiveFunction(start.Case, varied,
                [.. grid.Outputs, .. problem.Measures.Select(measure => measure.Output)]),
            limits,
            retuner,
            options);

        string? failure = FailureOf(grid, Case.Model);
        bool allowsExtrapolation = Basis.Optimization.AllowsExtrapolation;
        int? best = grid.Ranked(problem.Objective, allowsExtrapolation).Cast<int?>().FirstOrDefault();
        return new SweepResult(Case, grid, problem.Objective, allowsExtrapolation, best)
        {
            Status = failure is null ? Status.Ok : Status.Infeasible,
            Reason = failure,
            Diagnostics = [.. start.Diagnostics, .. WarningsOf(start, grid, problem, best)],
        };
    }

    private static void Fill(
        SweepGrid grid, CaseResult start, Func<ObjectiveFunction> createFunction, Limit[] limits, Retuner? retuner,
        RunOptions options)
    {
        double[][] axes = [.. grid.Axes.Select(axis => axis.Values)];
        Parameter[] swept = [.. grid.Axes.Select(axis => axis.Input.Parameter)];
        options.Meter?.Begin("points", grid.Statuses.Length);
        new WorkerPool<ObjectiveFunction>(options, createFunction).Map(grid.Statuses.Length, (function, next) =>
        {
            int point = (int)next;
            Span<double> values = stackalloc double[axes.Length + grid.Design.Count];
            for (int i = 0; i < axes.Length; i++)
            {
                values[i] = axes[i][grid.PlaceOf(point, i)];
            }

            var (retuned, failure) = retuner?.At(swept, values[..axes.Length].ToArray()) ?? default;
            for (int i = 0; i < grid.Design.Count; i++)
            {
                values[axes.Length + i] = retuned.ValueOf(grid.Design[i].Parameter) ?? double.NaN;
            }

            var status = function.Evaluate(values, nanIsNotGiven: true);
            if (status != Status.Ok || failure is not null)
            {
                grid.Statuses[point] = status == Status.Ok ? Status.Infeasible : status;
                grid.Reasons[point] = failure ?? function.Cause.Summary;
                return;
            }

            Span<double> numbers = grid.NumbersAt(point);
            for (int i = 0; i < grid.Outputs.Length; i++)
            {
                numbers[i] = function[grid.Outputs[i]];
            }

            values[axes.Length..].CopyTo(numbers[grid.Outputs.Length..]);
            grid.Faults[point] = DesignFaults.Of(function.Outcome, start);
            foreach (var limit in limits)
            {
                grid.Standings[point] |= StandingOf(function, limit);
            }
        }, (_, point, checkpoint) => grid.SaveOrRestore(point, checkpoint));
    }

    private static Standing StandingOf(ObjectiveFunction function, Limit limit) => limit switch
    {
        Constraint constraint when !(limit.Excess(function[constraint.Measure.Output]) <= 0) => Standing.BreaksConstraint,
        GuardLimit guard when guard.ExcessOf(function.Outcome) > 0 => Standing.OutsideGuards
            | (guard.StartIsPast ? Standing.None : Standing.OutsideFirmGuards)
            | (guard.Guard.IsOfSite ? Standing.BeyondSite : Standing.None),
        _ => Standing.None,
    };

    private static string? FailureOf(SweepGrid grid, GeothermalModel model)
    {
        var standings = grid.Standings.Where((_, point) => grid.Statuses[point] == Status.Ok).ToList();
        var kept = standings.FindAll(standing => !standing.HasFlag(Standing.BreaksConstraint));
        var ofSite = model.Catalogue.Guards.Where(guard => guard.IsOfSite).Select(guard => guard.Why);
        return standings.Count == 0
            ? $"no point has a result, mostly because {grid.Reasons.CountBy(reason => reason!).MaxBy(reason => reason.Value).Key}"
            : kept.Count == 0 ? "no point keeps the constraints"
            : kept.TrueForAll(standing => standing.HasFlag(Standing.BeyondSite))
            ? $"no point keeps the limits of the site: {string.Join("; ", ofSite)}"
            : null;
    }

    private static IReadOnlyList<Diagnostic> WarningsOf(CaseResult start, SweepGrid grid, DesignProblem problem, int? best)
    {
        var found = new Diagnostics();

        // One swept input may switch another on, so use is judged at the ends of the grid too.
        CaseResult[] cases =
        [
            start,
            .. new[] { Index.Start, ^1 }.Select(end =>
                start.With(grid.Axes.Select(axis => (axis.Input.Parameter, axis.Values[end])))),
        ];
        foreach (var input in grid.Axes.Select(axis => axis.Input))
        {
            if (start.Status == Status.Ok && !Array.Exists(cases, known => known.Uses(input.Parameter)))
            {
                start.Context.WarnOrRefuse(found, IdleInput, input.At, CaseWarnings.Unused(start, input.Parameter));
            }
        }

        if (problem.Measures.FirstOrDefault(measure => measure.Statistic is not null) is { } statistic)
        {
            found.Warn(
                OverlappingSettings, statistic.At,
                $"A sweep draws no samples, so its best point is judged without statistics such as {statistic.Label}.");
        }

        string Where(int[] points) =>
            string.Create(CultureInfo.InvariantCulture, $"at {points.Length:N0} of {grid.Statuses.Length:N0} points")
            + (points.Contains(best ?? -1) ? ", including the best" : "");
        DesignFaults.Warn(grid.Faults, Where, start, found);
        return found.Warnings;
    }

    private SweepAxis AxisOver(DesignVariable variable) => variable.IsRange
        ? new SweepAxis(variable.Input, variable.Low, variable.High,
            _reoptimize ? Basis.Effort.PointsPerAxis : Basis.Effort.PointsPerUsualAxis)
        : SweepAxis.Among(variable.Input, variable.Options);
}

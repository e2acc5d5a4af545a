using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The pictures of a search for one best design.</summary>
internal static class OptimizationCharts
{
    /// <summary>"LCOE", "Mean LCOE" or "P90 LCOE".</summary>
    public static string NameOf(Objective objective) => objective.Measure.Statistic is [var first, .. var rest]
        ? $"{char.ToUpperInvariant(first)}{rest} {Wording.InSentence(objective.Output.Name)}"
        : objective.Output.Name;

    public static string AxisOf(Objective objective) => Wording.AxisOf(NameOf(objective), objective.Output.Unit);

    public static XyChart Convergence(OptimizationResult result)
    {
        var history = result.Search.History.Append((result.Evaluations, result.Search.History[^1].Value)).ToList();
        return new XyChart(
            "convergence",
            "Best design so far",
            new Axis("Evaluations") { Log = true },
            AxisOf(result.Problem.Objective),
            [new StepLayer([.. history.Select(step => (double)step.Evaluations)], [.. history.Select(step => step.Value)])]);
    }

    public static BarChart Savings(OptimizationResult result, string title, string gainWord) => new(
        "savings", title, $"{AxisOf(result.Problem.Objective)}, {gainWord}",
        [.. result.Savings.Select(saving => saving.Input.Parameter.Name)],
        [new BarSeries("", [.. result.SavingByInput.Values])]);

    public static PanelGrid Slices(OptimizationResult result) =>
        new(
            "slices",
            "Each variable on its own, with the others at their best",
            [.. result.Slices.Select(slice => PanelOf(slice, result.Problem.Objective))]);

    private static Panel PanelOf(Slice slice, Objective objective)
    {
        double[] values =
            [.. slice.Shown.Select(point => point.Value)], objectives = [.. slice.Shown.Select(point => point.Objective)];
        double best = objectives[Array.IndexOf(values, slice.Best)];
        Layer curve = slice.Variable.IsRange && slice.Variable.Parameter.Kind == Model.ParameterKind.Number
            ? new LineLayer(values, objectives)
            : new PointLayer(values, objectives);
        Layer[] near = slice.NearBest is var (low, high)
            ? [new ShadedRange(low, high) { Label = "Within 1% of the best", Colour = 2 }]
            : [];

        // A cost runs to infinity at the edge of feasibility, which would flatten the rest of the curve.
        bool soars = !objective.IsMaximized && best > 0 && objectives.Any(value => value > 3 * best);

        // An axis that hugs a curve which hardly moves would make a valley of it.
        double reach = Slice.Tolerance * Math.Abs(best);
        bool isFlat = reach > 0 && !objectives.Any(value => Math.Abs(value - best) > reach);
        var axis = new Axis(AxisOf(objective)) { Max = soars ? 3 * best : null };
        return new Panel(
            Wording.AxisOf(slice.Variable.Parameter),
            isFlat ? axis with { Min = best - reach, Max = best + reach } : axis,
            [
                .. Barred(slice),
                .. near,
                curve with
                {
                    Colour = 0,
                },
                new Highlight(slice.Best, best) { Label = "Best", Colour = 1 },
            ]);
    }

    /// <summary>Each stretch of designs that are not allowed, out to halfway to the next point.</summary>
    private static IEnumerable<Layer> Barred(Slice slice)
    {
        var points = slice.Shown;
        double Halfway(int i) => (points[Math.Max(i - 1, 0)].Value + points[Math.Min(i, points.Count - 1)].Value) / 2;
        for (int first = 0; first < points.Count; first++)
        {
            int count = points.Skip(first).TakeWhile(point => !point.IsAllowed).Count();
            if (count > 0)
            {
                yield return new ShadedRange(Halfway(first), Halfway(first + count)) { Label = "Infeasible, or past a limit" };
                first += count;
            }
        }
    }
}

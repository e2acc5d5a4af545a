using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The outputs over a grid of inputs, and its best point.</summary>
internal sealed class SweepView(SweepResult result) : View(result, Sweep.SectionName)
{
    private const int MaxShown = 50, BestShown = 10;

    private IEnumerable<int> Points => Enumerable.Range(0, result.Count);

    private IReadOnlyList<StudyInput> Columns { get; } = [.. result.Inputs, .. result.Design];

    protected override Report Describe() => new(Title, Answer())
    {
        Tables = result.Count <= MaxShown || result.Best is null
            ? [TableOf("sweep", "Every point", Points) with { FileOnly = result.Count > MaxShown }]
            :
            [
                TableOf("best", "The best points", result.Ranked().Take(BestShown)),
                TableOf("sweep", "Every point", Points) with
                {
                    FileOnly = true,
                },
            ],
        Figures = [.. result.Outputs.SelectMany((_, i) => new SweepCharts(result, i).All())],
        Notes = [.. Notes()],
    };

    protected override Report DescribeFailure() => Describe() with { Answer = base.DescribeFailure().Answer };

    protected override void WriteFields(JsonObject json)
    {
        json.Text(result.Objective.IsMaximized ? "maximize" : "minimize", result.Objective.Measure.Output.Key);
        if (result.Best is int best)
        {
            json.Nested("best", () => WritePoint(json, best));
        }
        else
        {
            json.Text("best", null);
        }

        json.Objects("rows", Points, point => WritePoint(json, point));
    }

    private static string NoteOf(Standing standing) => string.Join(", ", new[]
    {
        standing.HasFlag(Standing.OutsideGuards) ? "outside guards" : null,
        standing.HasFlag(Standing.BreaksConstraint) ? "breaks a constraint" : null,
    }.OfType<string>());

    private void WritePoint(JsonObject json, int point)
    {
        json.Nested("inputs", result.InputsAt(point).Index(), value =>
            json.Number(json.Named(result.Inputs[value.Index]), value.Item));
        json.Verdict(result.StatusAt(point), result.ReasonAt(point));
        json.Flag("outside_guards", result.IsOutsideGuardsAt(point));
        json.Flag("breaks_constraint", result.BreaksConstraintAt(point));
        json.Outputs(result.Outputs, result.OutputsAt(point));
        if (result.Design.Count > 0)
        {
            json.Nested("design", result.DesignAt(point).Index(), value =>
                json.Number(json.Named(result.Design[value.Index]), value.Item));
        }
    }

    private string Answer()
    {
        var output = result.Objective.Output;
        if (result.Best is not int best)
        {
            var candidates =
                Points.Where(point => !double.IsNaN(result.ObjectiveAt(point))).Select(point => result.Standings[point]);
            return candidates.Where(standing => !standing.HasFlag(Standing.BreaksConstraint)).ToList() switch
            {
                [] => $"No point {(candidates.Any() ? "that keeps the constraints " : "")}has a value for {output.Key}.",
                var kept => $"No point with {output.Key} is inside the guards, so none is marked as best."
                    + (kept.TrueForAll(standing => standing.HasFlag(Standing.BeyondSite))
                    ? "" : $" {ExtrapolationTerm} lifts them."),
            };
        }

        var where = result.Inputs.Zip(result.InputsAt(best), (input, value) =>
            $"{input.Label} {Wording.CellOf(input.Parameter, value).Text ?? Wording.Quantity(value, input.Parameter.Unit)}");
        return $"The {(result.Objective.IsMaximized ? "highest" : "lowest")} {Wording.InSentence(output.Name)} of "
            + $"{Wording.Count(result.Count)} points is "
            + $"{Wording.Quantity(result.ObjectiveAt(best), output.Unit)}, at {Wording.List(where)}.";
    }

    private Table TableOf(string name, string title, IEnumerable<int> points) =>
        new(
            name,
            title,
            [
                .. Columns.Select(input => new Column(input.Label, input.Parameter.Unit)),
                .. result.Outputs.Select(Wording.ColumnOf),
                "status",
                "note",
            ],
            points.Select(point =>
                (Cell[])
                    [
            .. result
                .InputsAt(point)
                .Concat(result.DesignAt(point))
                .Select((value, i) => Wording.CellOf(Columns[i].Parameter, value)),
            .. result.OutputsAt(point).Select(value => (Cell)value), Wording.Of(result.StatusAt(point)),
            result.ReasonAt(point) ?? (point == result.Best ? "best" : NoteOf(result.Standings[point])),
        ]));

    private IEnumerable<string> Notes()
    {
        foreach (var (reason, count) in Points.Select(result.ReasonAt).OfType<string>().CountBy(reason => reason))
        {
            yield return $"No result at {Share(count)}: {reason}.";
        }

        foreach (var (index, output) in result.Outputs.Index())
        {
            if (Points.Count(point => result.Lacks(point, index)) is > 0 and int lacking)
            {
                yield return $"The case works but has no {output.Key} at {Share(lacking)}.";
            }
        }

        int beyondSite = result.Standings.Count(standing => standing.HasFlag(Standing.BeyondSite));
        if (beyondSite > 0)
        {
            yield return $"Beyond a limit of the site at {Share(beyondSite)}. They cannot be best.";
        }

        if (result.Standings.Count(standing => standing.HasFlag(Standing.OutsideGuards)) - beyondSite is > 0 and int outside)
        {
            yield return $"Outside the guards at {Share(outside)}"
                + (result.AllowsExtrapolation ? "." : $". They can be best only with {ExtrapolationTerm}.");
        }

        if (result.Standings.Count(standing => standing.HasFlag(Standing.BreaksConstraint)) is > 0 and int broken)
        {
            yield return $"A constraint is broken at {Share(broken)}.";
        }

        string Share(int count) => $"{Wording.Count(count)} of {Wording.Count(result.Count)} points";
    }
}

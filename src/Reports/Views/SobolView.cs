using Geotherm.Reports.Content;
using Geotherm.Sensitivity;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The inputs by their share of each output's variance.</summary>
internal sealed class SobolView(SobolResult result) : GlobalView(result, Sobol.SectionName)
{
    private const int MaxPairsShown = 10;

    protected override Report Describe() => new(Title, Answer() + LeftOut)
    {
        Tables = [.. Rankings().Select(TableOf), .. result.Indices.SelectMany(PairTables), .. RunTables()],
        Figures = [.. Rankings().Where(ranking => ranking.Indices[0].Total.Value > 0).Select(ChartOf)],
        Notes =
        [
            "first is the share of the variance that an input causes on its own; total adds what it causes with others.",
            .. RunNotes,
        ],
    };

    protected override void WriteFields(JsonObject json)
    {
        json.Nested("indices", result.Indices, each => Write(json, json.Named(each.Output), each.Inputs));
        json.Nested("second_order", result.Indices.Where(each => each.Pairs.Count > 0), each =>
            json.Objects(each.Output.Key, each.Pairs, pair =>
            {
                json.Texts("inputs", [pair.Name, pair.Other]);
                Write(json, "second", pair.Second);
            }));
        json.Nested("rank_indices", result.Indices.Where(each => each.OfRank.Count > 0),
            each => Write(json, each.Output.Key, each.OfRank));
        Write(json, "feasibility_indices", result.Feasibility);
        base.WriteFields(json);
    }

    private static void Write(JsonObject json, string name, IReadOnlyList<SobolIndex> indices) =>
        json.Nested(name, indices, index => json.Nested(index.Name, () =>
        {
            Write(json, "first", index.First);
            Write(json, "total", index.Total);
            json.Text("note", index.Note);
        }));

    // Digits beyond these are noise, and would be shown with an exponent.
    private static double Rounded(double share) => Math.Round(share, 4);

    // Rounded up, so that no estimate looks exact.
    private static double MarginOf(Estimate share) => Math.Ceiling(1e4 * share.Margin) / 1e4;

    private static Table TableOf(Ranking ranking) => new(
        ranking.Name, ranking.Title, ["input", "first", "first ±", "total", "total ±", "note"],
        ranking.Indices.Select(index => (Cell[])
        [
            index.Name, Rounded(index.First.Value), MarginOf(index.First), Rounded(index.Total.Value),
            MarginOf(index.Total), index.Note,
        ]));

    private static IEnumerable<Table> PairTables(SobolIndices indices)
    {
        Table Of(string name, string title, IEnumerable<SobolPair> pairs) => new(
            $"{name}-{indices.Output.Key}", $"{title} of the {Wording.InSentence(indices.Output.Name)}",
            ["input", "with", "second", "second ±", "note"],
            pairs.Select(pair => (Cell[])
            [
                pair.Name, pair.Other, Rounded(pair.Second.Value), MarginOf(pair.Second),
                pair.Second.IsNoise ? "only noise" : null,
            ]));

        if (indices.Pairs.Count > 0)
        {
            var all = Of("pairs", "Second-order indices", indices.Pairs);
            yield return all with { FileOnly = indices.Pairs.Count > MaxPairsShown };
        }

        if (indices.Pairs.Count > MaxPairsShown)
        {
            yield return Of("largest-pairs", "The largest second-order indices", indices.Pairs.Take(MaxPairsShown));
        }
    }

    private BarChart ChartOf(Ranking ranking)
    {
        SobolIndex[] drawn = [.. ranking.Indices.Take(MaxDrawn)];
        BarSeries Series(string label, Func<SobolIndex, Estimate> of) =>
            new(label, [.. drawn.Select(index => Math.Round(100 * of(index).Value, 1))])
            {
                Intervals = [.. drawn.Select(index => (100 * of(index).Low, 100 * of(index).High))],
            };

        return new BarChart(
            ranking.Name, ranking.Title + Largest(ranking.Indices.Count), "Share of the variance (%), with 95% intervals",
            [.. drawn.Select(index => NameInPlots(index.Name))],
            [Series("First order: on its own", index => index.First), Series("Total: with others too", index => index.Total)]);
    }

    private IEnumerable<Ranking> Rankings() => result.Indices
        .SelectMany(each => (Ranking[])
        [
            new($"sobol-{each.Output.Key}", $"Sobol indices of the {Wording.InSentence(each.Output.Name)}", each.Inputs),
            new($"sobol-rank-{each.Output.Key}", $"Sobol indices of the rank of the {Wording.InSentence(each.Output.Name)}",
                each.OfRank),
        ])
        .Append(new("sobol-feasibility", "Sobol indices of whether a run is feasible", result.Feasibility))
        .Where(ranking => ranking.Indices.Count > 0);

    private string Answer()
    {
        var indices = result.Indices[0];
        string name = Wording.InSentence(indices.Output.Name);
        if (indices.Inputs.Count == 0 || Experiment.Spreads[0].IsConstant)
        {
            return indices.Inputs.Count == 0 ? $"No run has a {name}." : $"The {name} is the same in every result.";
        }

        bool byRank = indices.OfRank.Count > 0;
        var top = (byRank ? indices.OfRank : indices.Inputs)[0];
        string Share(Estimate index) => Wording.Percent(Math.Round(Math.Clamp(index.Value, 0, 1), 2));
        return top.Total.IsNoise ? $"The sample is too small to tell which input the {name} hangs on."
            : $"{(byRank ? $"A few extreme runs rule the variance of the {name}. Its rank" : $"The {name}")} hangs most on "
                + $"{top.Name}, which causes {Share(top.First)} of the variance on its own and has a part in {Share(top.Total)}.";
    }

    private sealed record Ranking(string Name, string Title, IReadOnlyList<SobolIndex> Indices);
}

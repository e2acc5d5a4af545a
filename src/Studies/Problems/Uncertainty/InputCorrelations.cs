using Geotherm.Model;
using Geotherm.Sensitivity;

namespace Geotherm.Studies.Problems;

/// <summary>The rank correlations between uncertain inputs.</summary>
/// <param name="Pairs">Those that are not zero.</param>
/// <param name="Copula">Null if there are none.</param>
internal sealed record InputCorrelations(IReadOnlyList<CorrelatedPair> Pairs, GaussianCopula? Copula)
{
    public static InputCorrelations None { get; } = new([], null);

    public static InputCorrelations Of(List<UncertainInput> inputs, IReadOnlyList<Correlation> correlations, Diagnostics found)
    {
        var given = new OrderedDictionary<(int, int), (CorrelatedPair Pair, Location? At)>();
        foreach (var correlation in correlations)
        {
            if (PairOf(correlation, inputs, found) is { } pair)
            {
                // A study overrides its base, but one source that names a pair twice is at fault.
                if (given.TryGetValue((pair.First, pair.Second), out var earlier) && earlier.At?.Source == correlation.At?.Source)
                {
                    found.Error(
                        RepeatedSetting, correlation.At,
                        $"the correlation of {NamesOf([pair], inputs)} is given twice. Keep one.");
                }

                given[(pair.First, pair.Second)] = (pair, correlation.At);
            }
        }

        CorrelatedPair[] pairs = [.. given.Values.Select(each => each.Pair).Where(pair => pair.Spearman != 0)];
        if (pairs.Length == 0 || found.HasErrors)
        {
            return None;
        }

        RankProfile[] ranks = [.. inputs.Select(input => new RankProfile(input.Quantile))];
        var copula = GaussianCopula.For(pairs, ranks);
        if (copula is null)
        {
            var conflict = GaussianCopula.Conflict(pairs, ranks);
            var at = given[(conflict[^1].First, conflict[^1].Second)].At;
            found.Error(ConflictingSettings, at, Explain(conflict, inputs, ranks));
        }

        return new InputCorrelations(pairs, copula);
    }

    private static CorrelatedPair? PairOf(Correlation correlation, List<UncertainInput> inputs, Diagnostics found)
    {
        var (one, other, spearman) = correlation;
        var (first, second) = (PlaceOf(one.Parameter), PlaceOf(other.Parameter));
        string? fault =
            spearman is not (>= -1 and <= 1)
                ? $"the correlation of {one.Label} and {other.Label} is {Figures.Exact(spearman)}, but must be between -1 and 1."
            : first >= 0 && first == second ? $"{one.Parameter.Name} is correlated with itself. Name two inputs."
            : null;
        if (fault is not null)
        {
            found.Error(BadValue, correlation.At, fault);
        }

        return fault is null && first >= 0 && second >= 0 ? new(
            Math.Min(first, second), Math.Max(first, second), spearman) : null;

        int PlaceOf(Parameter parameter)
        {
            int place = inputs.FindIndex(input => input.Parameter == parameter);

            // After an error, the input may be missing only because its distribution was refused.
            if (place < 0 && !found.HasErrors)
            {
                if (correlation.At is { Line: > 0 } at && inputs is [{ Input.At: { Line: 0 } flag }, ..])
                {
                    found.Warn(IgnoredText, at, $"{flag} leaves {parameter.Name} certain, so this correlation is ignored.");
                }
                else
                {
                    found.Error(ConflictingSettings, correlation.At,
                        $"{parameter.Name} has a correlation but is not uncertain. Give it a distribution.");
                }
            }

            return place;
        }
    }

    private static string Explain(IReadOnlyList<CorrelatedPair> conflict, List<UncertainInput> inputs, RankProfile[] ranks)
    {
        string names = NamesOf(conflict, inputs);
        if (conflict is [var only])
        {
            double Reach(int sign) => Math.Round(ranks[only.First].SpearmanWith(ranks[only.Second], sign), 2) + 0.0;
            return $"the correlation of {names} is {Figures.Exact(only.Spearman)}, but so many of their draws are equal that it "
                + $"must be between {Figures.Exact(Reach(-1))} and {Figures.Exact(Reach(1))}.";
        }

        int count = GaussianCopula.MembersOf(conflict).Length;
        string listed = string.Join("; ", conflict.Select(pair => $"{NamesOf([pair], inputs)}: {Figures.Exact(pair.Spearman)}"));
        string unlisted = conflict.Count < count * (count - 1) / 2 ? "; any other pair: 0" : "";
        return $"the correlations among {names} cannot all hold ({listed}{unlisted}). Inputs that each move with a third must "
            + "move with each other too: the matrix is not positive semidefinite. Weaken them, or change the other pairs.";
    }

    private static string NamesOf(IEnumerable<CorrelatedPair> pairs, List<UncertainInput> inputs)
    {
        string[] names = [.. GaussianCopula.MembersOf(pairs).Select(place => inputs[place].Input.Label)];
        return $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }
}

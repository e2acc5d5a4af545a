using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Problems;

/// <summary>The <c>[correlations]</c> section: rank correlations between uncertain inputs.</summary>
/// <param name="Pairs">Those that are not zero.</param>
/// <param name="Copula">Null if there are none.</param>
internal sealed record InputCorrelations(IReadOnlyList<CorrelatedPair> Pairs, GaussianCopula? Copula)
{
    public const string SectionName = "correlations";

    public static InputCorrelations None { get; } = new([], null);

    public static InputCorrelations Read(GeothermalModel model, List<UncertainInput> inputs, Section section) =>
        section.IsPresent ? ReadPairs(model, inputs, section) : None;

    private static InputCorrelations ReadPairs(GeothermalModel model, List<UncertainInput> inputs, Section section)
    {
        var diagnostics = section.Diagnostics;
        var given = new OrderedDictionary<(int, int), (CorrelatedPair Pair, Location At)>();
        foreach (var setting in section.TakeAll())
        {
            if (ReadPair(model, inputs, setting, diagnostics) is { } pair)
            {
                // A study overrides its base, but one source that names a pair twice is at fault.
                if (given.TryGetValue((pair.First, pair.Second), out var earlier) && earlier.At.Source == setting.At.Source)
                {
                    diagnostics.Error(setting.At, $"the correlation of {NamesOf([pair], inputs)} is given twice. Keep one.");
                }

                given[(pair.First, pair.Second)] = (pair, setting.At);
            }
        }

        CorrelatedPair[] pairs = [.. given.Values.Select(each => each.Pair).Where(pair => pair.Spearman != 0)];
        if (pairs.Length == 0 || diagnostics.HasErrors)
        {
            return None;
        }

        RankProfile[] ranks = [.. inputs.Select(input => new RankProfile(input.Quantile))];
        var copula = GaussianCopula.For(pairs, ranks);
        if (copula is null)
        {
            var conflict = GaussianCopula.Conflict(pairs, ranks);
            diagnostics.Error(given[(conflict[^1].First, conflict[^1].Second)].At, Explain(conflict, inputs, ranks));
        }

        return new InputCorrelations(pairs, copula);
    }

    private static CorrelatedPair? ReadPair(
        GeothermalModel model, List<UncertainInput> inputs, Setting setting, Diagnostics diagnostics)
    {
        if (setting.Key.Split(',') is not [var one, var other] || setting.Values is not [var text])
        {
            diagnostics.Error(setting.At, "a correlation takes two inputs and one number, as in \"gradient, flow\" = 0.6.");
            return null;
        }

        var (first, second) = (PlaceOf(one), PlaceOf(other));
        string what = $"the correlation of {one.Trim()} and {other.Trim()}";
        double? spearman = ValueText.ReadQuantity(text, "fraction", isDifference: false, what, setting.At, diagnostics);
        if (spearman is < -1 or > 1)
        {
            diagnostics.Error(setting.At, $"{what} is {text}, but must be between -1 and 1.");
        }
        else if (first >= 0 && first == second)
        {
            diagnostics.Error(setting.At, $"{inputs[first].Parameter.Name} is correlated with itself. Name two inputs.");
        }
        else if (first >= 0 && second >= 0 && spearman is double value)
        {
            return new CorrelatedPair(Math.Min(first, second), Math.Max(first, second), value);
        }

        return null;

        int PlaceOf(string name)
        {
            var parameter = StudyInput.Find(model, name, setting.At, diagnostics)?.Parameter;
            int place = inputs.FindIndex(input => input.Parameter == parameter);

            // After an error, the input may be missing only because its distribution was refused.
            if (place < 0 && parameter is not null && !diagnostics.HasErrors)
            {
                if (setting.At.Line > 0 && inputs is [{ Input.At: { Line: 0 } flag }, ..])
                {
                    diagnostics.Warn(setting.At, $"{flag} leaves {parameter.Name} certain, so this correlation is ignored.");
                }
                else
                {
                    diagnostics.Error(
                        setting.At, $"{parameter.Name} has a correlation but is not uncertain. Give it a distribution.");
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

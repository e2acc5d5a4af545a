using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>Finds what a name means, or what it was meant to be.</summary>
internal static class Names
{
    private const int MaxLength = 120;

    /// <summary>The parameter; or null after an error that gives the nearest name or the missing feature.</summary>
    public static Parameter? FindParameter(GeothermalModel model, string name, Location at, Diagnostics diagnostics)
    {
        name = Tidy(name);
        if (model.FindParameter(name) is Parameter parameter)
        {
            return parameter;
        }

        bool isGeophires = model is GeophiresModel;
        string? feature = isGeophires ? UnbuiltFeatures.OfInput(name) : null, idle = isGeophires ? IdleNames.WhyIdle(name) : null;
        string nearest = SuggestParameter(model, name);
        var (code, text, remedy) = (feature, idle, model.FindOutput(name)) switch
        {
            (not null, _, _) => (UnsupportedFeature, UnbuiltFeatures.Refusal(name, feature), null),
            (_, not null, _) => (UnknownName, $"{Quote(name)} {idle}", IdleNames.RemedyFor(name)),
            (_, _, not null) => (UnknownName, $"{Quote(name)} is an output, not an input.{nearest}", null),
            _ => (UnknownName, $"{Quote(name)} is not a parameter of the {model.Name} model.{nearest}",
                nearest == "" ? new Remedy($"{Remedy.Setting("", "parameters", model.Name)} lists them.") : null),
        };
        diagnostics.Error(code, at, text, remedy);
        return null;
    }

    /// <summary>Looks up a name that is to be varied. Null after an error.</summary>
    public static StudyInput? FindInput(GeothermalModel model, string name, Location at, Diagnostics diagnostics) =>
        FindParameter(model, name.Trim(), at, diagnostics) is { } parameter
        && new StudyInput(parameter, name.Trim()) { At = at } is var input && input.IsSingleValue(diagnostics)
            ? input
            : null;

    /// <summary>The output; or null after an error that gives the nearest name.</summary>
    public static Output? FindOutput(GeothermalModel model, string name, Location at, Diagnostics diagnostics)
    {
        name = Tidy(name);
        if (model.FindOutput(name) is Output output)
        {
            return output;
        }

        var wholes = model.Outputs.Where(o => o.PartOf is null).ToList();
        var known = model.Outputs.Select(o => o.Key).Concat(wholes.SelectMany(o => o.Aliases.Prepend(o.Name)));
        diagnostics.Error(UnknownName, at, $"{Quote(name)} is not an output of the {model.Name} model."
            + Or(Suggest(name, known), $" Choose from {string.Join(", ", wholes.Select(o => o.Key))}."));
        return null;
    }

    /// <summary>A sentence that offers the nearest known name, with a leading space; empty if none is near.</summary>
    public static string Suggest(string name, IEnumerable<string> known)
    {
        string[] candidates = [.. known];
        return (Misspelt(name, candidates) ?? Abridged(name, candidates)) is string meant ? $" Did you mean \"{meant}\"?" : "";
    }

    public static string SuggestParameter(GeothermalModel model, string name) => Suggest(name, OfParameters(model));

    public static IEnumerable<string> OfParameters(GeothermalModel model) =>
        model.Parameters.SelectMany(parameter => parameter.Aliases.Prepend(parameter.Key).Prepend(parameter.Name));

    /// <summary>The known name that the fewest slips of the fingers turn into this one, if they are few.</summary>
    public static string? Misspelt(string name, IEnumerable<string> known)
    {
        string? nearest = null;
        string folded = Fold(name);
        int allowed = name.Length > MaxLength ? -1 : Math.Min((name.Length + 1) / 4, 6);
        foreach (string candidate in known)
        {
            if (Math.Abs(candidate.Length - name.Length) <= allowed
                && Edits(folded, Fold(candidate)) is int edits && edits <= allowed)
            {
                (nearest, allowed) = (candidate, edits - 1);
            }
        }

        return nearest;
    }

    /// <summary>The shortest known name that has a word starting with each word of this one.</summary>
    private static string? Abridged(string name, string[] known)
    {
        string[] words = Fold(name).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return name.Length is < 3 or > MaxLength || words.Length == 0 ? null : known
            .Where(candidate => words.All(word => (" " + Fold(candidate)).Contains(" " + word, StringComparison.Ordinal)))
            .MinBy(candidate => candidate.Length);
    }

    private static string Fold(string name) => name.ToLowerInvariant().Replace('_', ' ').Replace('-', ' ');

    private static string Or(string text, string otherwise) => text == "" ? otherwise : text;

    /// <summary>The Levenshtein distance, with a swap of neighbours as one edit.</summary>
    private static int Edits(string a, string b)
    {
        int[] before = new int[b.Length + 1], last = new int[b.Length + 1], row = new int[b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            (before, last, row) = (last, row, before);
            for (int j = 0; j <= b.Length; j++)
            {
                row[j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], before[j - 2] + 1);
                }
            }
        }

        return row[b.Length];
    }
}

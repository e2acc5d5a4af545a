using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>
/// One way to read a column's heading as a name and a unit. Every reader of tables chooses its columns by these.
/// </summary>
/// <param name="Name">As it was written.</param>
/// <param name="Unit">Empty if there is none, or if it is "-".</param>
/// <param name="IsBracketed">Whether brackets leave no doubt that a unit is meant, even one that is unknown.</param>
internal sealed record ColumnHeading(string Name, string Unit, bool IsBracketed = false)
{
    private const int MaxLength = 200;

    /// <summary>The words of the name, in lower case.</summary>
    public string[] Words => field ??= WordsOf(Name);

    /// <summary>
    /// The readings of a heading, the surest first and the whole text last. A unit may be written as in <c>depth (m)</c>,
    /// <c>depth [m]</c>, <c>depth, m</c>, <c>depth in m</c>, <c>depth/m</c> or <c>gradient_C_per_km</c>.
    /// </summary>
    public static IEnumerable<ColumnHeading> ReadingsOf(string heading)
    {
        string text = Typography.Tidy(heading).Replace('\uFF08', '(').Replace('\uFF09', ')');
        int end = text.Length > MaxLength ? 0 : text.Length - 1;

        // A name may hold brackets, and so may a unit.
        for (int open = 0; open < end; open++)
        {
            if ((text[open], text[^1]) is ('(', ')') or ('[', ']') && IsBalanced(text[(open + 1)..^1]))
            {
                yield return new(
                    text[..open].TrimEnd(' ', '_'), text[(open + 1)..^1].Trim() is not "-" and var unit ? unit : "", true);
            }
        }

        for (int mark = 1; mark < end; mark++)
        {
            if (text[mark] is ' ' or '_' or ',' or '/' or '.' or ':' && char.IsLetterOrDigit(text[mark - 1])
                && !EndsInPreposition(text[..mark]))
            {
                foreach (string unit in UnitsIn(text[(mark + 1)..]))
                {
                    yield return new(text[..mark], unit);
                }
            }
        }

        yield return new(text, "");
    }

    /// <summary>The words that may be a unit among others, as in "demand (kW thermal)" or "days since start".</summary>
    public static IEnumerable<string> LooseUnitsIn(string heading)
    {
        string[] words = Typography.Tidy(heading)
            .Split([' ', '_', ',', '(', ')', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        return words.Where((word, i) => word.Length > 1 && !word.Equals("min", StringComparison.OrdinalIgnoreCase)
            && !word.Any(char.IsDigit) && (i == 0 || !EndsInPreposition(words[i - 1])));
    }

    public static string[] WordsOf(string name) =>
        string.Concat(name.Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A name as keys are spelt: "Double flash" is double_flash.</summary>
    public static string KeyOf(string name) => string.Join('_', WordsOf(name));

    /// <summary>Whether this is that name, whatever its letter case and the marks between its words.</summary>
    public bool IsNamed(string name) => string.Concat(Words) == string.Concat(WordsOf(name));

    /// <summary>"Use per hour" is not in hours, nor "hour of day" in days.</summary>
    private static bool EndsInPreposition(string name) => WordsOf(name) is [.., "per" or "of" or "by"];

    private static bool IsBalanced(string text)
    {
        int depth = 0;
        return text.All(c => (depth += c is '(' or '[' ? 1 : c is ')' or ']' ? -1 : 0) >= 0) && depth == 0;
    }

    private static IEnumerable<string> UnitsIn(string tail)
    {
        string words = tail.Replace('_', ' ').Trim();
        words = words.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? words[3..] : words;

        // After a name, "min" is the least and no minute. In "kg_s" the mark stands for a slash.
        string[] spellings = words.Equals("min", StringComparison.OrdinalIgnoreCase) ? [] : [words, words.Replace(' ', '/')];
        return spellings.Distinct().Where(unit => unit != "" && UnitParser.Parse(unit) is not null);
    }
}

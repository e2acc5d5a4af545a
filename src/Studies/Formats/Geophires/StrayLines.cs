using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>Judges the lines of a GEOPHIRES file that name no parameter. Prose is allowed anywhere, unmarked.</summary>
internal static class StrayLines
{
    private const int MaxWordsInName = 10, MaxCharactersInName = 100;

    /// <summary>Words that number a document or its parts, as in "Version: 2".</summary>
    private static readonly string[] Labels =
        ["version", "revision", "rev", "draft", "date", "page", "section", "step", "case", "scenario", "example", "run", "phase"];

    public static void Report(InputLine line, GeothermalModel model, bool isAmongInputs, Diagnostics diagnostics)
    {
        string name = line.Name;
        if (model is GeophiresModel && IsOfGeophiresX(line, diagnostics))
        {
            return;
        }

        var (setting, mark) = Assigned(line);
        if (NameBeforeNumber(name, line.HasValue, model) is Parameter parameter)
        {
            diagnostics.Warn(
                IgnoredText, line.At,
                $"{Quote(name)} has no comma after the name and was ignored. Write \"{parameter.Name}, value\".");
        }
        else if (isAmongInputs && line is { IsShifted: true, Value: "" } && WrittenNumber.IsQuantity(name))
        {
            diagnostics.Warn(IgnoredText, line.At, $"The value {Quote(name)} has no name before it, and was ignored.");
        }
        else if (isAmongInputs && model.FindParameter(setting.Name) is { } named
            && setting.Value.Split(' ') is [not ""] or [_, _])
        {
            diagnostics.Warn(
                IgnoredText, line.At, $"{Quote(setting.Value)} is no value of {named.Name}, so the line was ignored.");
        }
        else if (setting.Value != "" && (LooksLikeSetting(setting, isAmongInputs, mark) || IsMisspelt(setting, model)))
        {
            name = setting.Name;
            var known = Names.OfParameters(model).Concat(model is GeophiresModel ? UnbuiltFeatures.Inputs : []);
            diagnostics.Warn(
                UnknownName, line.At, $"{Quote(name)} is not a parameter and was ignored.{Names.Suggest(name, known)}");
        }
        else if (AfterCategory(line, model) is var (written, meant))
        {
            diagnostics.Warn(IgnoredText, line.At, $"{Quote(written)} was ignored. Start the line with \"{meant.Name}, value\".");
        }
    }

    private static bool IsOfGeophiresX(InputLine line, Diagnostics diagnostics)
    {
        if (IdleNames.WhyIdle(line.Name) is string reason)
        {
            if (!IdleNames.IsSilent(line.Name, line.Value))
            {
                diagnostics.Warn(IgnoredText, line.At, $"{Quote(line.Name)} {reason}", IdleNames.RemedyFor(line.Name));
            }

            return true;
        }

        string? feature = UnbuiltFeatures.OfInput(line.Name);
        if (feature is not null && !UnbuiltFeatures.LeavesUnused(line.Name, line.Value))
        {
            diagnostics.Error(UnsupportedFeature, line.At, UnbuiltFeatures.Refusal(line.Name, feature));
        }

        return feature is not null;
    }

    /// <summary>The parameter in "Reservoir Depth = 3" or "Reservoir Depth 3".</summary>
    private static Parameter? NameBeforeNumber(string text, bool isBeforeValue, GeothermalModel model)
    {
        for (int end = Math.Min(text.Length - 1, MaxCharactersInName); end > 0; end--)
        {
            if (text[end] is ' ' or '=' or ':' && model.FindParameter(text[..end]) is Parameter parameter)
            {
                string value = text[end..].TrimStart(' ', '=', ':');
                char mark = text.AsSpan(end).TrimStart() is [var next, ..] ? next : ' ';

                // In "Gradient 5, 50" the first number belongs to the name.
                bool isNumbered = isBeforeValue && mark != ':'
                    && parameter.Name.EndsWith(" 1", StringComparison.Ordinal) && !text[..end].EndsWith('1');
                bool isValue = new InputLine("", [value], ',', default).HasValue
                    || (text.AsSpan(..end).ContainsAny(' ', '_') && WrittenNumber.Parse(value) is not null)
                    || (parameter.Kind == ParameterKind.File
                        ? mark == ':'
                        : ValueText.CanRead(parameter, value, checkLimits: false));
                return mark == '=' || (!isNumbered && isValue) ? parameter : null;
            }
        }

        return null;
    }

    /// <summary>A later cell that is nearly a parameter's name, with a number in it or after it.</summary>
    private static (string Written, Parameter Meant)? AfterCategory(InputLine line, GeothermalModel model)
    {
        string[] cells = line.Items;
        for (int i = 0; i < cells.Length; i++)
        {
            bool isBeforeNumber = i + 1 < cells.Length && WrittenNumber.IsQuantity(cells[i + 1]) && cells[i].Any(char.IsLetter);
            var meant = NameBeforeNumber(cells[i], isBeforeNumber, model) ?? (isBeforeNumber ? Resembled(cells[i], model) : null);
            if (meant is not null)
            {
                return (cells[i], meant);
            }
        }

        return null;
    }

    /// <summary>"Name = value", "Name: value" and "Name 3 km" as two cells, and their mark; any other line as it is.</summary>
    private static (InputLine Line, char? Mark) Assigned(InputLine line)
    {
        string text = line.Value == "" ? InputLine.WithoutRemark(line.Name) : "";
        int at = text.AsSpan().IndexOfAny('=', ':');
        for (int i = 0; at < 0 && i < Math.Min(text.Length, MaxCharactersInName); i++)
        {
            at = text[i] == ' ' && WrittenNumber.IsQuantity(text[(i + 1)..]) ? i : -1;
        }

        return at <= 0 ? (line, null)
            : (line with { Name = text[..at].TrimEnd(), Cells = [text[(at + 1)..]] }, text[at]);
    }

    /// <summary>Above the first input a title is likely, and among the inputs a setting.</summary>
    private static bool LooksLikeSetting(InputLine line, bool isAmongInputs, char? assignment)
    {
        string[] name = line.Name.Split(' '), value = line.Value.Split(' ');
        bool isYear = ValueText.BareNumber(line.Value) is >= 1900 and <= 2100;
        if (name.Length > MaxWordsInName || !line.Name.Any(char.IsLetter) || (assignment is not null && !isAmongInputs))
        {
            return false;
        }

        // Many a heading ends in a number, so there only a key's underscore tells.
        if (ReadsAsProse(line.Name) || assignment is not null)
        {
            return isAmongInputs && line.HasValue && !isYear && (assignment != ' ' || line.Name.Contains('_'))
                && (assignment != ':' || !IsLabel(line.Name));
        }

        // GEOPHIRES' names have capitals, and keys have underscores. A formula or a range has no run of words.
        bool isNamedLikeInput = line.Name.Contains('_')
            || (name is [_, .., [var initial, ..]] && !char.IsLower(initial)
                && Array.TrueForAll(name, word => word.Length <= 3 || !char.IsLower(word[0])));
        bool startsWithNumber = WrittenNumber.Parse(line.Value.TrimStart('~', '[', '(', '<', '>', '=', ' ')) is not null;
        return line.HasValue
            || (startsWithNumber && (isNamedLikeInput || isAmongInputs || !value.Any(word => word.Count(char.IsLetter) > 3)))
            || (isAmongInputs && isNamedLikeInput && value.Length <= 2);
    }

    // Only a long name is so unlike any phrase that a near miss is telling without a value that suits the input.
    private static bool IsMisspelt(InputLine line, GeothermalModel model) =>
        (line.Name.Length >= 12 && Names.Misspelt(line.Name, model.Parameters.Select(parameter => parameter.Name)) is not null)
        || ((line.HasValue || !line.Value.Contains(' ')) && !IsLabel(line.Name)
            && Resembled(line.Name, model) is { } meant && ValueText.CanRead(meant, line.Value, checkLimits: false));

    private static bool IsLabel(string name) => Labels.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static Parameter? Resembled(string name, GeothermalModel model) =>
        InputColumn.Of(model, name).Parameter ?? InputColumn.Resembled(model, name).FirstOrDefault();

    /// <summary>Sentences, citations ("Beckers et al., 2013") and dates ("May 3, 2018") also put numbers after commas.</summary>
    private static bool ReadsAsProse(string name)
    {
        string[] words = name.Split(' ');
        return words.Length > MaxWordsInName || name.Contains(": ", StringComparison.Ordinal) || name.EndsWith('.')
            || name.Contains(". ", StringComparison.Ordinal) || !name.Any(char.IsLetter)
            || words.Any(word => word is "January" or "February" or "March" or "April" or "May" or "June" or "July" or "August"
                or "September" or "October" or "November" or "December" or "is" or "are" or "was" or "the" or "This");
    }
}

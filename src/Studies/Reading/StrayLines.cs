using Geotherm.Model;
using Geotherm.Model.Geophires;
using static Geotherm.Studies.Reading.Typography;

namespace Geotherm.Studies.Reading;

/// <summary>Judges the lines of a GEOPHIRES file that name no parameter. Prose is allowed anywhere, unmarked.</summary>
internal static class StrayLines
{
    private const int MaxWordsInName = 10;

    public static void Report(InputLine line, GeothermalModel model, bool isAmongInputs, Diagnostics diagnostics)
    {
        string name = line.Name;
        if (model is GeophiresModel && IsOfGeophiresX(line, diagnostics))
        {
            return;
        }

        if (NameBeforeNumber(name, model) is Parameter parameter)
        {
            diagnostics.Warn(
                line.At, $"{Quote(name)} has no comma after the name and was ignored. Write \"{parameter.Name}, value\".");
        }
        else if (isAmongInputs && line is { IsShifted: true, Value: "" } && WrittenNumber.IsQuantity(name))
        {
            diagnostics.Warn(line.At, $"The value {Quote(name)} has no name before it, and was ignored.");
        }
        else if (isAmongInputs && model.FindParameter(name) is { } named && line.Value.Split(' ').Length <= 2 && line.Value != "")
        {
            diagnostics.Warn(line.At, $"{Quote(line.Value)} is no value of {named.Name}, so the line was ignored.");
        }
        else if (Assigned(line) is { Value: not "" } setting
            && (LooksLikeSetting(setting, isAmongInputs, setting == line ? null : line.Name.Contains('=') ? '=' : ':')
                || IsMisspelt(setting, model)))
        {
            name = setting.Name;
            var known = Names.OfParameters(model).Concat(model is GeophiresModel ? UnbuiltFeatures.Inputs : []);
            diagnostics.Warn(line.At, $"{Quote(name)} is not a parameter and was ignored.{Names.Suggest(name, known)}");
        }
        else if (AfterCategory(line, model) is var (written, meant))
        {
            diagnostics.Warn(line.At, $"{Quote(written)} was ignored. Start the line with \"{meant.Name}, value\".");
        }
    }

    private static bool IsOfGeophiresX(InputLine line, Diagnostics diagnostics)
    {
        if (IdleNames.WhyIdle(line.Name) is string reason)
        {
            if (!IdleNames.IsSilent(line.Name, line.Value))
            {
                diagnostics.Warn(line.At, $"{Quote(line.Name)} {reason}");
            }

            return true;
        }

        string? feature = UnbuiltFeatures.OfInput(line.Name);
        if (feature is not null && !UnbuiltFeatures.LeavesUnused(line.Name, line.Value))
        {
            diagnostics.Error(line.At, UnbuiltFeatures.Refusal(line.Name, feature));
        }

        return feature is not null;
    }

    /// <summary>The parameter in "Reservoir Depth = 3" or "Reservoir Depth 3".</summary>
    private static Parameter? NameBeforeNumber(string text, GeothermalModel model)
    {
        for (int end = Math.Min(text.Length - 1, 100); end > 0; end--)
        {
            if (text[end] is ' ' or '=' or ':' && model.FindParameter(text[..end]) is Parameter parameter)
            {
                string value = text[end..].TrimStart(' ', '=', ':');
                bool isNumbered = parameter.Name.EndsWith(" 1", StringComparison.Ordinal) && !text[..end].EndsWith('1');
                char mark = text.AsSpan(end).TrimStart() is [var next, ..] ? next : ' ';
                bool isValue = new InputLine("", [value], ',', default).HasValue
                    || (text.AsSpan(..end).ContainsAny(' ', '_') && WrittenNumber.Parse(value) is not null)
                    || (mark == ':' && parameter.Kind == ParameterKind.File)
                    || (mark == ':' && ValueText.Read(parameter, value, default, new()) is not null);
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
            var meant = NameBeforeNumber(cells[i], model) ?? (!isBeforeNumber ? null
                : InputColumn.Of(model, cells[i]).Parameter ?? InputColumn.Resembled(model, cells[i]).FirstOrDefault());
            if (meant is not null)
            {
                return (cells[i], meant);
            }
        }

        return null;
    }

    /// <summary>"Name = value" and "Name: value" as two cells; any other line as it is.</summary>
    private static InputLine Assigned(InputLine line) =>
        line.Value == "" && line.Name.Split(['=', ':'], 2, StringSplitOptions.TrimEntries) is [[_, ..] name, var value]
            ? line with { Name = name, Cells = [value] }
            : line;

    /// <summary>Above the first input a title is likely, and among the inputs a setting.</summary>
    private static bool LooksLikeSetting(InputLine line, bool isAmongInputs, char? assignment)
    {
        string[] name = line.Name.Split(' '), value = line.Value.Split(' ');
        bool isYear = ValueText.BareNumber(line.Value) is >= 1900 and <= 2100;
        if (name.Length > MaxWordsInName || !line.Name.Any(char.IsLetter) || (assignment is not null && !isAmongInputs))
        {
            return false;
        }

        // "Version: 2" is a label.
        if (ReadsAsProse(line.Name) || assignment is not null)
        {
            return isAmongInputs && line.HasValue && !isYear && (assignment != ':' || line.Name.AsSpan().ContainsAny(' ', '_'));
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

    // Only a long name is so unlike any phrase that a near miss is telling without a number after it.
    private static bool IsMisspelt(InputLine line, GeothermalModel model) =>
        line.Name.Length >= 12 && Names.Misspelt(line.Name, model.Parameters.Select(parameter => parameter.Name)) is not null;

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

using Geotherm.Model;
using Geotherm.Model.Geophires;
using static Geotherm.Studies.Reading.Typography;

namespace Geotherm.Studies.Reading;

/// <summary>Judges the lines of a GEOPHIRES file that name no parameter. Prose is allowed anywhere, unmarked.</summary>
internal static class StrayLines
{
    private const int MaxWordsInName = 10;

    public static void Report(InputLine line, GeothermalModel model, Diagnostics diagnostics)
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
        else if (line.Value != "" && ((line.HasValue && !ReadsAsProse(name)) || IsMisspelt(line, model)))
        {
            var known = Names.OfParameters(model).Concat(model is GeophiresModel ? UnbuiltFeatures.Inputs : []);
            diagnostics.Warn(line.At, $"{Quote(name)} is not a parameter and was ignored.{Names.Suggest(name, known)}");
        }
    }

    private static bool IsOfGeophiresX(InputLine line, Diagnostics diagnostics)
    {
        if (IdleNames.WhyIdle(line.Name) is string reason)
        {
            if (!IdleNames.IsSilent(line.Name))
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
                bool isAssigned = text.AsSpan(end).TrimStart() is ['=', ..];
                return isAssigned || (!isNumbered && new InputLine("", [value], ',', default).HasValue) ? parameter : null;
            }
        }

        return null;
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

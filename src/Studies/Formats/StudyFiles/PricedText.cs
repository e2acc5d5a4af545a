using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>
/// Reads and writes what makes a study priced: the switch, and the section that holds the case as given where the study's own
/// inputs are already a departure from it.
/// </summary>
internal static class PricedText
{
    public const string Key = "priced", SectionName = "as_given", NotGiven = "not given";

    /// <summary>The case, priced if the study asks for that.</summary>
    public static Case Read(Case start, CaseDraft draft, Sections sections, Diagnostics diagnostics)
    {
        bool isAsked = sections[""].IsOn(Key);
        var section = sections[SectionName];
        if (isAsked && start.Model.HasPricedChanges)
        {
            return start.Priced(section.IsPresent ? AsGiven(draft, section, diagnostics) : start.Inputs);
        }

        bool hasDepartures = section.TakeAll().Count > 0;
        if (isAsked)
        {
            diagnostics.Warn(IgnoredText, sections[""].PlaceOf(Key),
                $"the model {start.Model.Name} has no priced changes, so this run is the same as one that is not priced.");
        }
        else if (hasDepartures && sections[""].Find(Key) is null)
        {
            diagnostics.Warn(IgnoredText, section.At, $"[{SectionName}] is not used, because the study lacks {Key} = true.");
        }

        return start;
    }

    /// <summary>The inputs in which the case as given differs from a priced case. A tied one follows by itself.</summary>
    public static IEnumerable<Parameter> Departures(Case priced) =>
        priced.Inputs.Baseline?.Given is not { } given ? [] : priced.Model.Parameters.Where(input => !priced.IsTied(input)
            && (given[input] != priced[input] || given.TableOf(input) != priced.Inputs.TableOf(input)));

    private static InputSet AsGiven(CaseDraft start, Section section, Diagnostics diagnostics)
    {
        var given = start.For(start.Model);
        foreach (var setting in section.TakeAll())
        {
            string text = string.Join(", ", setting.Values);
            if (Names.FindParameter(given.Model, setting.Key, setting.At, diagnostics) is not { } input)
            {
                continue;
            }

            if (text.Trim().Equals(NotGiven, StringComparison.OrdinalIgnoreCase))
            {
                given.Clear(input);
            }
            else
            {
                given.Set(input, text, setting.At, Section.FolderOf(setting), diagnostics);
            }
        }

        return given.Inputs;
    }
}

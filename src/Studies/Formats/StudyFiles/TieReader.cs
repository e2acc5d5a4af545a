using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads a study's ties, puts them in order and gives the starting case their values.</summary>
internal static class TieReader
{
    public const string SectionName = "ties";

    private const string InputsSection = "inputs";

    /// <summary>
    /// Whether a value under <c>[inputs]</c> is a tie. It must be a sound formula that names an input, so that a slip such as
    /// "3-4" or "3 kn" is still refused as a quantity.
    /// </summary>
    public static bool IsFormula(GeothermalModel model, Parameter parameter, Setting setting) =>
        parameter.IsNumeric && setting.Values is [var text]
        && !ValueText.CanRead(parameter, text, checkLimits: false)
        && FormulaParser.Parse(model, text, setting.At, new Diagnostics()) is { Sources.Count: > 0 };

    public static TieSet Read(CaseDraft start, Sections sections, Diagnostics diagnostics)
    {
        if (!sections[SectionName].IsPresent && !sections[InputsSection].IsPresent)
        {
            return new TieSet([]);
        }

        int earlierErrors = diagnostics.Errors.Count;
        var ties = InOrder(Declared(start.Model, sections, diagnostics), diagnostics);

        // After a fault a source may lack its value, and what follows from that would only mislead.
        if (diagnostics.Errors.Count == earlierErrors)
        {
            Settle(ties, start, diagnostics);
        }

        return new TieSet([.. ties]);
    }

    /// <summary>
    /// Of the ties and values given for one input the last counts, so a flag overrides a study, and a study its base.
    /// </summary>
    private static List<Tie> Declared(GeothermalModel model, Sections sections, Diagnostics diagnostics)
    {
        var (written, inputs) = (sections[SectionName].TakeAll().ToHashSet(), sections[InputsSection].TakeAll().ToHashSet());
        var latest = new OrderedDictionary<Parameter, (Setting Setting, bool IsTie)>();
        foreach (var setting in sections.Settings.Where(setting => written.Contains(setting) || inputs.Contains(setting)))
        {
            bool isWritten = written.Contains(setting);
            if (Names.FindParameter(model, setting.Key, setting.At, isWritten ? diagnostics : new Diagnostics())
                is not { } target)
            {
                continue;
            }

            bool isTie = isWritten || IsFormula(model, target, setting);
            if (latest.TryGetValue(target, out var earlier)
                && (isTie || earlier.IsTie)
                && AreOneLayer(earlier.Setting.At, setting.At))
            {
                string fault = isTie && earlier.IsTie ? "tied twice" : "both given and tied";
                diagnostics.Error(ConflictingSettings, setting.At,
                    $"{target.Name} is {fault} (also at {earlier.Setting.At}). Keep one of the two.");
            }

            latest[target] = (setting, isTie);
        }

        return
        [
            .. latest
                .Where(entry => entry.Value.IsTie)
                .Select(entry => Compile(model, entry.Key, entry.Value.Setting, diagnostics))
                .OfType<Tie>(),
        ];
    }

    /// <summary>Two lines of one file, or two flags: neither overrides the other.</summary>
    private static bool AreOneLayer(Location a, Location b) => a.Source == b.Source || (a.Line == 0 && b.Line == 0);

    private static Tie? Compile(GeothermalModel model, Parameter target, Setting setting, Diagnostics diagnostics)
    {
        if (!target.IsNumeric || setting.Values.Count != 1)
        {
            diagnostics.Error(BadFormula, setting.At, target.IsNumeric
                ? $"{target.Name} takes one formula, not a list."
                : $"{target.Name} is not a number, so it cannot be tied.");
            return null;
        }

        return FormulaParser.Parse(model, setting.Values[0], setting.At, diagnostics) is { } formula
            ? new Tie(target, formula, setting.Values[0], setting.At)
            : null;
    }

    private static List<Tie> InOrder(List<Tie> waiting, Diagnostics diagnostics)
    {
        Tie? Awaited(Tie tie) => waiting.Find(other => tie.Sources.Contains(other.Target));

        var ordered = new List<Tie>();
        while (waiting.Find(tie => Awaited(tie) is null) is { } ready)
        {
            waiting.Remove(ready);
            ordered.Add(ready);
        }

        if (waiting.Count > 0)
        {
            // Each tie that is left waits for another, so following them must come round.
            var path = new List<Tie>();
            var next = waiting[0];
            for (; !path.Contains(next); next = Awaited(next)!)
            {
                path.Add(next);
            }

            var circle = path.Skip(path.IndexOf(next)).Append(next).Select(tie => tie.Target.Key);
            diagnostics.Error(
                BadFormula, next.At,
                $"the ties go round in a circle: {string.Join(" -> ", circle)}. Give one of them a value.");
        }

        return ordered;
    }

    private static void Settle(List<Tie> ties, CaseDraft start, Diagnostics diagnostics)
    {
        var failed = new HashSet<Parameter>();
        foreach (var tie in ties)
        {
            double value = tie.ValueFor(start.Inputs.Values);
            var missing = tie.Sources.FirstOrDefault(source => (start.Inputs[source] ?? source.Default) is null);
            if (tie.Sources.Any(failed.Contains))
            {
                failed.Add(tie.Target);
            }
            else if (missing is null && tie.Target.Allows(value))
            {
                start.Set(tie.Target, value, tie.At);
            }
            else
            {
                failed.Add(tie.Target);
                diagnostics.Error(
                    BadFormula, tie.At,
                    missing is not null
                            ? $"{tie.Target.Name} is tied to {missing.Name}, which has no value and no default. Give it one."
                        : double.IsFinite(value) ? $"{tie.OutsideLimits.Describe(value, 0)}."
                        : $"the formula for {tie.Target.Name} has no finite value: it divides by zero, overflows or takes a "
                            + $"negative root.");
            }
        }
    }
}

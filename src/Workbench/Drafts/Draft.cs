using System.Globalization;
using System.Text.Json;
using Geotherm.Model;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Workbench.Drafts;

/// <summary>
/// A study as the page holds it: by section and key, the texts that a study file would have. What is computed and what is
/// downloaded both come from these texts, so the two cannot differ.
/// </summary>
internal sealed class Draft : Dictionary<string, OrderedDictionary<string, string[]>>
{
    public const string Top = "", Inputs = "inputs", Ties = "ties", Design = "design", Uncertain = "uncertain",
        Correlations = "correlations", Optimize = "optimize", MonteCarlo = "montecarlo";

    public static readonly string[] CaseSections = [Top, Inputs, Ties];
    public static readonly string[] AllSections = [.. CaseSections, Design, Uncertain, Correlations, Optimize, MonteCarlo];

    /// <summary>A study with its bases flattened and each input under its key, to every bit.</summary>
    public static Draft Of(Study study)
    {
        var (draft, inputs) = (new Draft(), study.Case.Inputs);
        Array.ForEach(AllSections, section => draft[section] = []);
        draft[Top]["title"] = [study.Context.Title];
        draft[Top]["model"] = [study.Model.Name];
        draft[Top]["seed"] = [study.Seed.ToString(CultureInfo.InvariantCulture)];
        foreach (var parameter in study.Model.Parameters.Where(inputs.IsGiven).Where(parameter => !study.Case.IsTied(parameter)))
        {
            draft[Inputs][parameter.Key] = inputs.TableOf(parameter) is not { } table
                ? [Spell(parameter, inputs[parameter]!.Value)]
                : parameter.Kind == ParameterKind.List ? [.. table.Columns[0].Select(value => Spell(parameter, value))]
                : [table.Path ?? ""];
        }

        foreach (var tie in study.Case.Ties.All)
        {
            var written = study.Sections.Settings.Last(setting => setting.At == tie.At && IsAbout(setting, tie.Target));
            draft[Ties][tie.Target.Key] = [.. written.Values];
        }

        foreach (var variable in study.Basis.Design)
        {
            IEnumerable<double?> values = variable.IsRange
                ? [variable.Low, variable.High, variable.Guess] : [.. variable.Options];
            draft[Design][variable.Parameter.Key] =
                [.. values.OfType<double>().Select(value => Spell(variable.Parameter, value))];
        }

        foreach (var input in study.Basis.Uncertain)
        {
            draft[Uncertain][input.Parameter.Key] = [input.Text];
        }

        foreach (var pair in study.Basis.Uncertain.Correlations.Pairs)
        {
            string keys =
                $"{study.Basis.Uncertain[pair.First].Parameter.Key}, {study.Basis.Uncertain[pair.Second].Parameter.Key}";
            draft[Correlations][keys] = [pair.Spearman.ToString("R", CultureInfo.InvariantCulture)];
        }

        foreach (string section in (string[])[Optimize, MonteCarlo])
        {
            foreach (var setting in study.Sections[section].TakeAll())
            {
                draft[section][setting.Key.ToLowerInvariant()] = [.. setting.Values];
            }

            // The page analyses the case that it shows, never an optimum behind it.
            draft[section].Remove("at");
        }

        return draft;

        bool IsAbout(Setting setting, Parameter parameter) =>
            Names.FindParameter(study.Model, setting.Key, setting.At, new Diagnostics()) == parameter;
    }

    /// <summary>A value as a study would give it.</summary>
    public static string Spell(Parameter parameter, double value) => parameter.Kind switch
    {
        ParameterKind.Switch => value == 0 ? "false" : "true",
        ParameterKind.Choice when parameter.ChoiceOf(value) is { } choice => choice.Key,
        _ => value.ToString("R", CultureInfo.InvariantCulture),
    };

    /// <summary>Each setting is located by its own section and key, so that the page can show a message at its field.</summary>
    public IEnumerable<Setting> SettingsIn(IEnumerable<string> sections) =>
        from section in sections
        from entry in EntriesOf(section)
        let values = entry.Value is { } given && Array.TrueForAll(given, value => value is not null)
            ? given
            : throw new JsonException()
        select new Setting(section, entry.Key, values, values.Length != 1, new Location($"[{section}] {entry.Key}"));

    private OrderedDictionary<string, string[]> EntriesOf(string section) =>
        TryGetValue(section, out var entries) && entries is not null ? entries : [];
}

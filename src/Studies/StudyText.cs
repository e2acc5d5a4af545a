using System.Globalization;
using System.Text;
using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>A study as the texts of a study file, for a front end in which they are edited.</summary>
public static class StudyText
{
    /// <summary>
    /// The settings of the <see cref="Confinement.Sections"/>, with the bases flattened and each input under its key. They read
    /// back to the same bits. Where a key comes twice, the last holds.
    /// </summary>
    public static IReadOnlyList<Setting> Of(Study study) =>
    [
        Made("", "title", study.Title),
        Made("", "model", study.Model.Name),
        Made("", "seed", study.Seed.ToString(CultureInfo.InvariantCulture)),
        .. from input in study.Model.Parameters
           where study.Case.Inputs.IsGiven(input) && !study.Case.IsTied(input)
           select Made("inputs", input.Key, TextsOf(input, study.Case.Inputs)),
        .. study.Case.Ties.All.Select(tie => Made(TieReader.SectionName, tie.Target.Key, tie.Text)),
        .. PricingOf(study),
        .. study.Basis.Design.Select(VariableOf),
        .. UncertaintyOf(study.Basis.Uncertain),
        .. study.Sections[Optimization.SectionName].TakeAll(),
        .. study.Sections[MonteCarlo.SectionName].TakeAll(),
    ];

    /// <summary>A value as a study would give it: an option by its word, and a number to every bit.</summary>
    public static string Spell(Parameter input, double value) => input.Kind switch
    {
        ParameterKind.Switch => value == 0 ? "false" : "true",
        ParameterKind.Choice when input.ChoiceOf(value) is { } choice => choice.Key,
        _ => StudyWriter.Digits(value),
    };

    /// <summary>A study file of these settings. One with an empty key only names its section.</summary>
    public static string ToToml(IEnumerable<Setting> settings)
    {
        var text = new StringBuilder($"format = {StudyFiles.Format}\n");
        foreach (var section in settings.GroupBy(setting => setting.Section).OrderBy(section => section.Key != ""))
        {
            text.Append(section.Key == "" ? "" : $"\n[{string.Join('.', section.Key.Split('.').Select(Key))}]\n");
            foreach (var setting in section.Where(setting => setting.Key != ""))
            {
                string values = string.Join(", ", setting.Values.Select(Value));
                text.Append(Key(setting.Key)).Append(" = ").Append(setting.IsList ? $"[{values}]" : values).Append('\n');
            }
        }

        return text.ToString();
    }

    private static Setting Made(string section, string key, params string[] values) =>
        new(section, key, values, values.Length != 1, new Location(section == "" ? key : $"[{section}]"));

    private static string[] TextsOf(Parameter input, InputSet inputs) => inputs.TableOf(input) switch
    {
        null => [inputs[input] is double value ? Spell(input, value) : PricedText.NotGiven],
        var list when input.Kind == ParameterKind.List => [.. list.Columns[0].Select(StudyWriter.Digits)],
        var file => [file.Path ?? ""],
    };

    /// <summary>Nothing, if the study does not say whether it is priced.</summary>
    private static IEnumerable<Setting> PricingOf(Study study) => study.Sections[""].Find(PricedText.Key) is null ? [] :
    [
        Made("", PricedText.Key, study.Case.IsPriced ? "true" : "false"),
        .. PricedText.Departures(study.Case)
            .Select(input => Made(PricedText.SectionName, input.Key, TextsOf(input, study.Case.Inputs.Baseline!.Given))),
    ];

    private static Setting VariableOf(DesignVariable variable)
    {
        double?[] values = variable.IsRange ? [variable.Low, variable.High, variable.Guess] : [.. variable.Options];
        var input = variable.Parameter;
        return Made(DesignText.SectionName, input.Key, [.. values.OfType<double>().Select(value => Spell(input, value))]);
    }

    private static IEnumerable<Setting> UncertaintyOf(UncertainInputs inputs) =>
    [
        .. inputs.Select(input => Made("uncertain", input.Parameter.Key, input.Text)),
        .. from pair in inputs.Correlations.Pairs
           let keys = $"{inputs[pair.First].Parameter.Key}, {inputs[pair.Second].Parameter.Key}"
           select Made("correlations", keys, StudyWriter.Digits(pair.Spearman)),
    ];

    private static string Key(string key) =>
        key.Length > 0 && key.All(c => char.IsAsciiLetterOrDigit(c) || c == '_') ? key : StudyWriter.Quote(key);

    /// <summary>Bare only where TOML would give back the same text.</summary>
    private static string Value(string text) =>
        text is "true" or "false"
        || (double.TryParse(text, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) && text != "-0"
            && number.ToString("R", CultureInfo.InvariantCulture) == text)
            ? text
            : StudyWriter.Quote(text);
}

using System.Globalization;
using System.Text;
using Geotherm.Model;

namespace Geotherm.Studies.Formats;

/// <summary>Writes a case as a study file that reads back to the same bits.</summary>
internal static class StudyWriter
{
    /// <summary>The text of the file.</summary>
    /// <param name="written">The case.</param>
    /// <param name="design">In a priced case, inputs whose later change should pay even where they have not changed yet.</param>
    public static string Write(Case written, params IEnumerable<Parameter> design)
    {
        var inputs = written.Inputs;
        string model = inputs.Model.Name == SimulatorModel.OwnName ? "" : $"model = {Quote(inputs.Model.Name)}\n";
        var text = new StringBuilder($"format = {StudyFiles.Format}\n{model}");
        text.Append(written.IsPriced ? $"{PricedText.Key} = true\n" : "").Append("\n[inputs]\n");
        Append(text, inputs, inputs.Model.Parameters.Where(input => inputs.IsGiven(input) && !written.IsTied(input)));
        if (written.Ties.All.Count > 0)
        {
            text.Append($"\n[{TieReader.SectionName}]\n");
            text.AppendJoin("", written.Ties.All.Select(tie => $"{tie.Target.Key} = {Quote(tie.Text)}\n"));
        }

        if (written.IsPriced && PricedText.Departures(written).Union(design).ToList() is { Count: > 0 } departures)
        {
            text.Append($"\n[{PricedText.SectionName}]  # the case as given. Where an input above differs from it, that pays\n");
            Append(text, inputs.Baseline!.Given, departures);
        }

        return text.ToString();
    }

    private static void Append(StringBuilder text, InputSet inputs, IEnumerable<Parameter> parameters)
    {
        foreach (var parameter in parameters)
        {
            bool isGiven = inputs.IsGiven(parameter);
            text.Append(parameter.Key).Append(" = ").Append(isGiven ? Spell(parameter, inputs) : Quote(PricedText.NotGiven));
            text.Append(parameter.Unit == "" || !isGiven ? "\n" : $"  # {parameter.Unit}\n");
        }
    }

    private static string Spell(Parameter parameter, InputSet inputs) => parameter.Kind switch
    {
        ParameterKind.File => Quote(
            inputs.TableOf(parameter)!.Path ?? throw new InputException(MissingSetting, null,
                $"{parameter.Name} has no file to name.")),
        ParameterKind.List => $"[{string.Join(", ", inputs.TableOf(parameter)!.Columns[0].Select(Digits))}]",
        ParameterKind.Switch => inputs[parameter] == 0 ? "false" : "true",
        ParameterKind.Choice => Quote(parameter.ChoiceOf(inputs[parameter]!.Value)!.Key),
        _ => Digits(inputs[parameter]!.Value),
    };

    public static string Digits(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Quote(string text) =>
        $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char c) => c is '"' or '\\' ? $"\\{c}" : char.IsControl(c) ? $"\\u{(int)c:X4}" : c.ToString();
}

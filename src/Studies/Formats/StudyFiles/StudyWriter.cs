using System.Globalization;
using System.Text;
using Geotherm.Model;

namespace Geotherm.Studies.Formats;

/// <summary>Writes inputs as a study file that reads back to the same bits.</summary>
internal static class StudyWriter
{
    public static string Write(InputSet inputs)
    {
        string model = inputs.Model.Name == SimulatorModel.OwnName ? "" : $"model = {Quote(inputs.Model.Name)}\n";
        var text = new StringBuilder($"format = {StudyFiles.Format}\n{model}\n[inputs]\n");
        foreach (var parameter in inputs.Model.Parameters.Where(inputs.IsGiven))
        {
            text.Append(parameter.Key).Append(" = ").Append(Spell(parameter, inputs));
            text.Append(parameter.Unit == "" ? "\n" : $"  # {parameter.Unit}\n");
        }

        return text.ToString();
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

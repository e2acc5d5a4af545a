using System.Text;
using Geotherm.Model;
using Geotherm.Studies.Formats;
using static Geotherm.Studies.Formats.StudyWriter;

namespace Geotherm.Studies.Simulators;

/// <summary>
/// Writes the sections of a study that describe its simulator, with full paths, so that they hold in any folder.
/// </summary>
internal static class SimulatorWriter
{
    /// <summary>A study of this case, and of its simulator if it has one.</summary>
    public static string StudyOf(Case written, IEnumerable<Parameter> design) =>
        StudyWriter.Write(written, design)
            + (written.Inputs.Simulator is ProgramSimulator simulator ? SectionsOf(simulator) : "");

    private static string SectionsOf(ProgramSimulator simulator)
    {
        var program = simulator.Runs.Program;
        var text = new StringBuilder($"\n[{SimulatorSettings.SectionName}]\n");
        void Line(string line) => text.Append(line).Append('\n');
        Line($"time_limit = {Digits(program.TimeLimit.TotalSeconds)}");
        Line($"max_answer_mb = {program.MaxBytes >> 20}");
        Line($"slow = {(simulator.IsSlow ? "true" : "false")}");
        if (simulator is not CommandSimulator { Settings: var settings })
        {
            return text.ToString();
        }

        Line($"command = [{string.Join(", ", program.Words.Select(Quote))}]");
        if (settings.SentIfGiven.Count == 0)
        {
            Line($"reads = [{string.Join(", ", settings.Sent.Except(settings.Own).Select(parameter => Quote(parameter.Key)))}]");
        }

        Line($"\n[{OwnEntries.InputsSection}]");
        foreach (var own in settings.Own)
        {
            Line($"{own.Key} = {{ default = {Digits(own.DefaultOrNaN)}, unit = {Quote(own.Unit)}, min = {Digits(own.Min)}, "
                + $"max = {Digits(own.Max)}{(own.Kind == ParameterKind.Count ? ", whole = true" : "")} }}");
        }

        if (settings.Model is SimulatorModel model)
        {
            Line($"\n[{OwnEntries.OutputsSection}]");
            Line(string.Join('\n', model.Outputs.Select(output => $"{output.Key} = {Quote(output.Unit)}")));
        }

        return text.ToString();
    }
}

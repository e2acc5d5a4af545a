using System.Globalization;
using System.Text;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;

namespace Geotherm.Workbench.Drafts;

/// <summary>Writes a draft as a study file, on which <c>geotherm run</c> repeats what the page shows.</summary>
internal static class DraftFile
{
    public static string Write(Draft draft)
    {
        var text = new StringBuilder($"format = {StudyFiles.Format}\n");
        foreach (string section in Draft.AllSections.Where(IsWritten))
        {
            text.Append(section == Draft.Top ? "" : $"\n[{section}]\n");
            foreach (var setting in draft.SettingsIn([section]))
            {
                string values = string.Join(", ", setting.Values.Select(Value));
                text.Append(Key(setting.Key)).Append(" = ").Append(setting.IsList ? $"[{values}]" : values).Append('\n');
            }
        }

        return text.Append(CultureInfo.InvariantCulture, $"\n[{Tornado.SectionName}]\n").ToString();

        // An analysis is asked for when it has something to vary.
        bool IsWritten(string section) => draft.SettingsIn([section switch
        {
            Draft.Optimize => Draft.Design,
            Draft.MonteCarlo => Draft.Uncertain,
            _ => section,
        }]).Any();
    }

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

using Geotherm.Model;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>Turns an invocation into the settings that a study file would hold, in the order that records keep.</summary>
internal static class InvokedSettings
{
    public static void LayOver(StudyBuilder builder, Invocation typed)
    {
        foreach (var setting in typed.Settings)
        {
            builder.With(setting.Section, setting.Key, [.. setting.Values]);
        }

        Lay(StudyFlags.Common, builder, typed);
        if (typed.Kind is { } kind)
        {
            // With a section of its own, the analysis is checked with the rest of the study.
            builder.With(new Setting(kind.Name, "", [], IsList: true, new Location(kind.Name)));
            if (typed.SecondFile is { } path)
            {
                LaySettingsFile(path, builder, typed);
            }
        }

        Lay(typed.OwnFlags, builder, typed);
    }

    private static void Lay(IEnumerable<Flag> flags, StudyBuilder builder, Invocation typed)
    {
        foreach (var flag in flags.Where(typed.Gives).OrderBy(flag => flag.Turn))
        {
            if (flag.ReplacesSection)
            {
                builder.Drop(flag.Section);
            }

            foreach (string key in flag.Drops)
            {
                builder.Drop(flag.Section, key);
            }

            foreach (var setting in flag.SettingsOf(typed.ValuesOf(flag), builder.Report))
            {
                builder.With(setting);
            }
        }
    }

    /// <summary>
    /// The file overrides the study, and the flags override both. Its iterations and result file are for Monte Carlo.
    /// </summary>
    private static void LaySettingsFile(string path, StudyBuilder builder, Invocation typed)
    {
        var file = new GeophiresSettingsFile(path, GeothermalModel.Find("geophires")!, () => builder.Build().Simulate());
        foreach (var warning in file.Warnings)
        {
            builder.Report(warning);
        }

        bool isMonteCarlo = typed.Command == MonteCarlo.SectionName;
        builder.Drop(UncertainText.SectionName);
        if (isMonteCarlo)
        {
            builder.With(new Setting(typed.Command, "geophires_result", ["true"], IsList: false, new Location(path)));
        }

        var given = typed.Flags.Where(typed.Gives).ToList();
        foreach (var setting in file.Settings)
        {
            if (setting.Section == MonteCarlo.SectionName ? isMonteCarlo : !given.Exists(flag => Replaces(flag, setting)))
            {
                builder.With(setting);
            }
        }

        static bool Replaces(Flag flag, Setting setting) =>
            flag.Section == setting.Section && (flag.ReplacesSection || flag.Key == setting.Key);
    }
}

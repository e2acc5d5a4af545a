using Geotherm.Model;
using Geotherm.Studies.Reading;
using Geotherm.Studies.Ties;

namespace Geotherm.Studies;

/// <summary>
/// Gathers a study from a file and from overrides. An override is the same text that a study file would hold, so that files,
/// flags and programs all take one path and meet the same checks.
/// </summary>
/// <param name="file">A GEOPHIRES input file or a study (<c>.toml</c>); null to start from a model's defaults.</param>
public sealed class StudyBuilder(string? file = null)
{
    private readonly List<Setting> _overrides = [];
    private readonly List<(string Section, string? Key)> _dropped = [];

    /// <summary>Sets one input, such as <c>Set("depth", "3000 m")</c>.</summary>
    public StudyBuilder Set(string name, string value) => With("inputs", name, value);

    /// <summary>Sets a key of a study file's section ("" for the top level). Several values make a list.</summary>
    public StudyBuilder With(string section, string key, params string[] values) =>
        With(new Setting(section, key, values, values.Length != 1, new Location(section.Length == 0 ? key : $"[{section}]")));

    /// <summary>Reads and checks everything.</summary>
    /// <exception cref="InputException">It lists every fault found.</exception>
    public Study Build()
    {
        var diagnostics = new Diagnostics();
        var files = StudyFiles.Read(file, diagnostics);
        diagnostics.ThrowIfErrors();
        var kept = files.Settings.Where(setting => !_dropped.Contains((setting.Section, null)) && !_dropped.Contains((setting.Section, setting.Key)));
        var sections = new Sections([.. kept, .. _overrides], diagnostics);

        var start = new Case(ModelOf(sections[""], diagnostics));
        if (files.Geophires is var (path, namedAt))
        {
            GeophiresFile.Read(path, start, diagnostics, namedAt);
        }

        foreach (var setting in sections["inputs"].TakeAll())
        {
            if (Names.FindParameter(start.Inputs.Model, setting.Key, setting.At, diagnostics) is { } parameter
                && !TieReader.IsFormula(start.Model, parameter, setting))
            {
                start.Set(parameter, string.Join(", ", setting.Values), setting.At, Section.FolderOf(setting), diagnostics);
            }
        }

        var study = new Study(file, start, sections, diagnostics);
        sections.RejectUnknown();
        diagnostics.ThrowIfErrors();
        return study;
    }

    internal StudyBuilder With(Setting setting)
    {
        _overrides.Add(setting);
        return this;
    }

    /// <summary>Forgets what the file says in a section, or under one of its keys.</summary>
    internal void Drop(string section, string? key = null) => _dropped.Add((section, key));

    private static GeothermalModel ModelOf(Section top, Diagnostics diagnostics)
    {
        var (name, at) = top.Text("model") ?? new("geophires", default);
        var model = GeothermalModel.Find(name);
        if (model is null)
        {
            diagnostics.Error(at, $"\"{name}\" is not a model. The models are {string.Join(", ", GeothermalModel.Names)}.");
            diagnostics.ThrowIfErrors();
        }

        return model!;
    }
}

using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;
using Geotherm.Studies.Simulators;

namespace Geotherm.Studies;

/// <summary>
/// Gathers a study from a file and from overrides. An override is the same text that a study file would hold, so that files,
/// flags and programs all take one path and meet the same checks.
/// </summary>
public sealed class StudyBuilder
{
    private readonly string? _file;
    private readonly List<Setting> _overrides = [];
    private readonly List<(string Section, string? Key)> _dropped = [];
    private readonly List<Diagnostic> _remarks = [];
    private CancellationToken? _permission;

    /// <summary>Starts from a file, or from a built-in model's defaults.</summary>
    /// <param name="file">A GEOPHIRES input file or a study (<c>.toml</c>); null to start from a model's defaults.</param>
    public StudyBuilder(string? file = null) => _file = file;

    /// <summary>If there is one, reading the study opens no file and starts no program.</summary>
    public Confinement? Confinement { get; init; }

    /// <summary>Whether another release has run the study. What only this one warns of then stops no strict run.</summary>
    internal bool WasAccepted { get; init; }

    internal GeothermalModel? OwnModel { get; init; }

    /// <summary>What the caller has given, for the record of a run.</summary>
    internal (string? File, IReadOnlyList<Setting> Overrides) Given => (_file, _overrides);

    /// <summary>Starts from the defaults of a model, which may be your own.</summary>
    /// <param name="model">The model.</param>
    /// <param name="file">A study of that model, if there is one.</param>
    public static StudyBuilder For(GeothermalModel model, string? file = null) =>
        new(file) { OwnModel = model ?? throw new ArgumentNullException(nameof(model)) };

    /// <summary>Sets one input, such as <c>Set("depth", "3000 m")</c>.</summary>
    public StudyBuilder Set(string name, string value) => With("inputs", name, value);

    /// <summary>Sets one input to a number in its own unit, which is <see cref="Parameter.Unit"/>.</summary>
    public StudyBuilder Set(string name, double value) => Set(name, StudyWriter.Digits(value));

    /// <summary>Sets a key of a study file's section ("" for the top level). Several values make a list.</summary>
    public StudyBuilder With(string section, string key, params string[] values) =>
        With(new Setting(section, key, values, values.Length != 1, new Location(section.Length == 0 ? key : $"[{section}]")));

    /// <summary>Makes the study a priced one, as <see cref="Case.Priced()"/> describes.</summary>
    public StudyBuilder Priced() => With("", PricedText.Key, "true");

    /// <summary>
    /// Lets the study start the program that it names, as <c>--allow-exec</c> does. That program runs with the caller's rights,
    /// so allow it only for a study that you trust. Nothing in a file can do this.
    /// </summary>
    /// <param name="cancellation">Ends a run that is under way, also outside an analysis.</param>
    public StudyBuilder AllowExec(CancellationToken cancellation = default)
    {
        _permission = cancellation;
        return this;
    }

    /// <summary>Reads and checks everything.</summary>
    /// <exception cref="InputException">It lists every fault found.</exception>
    public Study Build()
    {
        using var hidden = Confinement is null ? null : Confinement.HideFiles();
        var diagnostics = new Diagnostics();
        _remarks.ForEach(diagnostics.Add);
        var files = StudyFiles.Read(_file, diagnostics, Confinement);
        var kept = files.Settings.Where(setting =>
            !_dropped.Contains((setting.Section, null)) && !_dropped.Contains((setting.Section, setting.Key)));
        var all = kept.Concat(_overrides);
        var sections = new Sections([.. Confinement is null ? all : Confinement.Admit(all, diagnostics)], diagnostics);

        var start = new CaseDraft(ModelOf(sections, diagnostics)) { Confinement = Confinement };
        if (files.Geophires is var (path, lines))
        {
            GeophiresFile.Read(path, lines, start, diagnostics);
        }

        bool isModelNamed = files.Geophires is not null || OwnModel is not null || sections[""].Find("model") is not null;
        var simulator = new SimulatorSettings(sections, start.Model, isModelNamed);
        start = simulator.Model == start.Model ? start : start.For(simulator.Model);
        SetInputs(sections["inputs"], start, diagnostics);
        start.Inputs.Simulator = SimulatorSetup.For(simulator, start, Confinement is null ? _permission : null, diagnostics);
        UnreadFile.ExcuseUnused(start, diagnostics);

        // A study that is going to be refused starts no program.
        bool isCaseWhole = !diagnostics.HasErrors && start.Inputs.Simulator is null;
        var context = ContextOf(start, sections[""], diagnostics);
        var given = start.ToCase(TieReader.Read(start, sections, diagnostics), context);
        var study = new Study(PricedText.Read(given, start, sections, diagnostics), sections);
        sections.RejectUnknown();

        // Where an input was refused or a tie may have been, the model would judge a case that nobody wrote.
        if (isCaseWhole && diagnostics.HasErrors && !sections[TieReader.SectionName].IsPresent && !study.Case.Ties.All.Any()
            && study.Simulate() is { Status: Status.Error } result)
        {
            diagnostics.Error(InvalidCase, result.VerdictAt, $"{result.Reason}.");
        }

        if (context.RefusesWarnings && !diagnostics.HasErrors)
        {
            StrictCheck.Run(study.Basis, diagnostics);
        }

        context.RefuseIfStrict(diagnostics);
        diagnostics.ThrowIfErrors();
        return study;
    }

    /// <summary>Adds a warning or an error about a flag or another file, to be reported with the study's own.</summary>
    internal void Report(Diagnostic remark) => _remarks.Add(remark);

    /// <summary>Sets a key, with a place of your own for the messages about it.</summary>
    public StudyBuilder With(Setting setting)
    {
        _overrides.Add(setting);
        return this;
    }

    /// <summary>Forgets what the file says in a section, or under one of its keys.</summary>
    internal void Drop(string section, string? key = null) => _dropped.Add((section, key));

    private static void SetInputs(Section inputs, CaseDraft start, Diagnostics diagnostics)
    {
        var given = new Dictionary<Parameter, Setting>();
        foreach (var setting in inputs.TakeAll())
        {
            if (Names.FindParameter(start.Model, setting.Key, setting.At, diagnostics) is not { } parameter
                || TieReader.IsFormula(start.Model, parameter, setting))
            {
                continue;
            }

            // A study overrides its base, and a program may set an input again.
            if (given.TryGetValue(parameter, out var earlier)
                && earlier.At.Source == setting.At.Source
                && setting.At.Source != "[inputs]")
            {
                diagnostics.Warn(RepeatedSetting, setting.At,
                    $"{parameter.Name} is given twice: as {Spell(earlier)} and as {Spell(setting)}. "
                    + "The last is used; remove the other.");
            }

            given[parameter] = setting;
            start.Set(parameter, string.Join(", ", setting.Values), setting.At, Section.FolderOf(setting), diagnostics);
        }

        static string Spell(Setting setting) => Typography.Quote($"{setting.Key} = {string.Join(", ", setting.Values)}")
            + (setting.At.Line > 0 ? $" on line {setting.At.Line}" : "");
    }

    private CaseContext ContextOf(CaseDraft start, Section top, Diagnostics diagnostics)
    {
        var (model, simulator) = (start.Model, start.Inputs.Simulator as ProgramSimulator);
        string title = top.Text("title")?.Text ?? Path.GetFileName(_file)
            ?? $"{model.Name} {(model.Parameters.Any(start.Inputs.IsGiven) ? "case" : "defaults")}";
        return new(title)
        {
            Source = _file,
            Seed = top.Whole("seed", 0, long.MaxValue) ?? 1,
            IsStrict = top.IsOn("strict"),
            Asked = top.Each("outputs", name =>
                Names.FindOutput(model, name.Text, name.At, diagnostics) is { } output ? new AskedOutput(output, name.Text,
                    name.At) : null),
            WantsSeries = top.IsOn("series"),
            WasAccepted = WasAccepted,
            Found = diagnostics,
            ReportUnits = start.ReportUnits,
            SimulatorRuns = simulator is null ? null : () => simulator.Answers.Count,
            IdleInputHint =
                simulator is CommandSimulator ? "To send it to the simulator, list it under reads in [simulator]." : null,
        };
    }

    private GeothermalModel ModelOf(Sections sections, Diagnostics diagnostics)
    {
        var named = sections[""].Text("model");
        if (OwnModel is { } own)
        {
            if (named is not null && !named.Text.Equals(own.Name, StringComparison.OrdinalIgnoreCase))
            {
                diagnostics.Error(ConflictingSettings, named.At, $"the study is of the model {named.Text}, not {own.Name}.");
                diagnostics.ThrowIfErrors();
            }

            return own;
        }

        if (named is var (name, at))
        {
            if (GeothermalModel.Find(name) is { } model)
            {
                return model;
            }

            diagnostics.Error(
                UnknownName, at, $"\"{name}\" is not a model. The models are {string.Join(", ", GeothermalModel.Names)}.");
            diagnostics.ThrowIfErrors();
        }

        // The line or the base that names the model may be the one at fault. The rest is then checked against the likeliest.
        return !diagnostics.HasErrors ? GeothermalModel.Find("geophires")!
            : GeothermalModel.Names.Select(each => GeothermalModel.Find(each)!)
                .MaxBy(model => sections.Settings.Count(setting => model.FindParameter(setting.Key) is not null))!;
    }
}

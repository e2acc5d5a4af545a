using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Simulators;

/// <summary>What a study says under <c>[simulator]</c>. TOUGH2 takes its limits from there too.</summary>
internal sealed class SimulatorSettings
{
    public const string SectionName = "simulator";

    private const double DefaultSeconds = 600, MaxSeconds = 30 * 86_400;
    private const int DefaultMegabytes = 16, MaxMegabytes = 512;

    // What a reservoir may hang on. Leaving the rest out is what lets prices and plants vary without a run.
    private static readonly string[] SubsurfaceGroups = ["resource", "reservoir", "fractures", "wells"];

    /// <param name="sections">The study.</param>
    /// <param name="model">Its built-in model.</param>
    /// <param name="isModelNamed">Whether the study names that model or a file for it.</param>
    public SimulatorSettings(Sections sections, GeothermalModel model, bool isModelNamed)
    {
        var section = sections[SectionName];
        var diagnostics = section.Diagnostics;
        Command = section.Find("command");
        At = Command?.At ?? section.At;
        double seconds = section.Number("time_limit", "s") ?? DefaultSeconds;
        if (seconds is not (> 0 and <= MaxSeconds))
        {
            diagnostics.Error(BadValue, section.Find("time_limit")?.At, "time_limit must be above 0, and at most 30 days.");
        }

        TimeLimit = TimeSpan.FromSeconds(seconds is > 0 and <= MaxSeconds ? seconds : DefaultSeconds);
        MaxBytes = (int)(section.Whole("max_answer_mb", 1, MaxMegabytes) ?? DefaultMegabytes) << 20;
        IsSlow = section.OneOf("slow", "true", "false") == "true";
        var reads = section.List("reads");
        if (Command is { Values: [] or ["", ..] } || Command?.Values.Any(word => word.Contains('\0')) == true)
        {
            diagnostics.Error(
                BadValue, At, "command must be a list of words, the program first, as in [\"python3\", \"model.py\"].");
            diagnostics.ThrowIfErrors();
        }

        var own = new OwnEntries(sections);
        bool givesProfile = own.Outputs.Count == 0;
        IsDescribed = sections.Describes(SectionName);
        DeclaresEntries = own.Any || reads.Count > 0;
        if (Command is not null && givesProfile && model is not GeophiresModel)
        {
            diagnostics.Error(ConflictingSettings, At,
                $"only the geophires model prices a temperature profile, not {model.Name}. "
                + "Choose that, or declare what the program returns under [simulator.outputs].");
            diagnostics.ThrowIfErrors();
        }

        Model = Command is null ? model
            : givesProfile ? GeophiresModel.With(own.AddTo(model.Catalogue.Copy(), model))
            : isModelNamed ? new SimulatorModel(model.Name, own.AddTo(model.Catalogue.CopyOfParameters(), model))
            : new SimulatorModel(SimulatorModel.OwnName, own.AddTo(new Catalogue(), null));
        Own = [.. Model.Parameters.Where(parameter => parameter.Group == SectionName)];
        Sent = [.. Own.Union(reads.Select(name => Find(name, diagnostics)).OfType<Parameter>())];
        SentIfGiven = Command is null || section.Find("reads") is not null ? [] :
        [
            .. Model.Parameters.Except(Own).Where(parameter => parameter.Kind != ParameterKind.File
                && (!givesProfile
                    || (SubsurfaceGroups.Contains(parameter.Group) && parameter != GeophiresParameters.ReservoirModel))),
        ];
    }

    public bool IsDescribed { get; }

    /// <summary>Whether it says anything that only a command has use for.</summary>
    public bool DeclaresEntries { get; }

    public Setting? Command { get; }

    public Location? At { get; }

    public TimeSpan TimeLimit { get; }

    public int MaxBytes { get; }

    public bool IsSlow { get; }

    /// <summary>The study's model, with the inputs and outputs that it declares.</summary>
    public GeothermalModel Model { get; }

    /// <summary>The inputs that the study declares.</summary>
    public IReadOnlyList<Parameter> Own { get; }

    public IReadOnlyList<Parameter> Sent { get; }

    public IReadOnlyList<Parameter> SentIfGiven { get; }

    private Parameter? Find(Located name, Diagnostics diagnostics)
    {
        var parameter = Names.FindParameter(Model, name.Text, name.At, diagnostics);
        if (parameter?.Kind == ParameterKind.File)
        {
            diagnostics.Error(BadValue, name.At, $"{parameter.Name} is a file, which is not sent. Name the file in the command.");
        }

        return parameter;
    }
}

using System.Text.Json.Nodes;
using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Runs;

/// <summary>
/// A command as it was typed, with only the flags that say something of the study. So it never holds the leave to start a
/// program, or a place to write to. A program's call counts as the command <see cref="Run"/>.
/// </summary>
/// <param name="Command">Its name.</param>
/// <param name="Options">Each as <c>--name</c> or <c>--name=value</c>.</param>
/// <param name="Arguments">The files that it names.</param>
internal sealed record Invocation(string Command, IReadOnlyList<string> Options, IReadOnlyList<string> Arguments)
{
    public const string Simulate = "simulate", Run = "run";

    /// <summary>Whether a program called the library, and nobody typed a command.</summary>
    public bool IsOfLibrary { get; init; }

    /// <summary>The built-in model that a program started from, if it chose one.</summary>
    public string? Model { get; init; }

    /// <summary>What a program laid over the file.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    /// <summary>The <see cref="SuppliedFacts"/> of a program's own model and requests, if it gave any.</summary>
    public JsonObject? Supplied { get; init; }

    /// <summary>Null unless the command is that of one analysis.</summary>
    public AnalysisKind? Kind => AnalysisKind.All.FirstOrDefault(kind => kind.Name == Command);

    /// <summary>The flags that the command takes besides the common ones.</summary>
    public Flag[] OwnFlags => Command is Simulate or Batch.Name ? [StudyFlags.Series] : Kind?.Usage.Flags ?? [];

    public IReadOnlyList<Flag> Flags => [.. StudyFlags.Common, .. OwnFlags];

    /// <summary>How the run's files word remedies. They are the same bytes whoever finishes or repeats the run.</summary>
    public Terms Terms => IsOfLibrary ? Remedy.LibraryTerms : new CommandTerms(Flags, takes: _ => true).Of;

    /// <summary>The case or study, if one is named.</summary>
    public string? File => NamesOnlyCases ? null : Arguments.ElementAtOrDefault(0);

    /// <summary>The cases of a batch, or the settings file of an analysis that takes one.</summary>
    public string? SecondFile => Arguments.ElementAtOrDefault(NamesOnlyCases ? 0 : 1);

    /// <summary>Why no command of this release could have recorded it, as a clause; null if one could.</summary>
    public string? Misfit => this switch
    {
        { Command: not (Simulate or Batch.Name or Run), Kind: null } =>
            $"{Typography.Quote(Command)} is not an analysis of this release",
        { Model: { } name } when GeothermalModel.Find(name) is null => $"{Typography.Quote(name)} is not a model of this release",
        { Command: Batch.Name, SecondFile: null } => "it names no table of cases",
        _ when Arguments.Count > MostFiles || Flags.Sum(Allowed) != Options.Count =>
            $"it has a flag or a file that {Command} does not take",
        _ => null,
    };

    private bool NamesOnlyCases => Command == Batch.Name && Arguments.Count == 1 && Gives(StudyFlags.Model);

    private int MostFiles =>
        Command == Simulate ? int.MaxValue : Command == Batch.Name || Kind is { Usage.TakesSettingsFile: true } ? 2 : 1;

    public bool Gives(Flag flag) => ValuesOf(flag).Length > 0;

    /// <summary>One for each time that the flag is given. That of a switch is empty.</summary>
    public string[] ValuesOf(Flag flag)
    {
        var values = new List<string>();
        foreach (string option in Options)
        {
            string[] parts = option.Split('=', 2);
            if (parts[0] == flag.Name && (parts.Length == 1) == (flag.Form == FlagForm.Switch))
            {
                values.Add(parts.Length == 1 ? "" : parts[1]);
            }
        }

        return [.. values];
    }

    private int Allowed(Flag flag) => Math.Min(ValuesOf(flag).Length, flag.IsRepeatable ? int.MaxValue : 1);
}

using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Model.Geophires.ClosedLoop;
using Geotherm.Model.Geophires.Simulated;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Simulators;

/// <summary>The only place that gives a case a program to run, and so the only one that has to ask for permission.</summary>
internal static class SimulatorSetup
{
    private const string DefaultTough2 = "xt2_eos1.exe";

    private static readonly Remedy ToAllow = new("If you trust it, allow that with {allow_exec}.");

    /// <param name="settings">What the study says.</param>
    /// <param name="start">The case, with all its inputs.</param>
    /// <param name="permission">Null unless the caller allows programs; if it does, what ends them.</param>
    /// <param name="diagnostics">Takes the errors.</param>
    public static Simulator? For(SimulatorSettings settings, CaseDraft start, CancellationToken? permission,
        Diagnostics diagnostics)
    {
        double? reservoir = start.Model is GeophiresModel ? start.Inputs[GeophiresParameters.ReservoirModel] : null;
        if (settings.Command is { } command)
        {
            var rival = reservoir >= ReservoirModels.Tough2 ? GeophiresParameters.ReservoirModel
                : start.Model is GeophiresModel && start.Inputs[LoopEntries.IsClosed] == 1 ? LoopEntries.IsClosed
                : null;
            if (rival is not null)
            {
                diagnostics.Error(ConflictingSettings, start.OriginOf(rival),
                    $"this {rival.Name} and the command of [simulator] would both compute "
                    + "the reservoir. Remove one of the two.");
            }

            return Command(settings, command, permission, diagnostics);
        }

        bool needsTough2 = reservoir == ReservoirModels.Tough2;
        bool namesTough2 = needsTough2 || (start.Model is GeophiresModel && start.Inputs.IsGiven(Tough2Entries.Executable));
        if (settings.IsDescribed && (settings.DeclaresEntries || !namesTough2))
        {
            diagnostics.Error(
                MissingSetting, settings.At, "[simulator] needs a command, as in command = [\"python3\", \"model.py\"].");
        }

        return namesTough2 ? Tough2(settings, start, needsTough2, permission, diagnostics) : null;
    }

    private static CommandSimulator? Command(
        SimulatorSettings settings, Setting command, CancellationToken? permission, Diagnostics diagnostics)
    {
        if (permission is not { } cancellation)
        {
            string written = string.Join(", ", command.Values.Select(StudyWriter.Quote));
            diagnostics.Error(NotAllowed, command.At, Refusal($"the study would start [{written}]"), ToAllow);
            return null;
        }

        return ProgramPath.Resolve(command.Values, command.At, diagnostics) is { } words
            ? new(settings, new(new("the simulator", words, settings.TimeLimit, settings.MaxBytes), cancellation))
            : null;
    }

    private static Tough2Simulator? Tough2(
        SimulatorSettings settings, CaseDraft start, bool isNeeded, CancellationToken? permission, Diagnostics diagnostics)
    {
        var at = start.OriginOf(Tough2Entries.Executable) ?? start.OriginOf(GeophiresParameters.ReservoirModel)!.Value;
        string path = start.Inputs.TableOf(Tough2Entries.Executable)?.Path
            ?? (permission is null ? DefaultTough2 : ProgramPath.Beside(ProgramPath.FolderOf(at), DefaultTough2));
        string? fault = permission is null ? Refusal($"reservoir model 6 would start TOUGH2 as {StudyWriter.Quote(path)}")
            : ProgramPath.FaultOf(path) is { } flaw
                ? $"the TOUGH2 program \"{path}\" {flaw}. {Tough2Entries.Executable.Name} says where it is."
            : null;
        if (fault is not null && isNeeded)
        {
            diagnostics.Error(permission is null ? NotAllowed : UnreadableFile, at, fault, permission is null ? ToAllow : null);
        }

        var program = new OutsideProgram("TOUGH2", [path], settings.TimeLimit, settings.MaxBytes, Tough2Simulator.HistoryFile)
        {
            UnreadFiles = Tough2Simulator.HistoriesOfTough3,
        };
        return fault is null ? new(new(program, permission!.Value), settings.IsSlow) : null;
    }

    private static string Refusal(string what) => $"{what}, but a file alone never starts a program.";
}

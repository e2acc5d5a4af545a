using System.CommandLine;
using Geotherm.Model;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli.Commands;

/// <summary>Checks that every shard is there and sound, and then resumes the run from all their journals.</summary>
internal sealed class MergeCommand : GeothermCommand
{
    private const int MaxNamed = 20;

    private readonly Argument<string[]> _folders;
    private readonly Option<string> _out;

    public MergeCommand()
        : base("merge", "Join the shards of a run into the result that a single run gives.", "parts --out whole",
            takesModel: false)
    {
        Json.Description = "Print only JSON";
        _folders = Positional<string[]>("DIR", "The folders that hold the shards", ArgumentArity.OneOrMore);
        _out = Text("--out", "DIR", "The run folder of the result (default: the first DIR)");
        Text("--threads", "N", "The most threads to use (default: all cores)");
        Switch("--allow-exec", "Let the study start the outside simulator that it names");
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        string[] folders = [.. parsed.GetValue(_folders)!.Where(folder => folder.Length > 0)
            .DistinctBy(folder => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)))];
        string target = parsed.GetValue(_out) ?? folders.FirstOrDefault("");
        var survey = new ShardSurvey(folders);

        // A merge into a shard's own folder has used that shard up, and doing it again must be harmless.
        bool isMerged = JournalFolder.IsFinished(target) && (survey.Count > 0 || folders.Contains(target));
        if (!isMerged && (survey.Count == 0 || survey.Problems.Count > 0))
        {
            Refuse(survey, folders, terminal, parsed.GetValue(Json));
            return Exit.BadInput;
        }

        string[] todays = Spell(parsed, option => option != _out);
        return CommandLine.Run(
            ["run", "--resume", $"--out={target}", .. todays, "--", survey.RecordFolder ?? target],
                terminal with { Merged = survey });
    }

    private void Refuse(ShardSurvey survey, string[] folders, Terminal terminal, bool asJson)
    {
        var missing = survey.Problems.Where(problem => problem.Fault == ShardFault.Missing).ToList();
        Diagnostic[] empty = [.. folders.Where(folder => !JournalFolder.ShardsIn(folder).Any()).Select(folder => new Diagnostic(
            survey.Count == 0 ? DiagnosticKind.Error : DiagnosticKind.Warning, BadRunFolder, new Location(folder),
            JournalFolder.IsFinished(folder) ? "this is a finished run, and has no shards to merge."
            : Directory.Exists(folder)
                ? "it holds no shard. Name the folders that --shard wrote to." : "there is no such folder."))];
        var numbers = missing.Select(each => each.Shard.Number);
        Diagnostic[] found = survey.Count == 0
            ? [.. empty.DefaultIfEmpty(Diagnostic.Error(BadArgument, null, "name the folders that hold the shards."))] :
        [
            .. empty,
            .. survey.Problems.Except(missing.Count > MaxNamed ? missing : []).Select(problem => Describe(problem, survey)),
            .. missing.Count > MaxNamed
                ? [Diagnostic.Error(BadRunFolder, null,
                    $"of {survey.Count} shards, these are missing: {string.Join(", ", numbers)}.")]
                : Array.Empty<Diagnostic>(),
        ];
        terminal.Tell(found);
        if (asJson)
        {
            string reason = string.Join('\n', terminal.ErrorsIn(found));
            terminal.Out.WriteLine(JsonObject.Line(Name, Status.Error, reason, found, terminal.Terms, json =>
            {
                json.Whole("shards", survey.Count);
                foreach (var fault in Enum.GetValues<ShardFault>())
                {
                    json.Wholes(fault.ToString().ToLowerInvariant(),
                        survey.Problems.Where(problem => problem.Fault == fault).Select(problem => problem.Shard.Number));
                }
            }));
        }
    }

    private static Diagnostic Describe(ShardProblem problem, ShardSurvey survey)
    {
        string[] resume = ["run", problem.Folder ?? survey.RecordFolder!, $"--shard={problem.Shard}", "--resume"];
        string remedy = survey.Incomplete.Contains(problem.Shard) && problem.Fault != ShardFault.Foreign
            ? $"To finish it: {ShellWords.Command(resume)}"
            : problem.Fault == ShardFault.Doubled ? "Name only one of them." : "Leave it out.";
        return Diagnostic.Error(
            BadRunFolder, problem.Folder is null ? null : new Location(problem.Folder),
            $"shard {problem.Shard} {problem.Clause}. {remedy}");
    }
}

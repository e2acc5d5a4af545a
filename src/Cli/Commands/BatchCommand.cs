using System.CommandLine;
using Geotherm.Model;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Commands;

internal sealed class BatchCommand : ResumableCommand
{
    private const string StandardInput = "-";

    private readonly Argument<string?> _file, _cases;

    public BatchCommand()
        : base(BatchView.Name, "Evaluate a table of cases, or answer JSON Lines from another program.",
            "studies/egs.txt studies/egs-cases.csv")
    {
        _file = Positional<string?>("FILE", FileHelp, ArgumentArity.ZeroOrOne);
        _cases = Positional<string?>("CASES", "A CSV whose columns name inputs, or - for JSON Lines on standard input",
            ArgumentArity.ZeroOrOne);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var (file, cases) = (parsed.GetValue(_file), parsed.GetValue(_cases));
        if (cases is null && parsed.GetValue(Model) is not null)
        {
            (file, cases) = (null, file);
        }

        try
        {
            using var watching = WatchFiles(parsed);
            var options = OptionsOf(parsed, terminal);
            var request = RequestOf(parsed, terminal);
            if (cases is null)
            {
                throw new InputException(
                    BadArgument, null, "name a base case, and then a CSV of cases or - for JSON Lines on standard input.");
            }

            var study = Load(parsed, terminal, file);
            if (cases == StandardInput)
            {
                return ExitOf(study, Converse(parsed, terminal, study));
            }

            using var table = new CaseTable(study.Case, cases);
            terminal.Tell(study.Context.Found.Warnings);
            return Conduct(parsed, terminal, request, new(
                study, [], journal => RunShard(terminal, table, options with { Journal = journal }),
                (printer, journal, writer) =>
                    ExitOf(study, Tabulate(parsed, printer, study, table, cases, options with { Journal = journal }, writer))));
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, file, parsed.GetValue(Json) || cases == StandardInput);
            return Exit.BadInput;
        }
    }

    protected override bool WantsFolder(ParseResult parsed) => NamesFolder(parsed);

    private static int ExitOf(Study study, long errors) => study.Context.IsStrict && errors > 0 ? Exit.BadInput : Exit.Done;

    /// <summary>Returns the number of rows in error.</summary>
    private long Converse(ParseResult parsed, Terminal terminal, Study study)
    {
        if (NamesFolder(parsed))
        {
            throw new InputException(
                BadArgument, null, "the answers to standard input go to standard output. Leave out --out, and redirect them.");
        }

        terminal.Tell(study.Context.Found.Warnings);
        long errors = 0;
        foreach (var answer in CaseLines.Answers(study.Case, terminal.In, terminal.Cancellation))
        {
            terminal.Out.Write(BatchView.ToJson(answer, terminal.Terms) + "\n");
            terminal.Out.Flush();
            errors += answer.Status == Status.Error ? 1 : 0;
        }

        return errors;
    }

    /// <summary>Returns the number of rows in error.</summary>
    private long Tabulate(
        ParseResult parsed, Terminal terminal, Study study, CaseTable cases, string path, RunOptions options, RunWriter? writer)
    {
        bool asJson = parsed.GetValue(Json);
        long rows = 0, infeasible = 0, errors = 0;

        // The console makes a system call of every write, which would cost more than the model does.
        using var pending = new StringWriter { NewLine = "\n" };
        var answers = Watched(terminal, cases, options, printsRows: asJson || writer is null).Select(answer =>
        {
            rows++;
            infeasible += answer.Status == Status.Infeasible ? 1 : 0;
            errors += answer.Status == Status.Error ? 1 : 0;
            if (pending.GetStringBuilder().Length > 1 << 14)
            {
                terminal.Out.Write(pending.ToString());
                pending.GetStringBuilder().Clear();
            }

            pending.Write(asJson ? BatchView.ToJson(answer, terminal.Terms) + "\n" : "");
            return answer;
        });
        if (writer is not null)
        {
            var written = writer.Write(BatchView.ToTable(cases, answers, terminal.Terms));
            writer.Write(BatchView.Summary(study.Case, rows, infeasible, errors, terminal.Terms), written);
        }
        else if (asJson)
        {
            _ = answers.LongCount();
        }
        else
        {
            Csv.Write(pending, BatchView.ToTable(cases, answers, terminal.Terms));
        }

        terminal.Out.Write(pending.ToString());
        Finish(parsed, terminal, writer);
        terminal.Tell(rows == 0 ? [$"{path}: warning: the table has no rows."]
            : infeasible + errors == 0 ? []
            : [$"{path}: warning: {Wording.Count(infeasible + errors)} of {Wording.Count(rows)} rows have no result: "
                + $"{Wording.Count(infeasible)} infeasible, {Wording.Count(errors)} in error. Each gives its reason."]);
        return errors;
    }

    private void RunShard(Terminal terminal, CaseTable cases, RunOptions options)
    {
        try
        {
            _ = Watched(terminal, cases, options, printsRows: false).Count();
        }
        catch (ShardDoneException)
        {
            // Its share is in the journal.
        }
    }

    // Rows that scroll over the screen are their own sign of progress.
    private IEnumerable<BatchAnswer> Watched(Terminal terminal, CaseTable cases, RunOptions options, bool printsRows)
    {
        using var progress = printsRows && !Console.IsOutputRedirected ? null : terminal.Progress(Name);
        foreach (var answer in cases.Answers(options with { Meter = progress?.Meter }))
        {
            yield return answer;
        }
    }
}

using System.CommandLine;
using Geotherm.Cli.Options;
using Geotherm.Model;
using Geotherm.Reports.Runs;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Commands;

internal sealed class BatchCommand : GeothermCommand
{
    private const string StandardInput = "-";

    private readonly LongRunner _runner;

    public BatchCommand()
        : base(BatchView.Name, "Evaluate a table of cases, or answer JSON Lines from another program.",
            "studies/egs.txt studies/egs-cases.csv")
    {
        Positional<string?>("FILE", StudyOptions.FileHelp, ArgumentArity.ZeroOrOne);
        Positional<string?>(
            "CASES", "A CSV whose columns name inputs, or - for JSON Lines on standard input", ArgumentArity.ZeroOrOne);
        _runner = new(this);
        Take(StudyFlags.Series);
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var plan = _runner.Study.PlanOf(parsed, terminal);
        string? cases = plan.Typed.SecondFile;
        if (cases is not (null or StandardInput))
        {
            return _runner.Run(parsed, terminal, plan);
        }

        try
        {
            // Neither has a use here, but a slip in them is still refused.
            _runner.Study.RunOptionsOf(parsed, terminal);
            _runner.Resuming.Read(parsed, null);
            return cases is not null ? Converse(parsed, terminal, plan.Load(plan.Typed.File)) : throw new InputException(
                BadArgument, null, "name a base case, and then a CSV of cases or - for JSON Lines on standard input.");
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, plan.Typed.File, parsed.GetValue(Json) || cases == StandardInput);
            return Exit.BadInput;
        }
    }

    private int Converse(ParseResult parsed, Terminal terminal, Study study)
    {
        if (_runner.Output.FolderOf(parsed) is not null)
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

        return Exit.Of(BatchWork.StatusOf(study, errors));
    }
}

using System.CommandLine;
using Geotherm.Cli.Options;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Commands;

/// <summary>The command of any one kind of analysis, made from what that kind says of itself.</summary>
internal sealed class AnalysisCommand : GeothermCommand
{
    private readonly LongRunner _runner;

    public AnalysisCommand(AnalysisKind kind)
        : base(kind.Name, kind.Usage.Summary, kind.Usage.Example)
    {
        Positional<string?>("FILE", StudyOptions.FileHelp, ArgumentArity.ZeroOrOne);
        if (kind.Usage.TakesSettingsFile)
        {
            Positional<string?>("SETTINGS", "A Monte Carlo settings file of GEOPHIRES-X", ArgumentArity.ZeroOrOne);
        }

        _runner = new(this);
        Take(kind.Usage.Flags);
    }

    public override int Run(ParseResult parsed, Terminal terminal) =>
        _runner.Run(parsed, terminal, _runner.Study.PlanOf(parsed, terminal));
}

using System.CommandLine;
using Geotherm.Cli.Options;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli.Commands;

internal sealed class SimulateCommand : GeothermCommand
{
    private readonly StudyOptions _study;
    private readonly OutputOptions _output;
    private readonly Option<string> _caseReport;

    public SimulateCommand()
        : base(Invocation.Simulate, "Evaluate one case, or several side by side.", "studies/egs.txt --set \"depth=11000 ft\"")
    {
        Positional<string[]>("FILE", StudyOptions.FileHelp, ArgumentArity.ZeroOrMore);
        _study = new(this);
        _output = new(this);
        _caseReport = Text(
            SimulationRunner.CaseReportFlag, "FILE", "Also write GEOPHIRES-X's text case report to this file; - prints only it");
        Take(StudyFlags.Series);
    }

    public override int Run(ParseResult parsed, Terminal terminal) =>
        new SimulationRunner(_study, _output, parsed.GetValue(_caseReport))
            .Run(parsed, terminal, _study.PlanOf(parsed, terminal));
}

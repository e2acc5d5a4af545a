using System.CommandLine;
using Geotherm.Model;
using Geotherm.Studies;

namespace Geotherm.Cli.Commands;

/// <summary>A command that runs the analysis of its own name on one file.</summary>
internal abstract class AnalysisCommand : StudyCommand
{
    private readonly Argument<string?> _file;

    protected AnalysisCommand(string name, string summary, string example)
        : base(name, summary, example) => _file = Positional<string?>("FILE", FileHelp, ArgumentArity.ZeroOrOne);

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        try
        {
            var options = OptionsOf(parsed, terminal);
            var study = Load(parsed, parsed.GetValue(_file));
            var analyses = AnalysesOf(study);
            terminal.Tell(study.Diagnostics.Warnings);
            using var folder = ClaimFolder(parsed, study);
            var statuses = new List<Status>();
            foreach (var analysis in analyses)
            {
                if (statuses.Count > 0 && !parsed.GetValue(Json))
                {
                    terminal.Out.WriteLine();
                }

                var result = study.Run(analysis, options);
                Present(parsed, terminal, result, folder, analysis.Name == Name ? null : analysis.Name);
                statuses.Add(result.Status);
            }

            SayWhere(parsed, terminal, folder);
            return Exit.Of(statuses);
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, parsed.GetValue(_file), parsed.GetValue(Json));
            return Exit.BadInput;
        }
    }

    /// <summary>Gives the study this analysis' section, so that it is checked with the rest. Call it from an override too.</summary>
    protected override void Apply(Flags flags) => flags.Put(Name, Name, "");

    protected virtual IReadOnlyList<Analysis> AnalysesOf(Study study) => [study.AnalysisNamed(Name)];
}

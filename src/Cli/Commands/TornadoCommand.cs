using System.CommandLine;
using Geotherm.Studies.OneAtATime;

namespace Geotherm.Cli.Commands;

internal sealed class TornadoCommand : AnalysisCommand
{
    private readonly Option<string[]> _vary;
    private readonly Option<string> _steps;

    public TornadoCommand()
        : base(Tornado.SectionName, "Rank the inputs by how far each moves the cost on its own.", "studies/egs.txt --vary gradient --vary flow --steps=-20,20")
    {
        _vary = Repeatable("--vary", "NAME", "An input to move; by default all that the case uses");
        _steps = Text("--steps", "PERCENTS", "The changes to make (default -50,-25,25,50)");
    }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        flags.Copy(_vary, Name, "vary");
        if (flags.Parsed.GetValue(_steps) is { } steps)
        {
            flags.Put(_steps.Name, Name, "steps", steps.Split(','));
        }
    }
}

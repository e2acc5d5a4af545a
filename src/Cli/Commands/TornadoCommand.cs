using System.CommandLine;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Commands;

internal sealed class TornadoCommand : AnalysisCommand
{
    private readonly Option<string[]> _vary, _group;
    private readonly Option<string> _steps;
    private readonly Option<bool> _reoptimize;

    public TornadoCommand()
        : base(
            Tornado.SectionName,
            "Rank the inputs by how far each moves the cost on its own.",
            "studies/egs.txt --vary gradient=45:65 --vary flow --steps=-20,20")
    {
        _vary = Repeatable(
            "--vary",
            "NAME[=LOW:HIGH]",
            "An input, a choice or a group to move; by default all numbers that the case uses");
        _group = Repeatable("--group", "GROUP=NAME,NAME", "Inputs that move together, or just capital_costs or om_costs");
        _steps = Text("--steps", "PERCENTS", "The changes to make (default -50,-25,25,50)");
        _reoptimize = Switch("--reoptimize", "Find the best design again at every step");
    }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        flags.Copy(_vary, Name, "vary");
        flags.Pairs(_group, TornadoSection.GroupsSection, names =>
            names.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
        flags.Copy(_reoptimize, Name, "reoptimize");
        if (flags.Parsed.GetValue(_steps) is { } steps)
        {
            flags.Put(_steps.Name, Name, "steps", steps.Split(','));
        }
    }
}

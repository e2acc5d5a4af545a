using Geotherm.Studies;

namespace Geotherm.Cli.Commands;

internal sealed class RunCommand() : AnalysisCommand("run", "Run every analysis that a study describes.", "studies/egs-power.toml")
{
    // The study's own sections say what to run.
    protected override void Apply(Flags flags)
    {
    }

    protected override IReadOnlyList<Analysis> AnalysesOf(Study study) => study.Described.Count > 0
        ? study.Described
        : throw new InputException(
            study.Simulate().OriginOf(null),
            $"this describes no analysis. Add a section ({string.Join(", ", Analysis.Names.Select(name => $"[{name}]"))}), or use geotherm simulate.");
}

using Geotherm.Studies;
using Geotherm.Studies.Simulating;

namespace Geotherm.Cli.Commands;

internal sealed class RunCommand()
    : AnalysisCommand("run", "Run every analysis that a study describes; with none, simulate it.", "studies/egs-power.toml")
{
    // The study's own sections say what to run.
    protected override void Apply(Flags flags)
    {
    }

    protected override IReadOnlyList<Analysis> AnalysesOf(Study study) =>
        study.Described.Count > 0 ? study.Described : [new Simulation(study)];
}

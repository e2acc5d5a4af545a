namespace Geotherm.Studies.Analyses;

/// <summary>The case as given: what there is to run in a study that describes no analysis.</summary>
internal sealed class Simulation(Study study) : Analysis(study, "simulate")
{
    public override string WhyIndivisible => "it is one evaluation";

    public override AnalysisResult Run(RunOptions options)
    {
        var result = BaseCase(atOptimum: false, options);
        Study.OutputsOf(result);
        return result;
    }
}

using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>The case as given: what there is to run in a study that describes no analysis.</summary>
internal sealed record SimulationRequest : AnalysisRequest<CaseResult>
{
    internal override string Name => "simulate";

    private protected override Analysis Create(Basis basis, Diagnostics found) => new Simulation(this, basis);

    private sealed class Simulation(SimulationRequest request, Basis basis) : Analysis(request, basis)
    {
        public override string WhyIndivisible => "it is one evaluation";

        protected override AnalysisResult Compute(RunOptions options)
        {
            var result = BaseCase(atOptimum: false, options);
            result.OutputsToAnalyse();
            return result;
        }
    }
}

using System.Text.Json.Nodes;
using Geotherm.Sensitivity;
using Geotherm.Studies.Runs;
using static Geotherm.Studies.Tests.Toy;

namespace Geotherm.Studies.Tests;

public class SuppliedFactsTests
{
    private static readonly AnalysisRequest[] Requests =
    [
        new OptimizationRequest
        {
            Seed = 2,
            Variables = [DesignVariable.Between(X, 1, 8, guess: 2), DesignVariable.Among(Tariff)],
            Objectives = [Objective.Minimize(Measure.Percentile(Cost, 90))],
            Constraints = [Constraint.AtLeast(Size, 2)],
            Method = SearchMethod.CmaEs,
            Budget = 500,
            Samples = 8,
            AllowExtrapolation = true,
        },
        new TornadoRequest
        {
            Inputs = [TornadoInput.Between(A, 10, 20), TornadoInput.CapitalCosts],
            Groups = [TornadoInput.Together("both", A, B)],
            StepsPercent = [10],
            Reoptimize = true,
        },
        new SweepRequest { Axes = [SweepAxis.Between(X, 1, 2, 2)], AtOptimum = true, Optimization = new() { Budget = 9 } },
        new BreakevenRequest(Cost, 20, X, 1, 2),
        new MonteCarloRequest
        {
            Outputs = [Yield],
            Uncertain = [new(U, Distribution.Normal(1, 2).Truncate(0, 3)), new(V, Distribution.Triangular(1, 2, 3))],
            Correlations = [new(U, V, 0.5)],
            Targets = [Target.AtMost(Cost, 20)],
            Sampling = Sampling.Sobol,
            Precision = 0.01,
        },
        new SobolRequest { Groups = [new("sources", U, V)], SecondOrder = true },
        new MorrisRequest { Samples = 9 },
        new SupplyRequest(new SiteTable(A).Add("one", [8], 1, 2)) { Scenarios = [new("free", new InputChange(Tariff, 2))] },
    ];

    /// <summary>
    /// A stored run is resumed only if its requests are described as they were then. So a property that is renamed, even an
    /// internal one, must keep its old name in the description.
    /// </summary>
    [Fact]
    public void Requests_are_described_as_stored_records_hold_them()
    {
        var stored = JsonNode.Parse(File.ReadAllText(Repository.Data("runs/format-2-requests.json")));

        Assert.Equal(stored.ToJsonString(), SuppliedFacts.Of(null, Requests.Select(each => (each.Name, each))).ToJsonString());
    }
}

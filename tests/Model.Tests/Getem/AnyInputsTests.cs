using O = Geotherm.Model.Getem.GetemOutputs;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Tests.Getem;

/// <summary>What must hold for all inputs within their limits, tried on seeded random cases.</summary>
public class AnyInputsTests
{
    private const int Cases = 3000;

    private static GeothermalModel Model => Trial.Model;

    [Fact]
    public void Every_case_has_a_named_verdict_or_finite_outputs_whose_parts_add_up()
    {
        int feasible = 0;
        foreach (var inputs in RandomCases.WithinLimits(seed: 1, Cases))
        {
            var trial = new Trial(inputs);
            string what = Trial.Describe(inputs);
            if (!AnyModel.AssertSound(trial.Evaluator, what))
            {
                Assert.Contains(trial.Evaluator.Outcome.Verdict.Value.Finding, Model.Catalogue.Findings);
                continue;
            }

            feasible++;
            var signed =
                Model.Outputs.Where(output => output != O.Npv && (trial.Evaluator[output] is < -1e-9 or double.PositiveInfinity));
            Assert.True(!signed.Any(), $"{string.Join(", ", signed)}: {what}");
        }

        Assert.InRange(feasible, Cases / 4, Cases * 9 / 10);
    }

    [Fact]
    public void A_result_never_depends_on_earlier_evaluations()
    {
        // One input changes at a time, as that is when a stale value would pass for a fresh one.
        var reused = Model.CreateEvaluator(new InputSet(Model));
        foreach (var inputs in RandomCases.WithinLimits(seed: 2, 200))
        {
            foreach (var parameter in Model.Parameters.Where(parameter => inputs[parameter] != reused.Inputs[parameter]))
            {
                reused.Inputs[parameter] = inputs[parameter];
                var fresh = Model.CreateEvaluator(reused.Inputs);
                Assert.Equal(fresh.Evaluate(), reused.Evaluate());
                Assert.Equal(fresh.Reason, reused.Reason);
                Assert.Equal(fresh.Outcome.Values, reused.Outcome.Values);
                Assert.Equal(fresh.Reader.Used, reused.Reader.Used);
            }
        }
    }

    [Fact]
    public void An_evaluation_allocates_nothing()
    {
        var evaluator = Model.CreateEvaluator(new InputSet(Model));
        foreach (var inputs in RandomCases.WithinLimits(seed: 3, 300))
        {
            // The first use of a stretch of the steam table fits it.
            Model.CreateEvaluator(inputs).Evaluate();
            inputs.Values.CopyTo(evaluator.Inputs.Values, 0);
            AnyModel.AssertNoAllocation(evaluator);
        }
    }

    [Fact]
    public void The_chosen_brine_effectiveness_is_no_worse_than_any_of_a_dense_scan()
    {
        const int Steps = 300, Projects = 400;
        int withSteps = 0;
        List<string> misses = [];
        foreach (var inputs in RandomCases.Binary(seed: 4, Projects))
        {
            var evaluator = Model.CreateEvaluator(inputs);
            evaluator.Evaluate();
            double chosen = evaluator[O.Lcoe] ?? double.PositiveInfinity, at = evaluator.Reader.Used[P.BrineEffectiveness.Slot];
            double highest = at / evaluator.Outcome.ExtentOf(Geotherm.Model.Getem.GetemFindings.BinaryEfficiency).Max;
            withSteps += evaluator[O.PumpingPower] > 5 ? 1 : 0;
            double LcoeAt(double brineEffectiveness)
            {
                evaluator.Inputs[P.BrineEffectiveness] = Math.Clamp(brineEffectiveness, P.BrineEffectiveness.Min, highest);
                evaluator.Evaluate();
                return evaluator[O.Lcoe] ?? double.PositiveInfinity;
            }

            Assert.Equal(chosen, LcoeAt(at), (first, second) => first == second || Math.Abs((first / second) - 1) < 1e-12);
            double least = Enumerable.Range(1, Steps).Select(step => highest * step / Steps)
                .Concat(Enumerable.Range(-50, 101).Select(step => at * (1 + (2e-4 * step)))).Min(LcoeAt);
            if (chosen > least * (1 + 1e-6))
            {
                misses.Add($"{(chosen / least) - 1:G2} above {least:G4} at {at / highest:G4}: {Trial.Describe(inputs)}");
            }
        }

        Assert.True(misses.Count == 0, string.Join('\n', misses));
        Assert.True(withSteps > Projects / 20);
    }
}

namespace Geotherm.Model.Tests;

/// <summary>What must hold for an evaluation of any model, whatever its inputs.</summary>
internal static class AnyModel
{
    /// <summary>It has a reason and no outputs, or finite outputs whose parts add up.</summary>
    /// <returns>Whether the case is feasible.</returns>
    public static bool AssertSound(Evaluator evaluator, string what)
    {
        var model = evaluator.Inputs.Model;
        if (evaluator.Evaluate() != Status.Ok)
        {
            Assert.False(string.IsNullOrEmpty(evaluator.Reason));
            Assert.InRange(evaluator.Outcome.Shortfall, 0, 1e6);
            Assert.All(evaluator.Outcome.Values, value => Assert.True(double.IsNaN(value)));
            return false;
        }

        Assert.DoesNotContain(evaluator.Outcome.Values, double.IsInfinity);
        Assert.NotNull(evaluator[model.LevelizedCostOf(evaluator.Inputs)]);
        foreach (var cost in model.Outputs.Where(output => output.IsLevelizedCost && evaluator[output] is not null))
        {
            double[] parts = [.. model.Outputs.Where(output => output.PartOf == cost).Select(part => evaluator[part] ?? 0)];
            Assert.True(evaluator[cost] >= 0, what);
            Close.To(evaluator[cost].Value, parts.Sum(), 0, 1e-12 * parts.Sum(Math.Abs), what);
        }

        return true;
    }

    public static void AssertNoAllocation(Evaluator evaluator)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        evaluator.Evaluate();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}

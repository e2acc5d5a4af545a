namespace Geotherm.Model;

/// <summary>The case as given, from which the evaluations of a priced run depart. Any thread may use it.</summary>
/// <param name="given">Its inputs, which nobody changes afterwards.</param>
internal sealed class Baseline(InputSet given)
{
    public InputSet Given => given;

    /// <summary>What its own evaluation noted through <see cref="Departure.Own(Fact, double)"/>; NaN for what it lacks.</summary>
    public double[] Facts
    {
        get => field ??= Survey();
        private init;
    }

    /// <summary>Whether this stands in for the baseline while that is evaluated, and takes notes.</summary>
    public bool IsSurvey { get; private init; }

    /// <summary>Whether its inputs contradict each other, so that there is nothing to depart from.</summary>
    public bool IsFaulty { get; private set; }

    private double[] Survey()
    {
        double[] facts = new double[(int)Fact.Count + given.Values.Length];
        Array.Fill(facts, double.NaN);
        var inputs = given.Copy();
        inputs.Baseline = new(given) { Facts = facts, IsSurvey = true };
        var evaluator = given.Model.CreateEvaluator(inputs);
        evaluator.ComputeOnly([]);
        IsFaulty = evaluator.Evaluate() == Status.Error;
        return facts;
    }
}

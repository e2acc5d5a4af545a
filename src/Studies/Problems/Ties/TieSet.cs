using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>The ties of a study, each after those that it reads.</summary>
internal sealed class TieSet(Tie[] ties)
{
    public IReadOnlyList<Tie> All => ties;

    public Tie? Of(Parameter parameter) => ties.Length == 0 ? null : Array.Find(ties, tie => tie.Target == parameter);

    /// <summary>Why an analysis may not vary a parameter; null if it may.</summary>
    public string? Conflict(Parameter varied) => Of(varied) is { } tie
        ? $"{varied.Name} is tied by a formula ({tie.At}), so it cannot also be varied. Vary what it follows, or remove the tie."
        : null;

    /// <summary>Whether a parameter leads, through one tie or several, to an input that the model reads.</summary>
    public bool Feeds(Parameter source, Func<Parameter, bool> isRead)
    {
        var needed = new HashSet<Parameter>();
        foreach (var tie in Enumerable.Reverse(ties).Where(tie => isRead(tie.Target) || needed.Contains(tie.Target)))
        {
            needed.UnionWith(tie.Sources);
        }

        return needed.Contains(source);
    }

    /// <summary>Gives the tied inputs their values, as near as their limits allow.</summary>
    public void Settle(InputSet inputs)
    {
        foreach (var tie in ties)
        {
            inputs.Values[tie.Target.Slot] = Math.Clamp(tie.ValueFor(inputs.Values), tie.Target.Min, tie.Target.Max);
        }
    }

    /// <summary>
    /// Sets the tied inputs and evaluates the model, unless one of them is outside its limits. Allocates nothing.
    /// </summary>
    public Status Evaluate(Evaluator evaluator)
    {
        double[] slots = evaluator.Inputs.Values;
        foreach (var tie in ties)
        {
            double value = slots[tie.Target.Slot] = tie.ValueFor(slots);
            if (!tie.Target.Allows(value))
            {
                evaluator.Reader.Used.AsSpan().Fill(double.NaN);
                evaluator.Outcome.Clear();
                evaluator.Outcome.Refuse(tie.OutsideLimits, value, shortfall: tie.Shortfall(value));
                return Status.Infeasible;
            }
        }

        return evaluator.Evaluate();
    }
}

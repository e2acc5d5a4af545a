using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>A value that an output should stay below or above, such as <c>lcoe &lt;= 8</c>.</summary>
public sealed record Target
{
    internal Target(Output output, string relation, double value, Location? at = null) =>
        (Output, Relation, Value, At) = (output, relation, value, at);

    /// <summary>The output.</summary>
    public Output Output { get; }

    /// <summary>The value, in the output's own unit.</summary>
    public double Value { get; }

    /// <summary>Such as "lcoe &lt;= 8 cents/kWh".</summary>
    public string Text => $"{Output.Key} {Relation} {Figures.WithUnit(Figures.Exact(Value), Output.Unit)}";

    internal string Relation { get; }

    internal Location? At { get; }

    /// <summary>The target of staying at or below a value; if strictly, below it.</summary>
    public static Target AtMost(Output output, double value, bool strictly = false) => new(output, strictly ? "<" : "<=", value);

    /// <summary>The target of staying at or above a value; if strictly, above it.</summary>
    public static Target AtLeast(Output output, double value, bool strictly = false) => new(output, strictly ? ">" : ">=", value);

    /// <summary>The chance over all samples. One without the output (NaN) misses.</summary>
    internal TargetChance ChanceIn(SampleSet set)
    {
        var (isUpper, isStrict) = (Relation[0] == '<', Relation.Length == 1);
        int hits = 0;
        foreach (double sample in set.Column(Output))
        {
            hits += (isUpper ? sample < Value : sample > Value) || (!isStrict && sample == Value) ? 1 : 0;
        }

        // One more hit and one more miss (Laplace), so that a share of none or all is not called certain.
        double share = (hits + 1.0) / (set.Count + 2.0);
        return new TargetChance(Text, (double)hits / set.Count, Math.Sqrt(share * (1 - share) / set.Count)) { Goal = this };
    }
}

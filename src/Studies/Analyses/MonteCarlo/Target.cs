using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>A value that an output should stay below or above, such as <c>lcoe &lt;= 8</c>.</summary>
internal sealed record Target(Output Output, string Relation, double Value, Location At)
{
    public string Text => $"{Output.Key} {Relation} {Figures.WithUnit(Figures.Exact(Value), Output.Unit)}";

    /// <summary>Null after an error.</summary>
    public static Target? Read(GeothermalModel model, Located written, Diagnostics diagnostics)
    {
        var (text, at) = (written.Text.Replace("≥", ">=").Replace("≤", "<="), written.At);
        int sign = text.AsSpan().IndexOfAny('<', '>');
        if (sign <= 0)
        {
            diagnostics.Error(
                at, $"{Typography.Quote(text)} is not a target. Write it like \"lcoe <= 8\" or \"npv > 0\", in quotes.");
            return null;
        }

        int end = text.AsSpan(sign + 1).StartsWith('=') ? sign + 2 : sign + 1;
        return Names.FindOutput(model, text[..sign], at, diagnostics) is { } output
            && ValueText.ReadQuantity(text[end..].Trim(), output.Unit, isDifference: false, output.Key, at, diagnostics)
                is { } value
            ? new Target(output, text[sign..end], value, at)
            : null;
    }

    /// <summary>The chance over all samples. One without the output (NaN) misses.</summary>
    public TargetChance ChanceIn(SampleSet set)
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

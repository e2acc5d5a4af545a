namespace Geotherm.Studies;

/// <summary>
/// A limit that keeps the search from a better design: a constraint, a guard, or the end of a variable's range.
/// </summary>
public sealed class BindingLimit
{
    internal BindingLimit(string text, string source, double? worth) => (Text, Source, Worth) = (text, source, worth);

    /// <summary>The limit as a clause, such as "net_power >= 5 MW".</summary>
    public string Text { get; }

    /// <summary>A clause on where it comes from.</summary>
    public string Source { get; }

    /// <summary>
    /// By how much the objective improves, in its own unit, if the limit is relaxed by 10% and the design is tuned again. Null
    /// where the further search was left out, as it is for a slow simulator.
    /// </summary>
    public double? Worth { get; }
}

using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>Sends a search to the designs with more of something, or fewer, than an optimum has.</summary>
internal sealed record CountLimit(Output Count, bool IsUpper, double Value) : Limit(IsUpper, Value, scale: 1)
{
    public override string Text => $"{Count.Key} {(IsUpper ? "<=" : ">=")} {Figures.Exact(Value)}";

    internal override bool IsOfSearch => true;

    internal override string Source => "each count has a best design of its own";

    internal override double ExcessOf(DesignFunction design) => Excess(design.Outcome.Values[Count.Slot]);

    internal override Limit MovedBy(double amount) => new CountLimit(Count, IsUpper, Value + amount);
}

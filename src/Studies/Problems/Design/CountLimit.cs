using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>Sends a search to the designs with more of something, or fewer, than an optimum has.</summary>
internal sealed record CountLimit(Output Count, bool IsUpper, double Value) : SearchLimit(IsUpper, Value)
{
    public override string Text => $"{Count.Key} {(IsUpper ? "<=" : ">=")} {Figures.Exact(Value)}";

    internal override double ExcessOf(DesignFunction design) => Excess(design.Outcome.Values[Count.Slot]);
}

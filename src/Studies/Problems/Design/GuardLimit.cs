using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>One side of a model's guard, as a search keeps it.</summary>
internal sealed record GuardLimit(Guard Guard, bool IsUpper, double Value) : Limit(IsUpper, Value, Guard.Scale)
{
    /// <summary>The starting case is already past the guard, and the search may go as far as the start but no further.</summary>
    public bool IsStretched => Value != (IsUpper ? Guard.High : Guard.Low);

    public override string Text => $"{Guard.Quantity} {(IsUpper ? "at most" : "at least")} {Figures.Round(Value, Guard.Unit)}"
        + $"{(IsStretched ? ", as in the starting case" : "")} ({Guard.Why})";

    /// <summary>
    /// The guards for a search from this start. A fitted range that the start is outside is stretched to the start. A hole that
    /// it is in is kept if the search holds the input that leads out of it, and is otherwise left to the warnings.
    /// </summary>
    public static IEnumerable<GuardLimit> For(CaseResult start, IReadOnlyCollection<Parameter> varied)
    {
        foreach (var guard in start.Inputs.Model.Catalogue.Guards)
        {
            var extent = start.Outcome.ExtentOf(guard);
            foreach (var limit in new GuardLimit[] { new(guard, false, guard.Low), new(guard, true, guard.High) }.Where(limit =>
                    double.IsFinite(limit.Value)))
            {
                if (guard.IsFirm || !(limit.ExcessOf(start.Outcome) > 0))
                {
                    yield return limit;
                }
                else if (!guard.IsHole)
                {
                    yield return limit with { Value = limit.IsUpper ? extent.Max : extent.Min };
                }
                else if (varied.Contains(guard.Lever))
                {
                    yield return limit with { StartIsPast = true };
                }
            }
        }
    }

    /// <summary>The starting case breaks the guard as the model declares it.</summary>
    public bool StartIsPast
    {
        get => field || IsStretched;
        private init;
    }

    internal override double ExcessOf(DesignFunction design) => ExcessOf(design.Outcome);

    /// <summary>NaN where the case has no such quantity.</summary>
    private double ExcessOf(Outcome outcome) => Excess(IsUpper ? outcome.ExtentOf(Guard).Max : outcome.ExtentOf(Guard).Min);
}

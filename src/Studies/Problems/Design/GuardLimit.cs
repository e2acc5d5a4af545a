using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>One side of a model's guard, as a search keeps it.</summary>
/// <param name="Guard">The guard.</param>
/// <param name="IsUpper">Its side.</param>
/// <param name="Bound">How far its extent may go.</param>
/// <param name="Origin">The limit from which a relative guard's extent is measured in the starting case; 0 for any other.</param>
internal sealed record GuardLimit(Guard Guard, bool IsUpper, double Bound, double Origin)
    : Limit(IsUpper, Origin + Bound, Math.Max(Guard.Scale, Math.Abs(Origin)))
{
    /// <summary>The starting case is already past the guard, and the search may go as far as the start but no further.</summary>
    public bool IsStretched => Bound != (IsUpper ? Guard.High : Guard.Low);

    /// <summary>The starting case breaks the guard as the model declares it.</summary>
    public bool StartIsPast
    {
        get => field || IsStretched;
        private init;
    }

    /// <summary>Whether a search that may extrapolate drops it.</summary>
    public bool IsLiftable => Guard.IsLiftable;

    public override string Text => $"{Statement} ({Source})";

    internal override string Statement =>
        $"{Guard.Quantity} {(IsUpper ? "at most" : "at least")} {Figures.Round(Math.Round(Value, 8) + 0.0, Guard.Unit)}"
        + (IsStretched ? ", as in the starting case" : "");

    internal override string Source => Guard.Why;

    /// <summary>
    /// The guards for a search from this start. A limit that the user has given is kept. A fitted range that the start is outside
    /// is stretched to the start. A hole that it is in is kept if the search holds the input that leads out of it. Otherwise a
    /// priced search goes no deeper into it, and any other leaves it to the warnings.
    /// </summary>
    public static IEnumerable<GuardLimit> For(CaseResult start, IReadOnlyCollection<Parameter> varied)
    {
        foreach (var guard in start.Inputs.Model.Catalogue.Guards)
        {
            double origin = start.Outcome.OriginOf(guard);
            GuardLimit[] sides = [new(guard, false, guard.Low, origin), new(guard, true, guard.High, origin)];
            foreach (var limit in sides.Where(limit => double.IsFinite(limit.Bound)))
            {
                if (guard.IsFirm || (guard.SetBy is { } input && start.Inputs.IsGiven(input))
                    || !(limit.ExcessOf(start.Outcome) > 0))
                {
                    yield return limit;
                }
                else if (guard.IsHole && (guard.Lever is null || varied.Contains(guard.Lever)))
                {
                    yield return limit with { StartIsPast = true };
                }
                else if (!guard.IsHole || start.Case.IsPriced)
                {
                    yield return limit.StretchedTo(start);
                }
            }
        }
    }

    /// <summary>What is left of it when no design keeps all the guards that the start breaks; null if nothing is.</summary>
    public GuardLimit? AsLastResort(CaseResult start) =>
        !StartIsPast ? this : Guard.IsHole && start.Case.IsPriced ? StretchedTo(start) : null;

    /// <summary>The limit at the value that a case has.</summary>
    public GuardLimit StretchedTo(CaseResult reached) => new(Guard, IsUpper, ExtentOf(reached.Outcome), Origin);

    /// <summary>
    /// The same limit with the value that it has in another case, since a choice such as the plant may move it.
    /// </summary>
    public GuardLimit AsIn(CaseResult other) => new(Guard, IsUpper, Bound, other.Outcome.OriginOf(Guard));

    /// <summary>NaN where the case has no such quantity.</summary>
    public double ExcessOf(Outcome outcome) => (IsUpper ? ExtentOf(outcome) - Bound : Bound - ExtentOf(outcome)) / Scale;

    internal override double ExcessOf(DesignFunction design) => ExcessOf(design.Outcome);

    internal override Limit MovedBy(double amount) => new GuardLimit(Guard, IsUpper, Bound + amount, Origin);

    private double ExtentOf(Outcome outcome) => IsUpper ? outcome.ExtentOf(Guard).Max : outcome.ExtentOf(Guard).Min;
}

using Geotherm.Model;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Problems;

/// <summary>
/// A one-sided limit that a design must keep: a user's constraint on an output, or one side of a model's guard.
/// </summary>
internal abstract record Limit(bool IsUpper, double Value, double Scale)
{
    /// <summary>The limit as a clause, such as "net_power >= 5 MW".</summary>
    public abstract string Text { get; }

    public static string List(IEnumerable<Limit> limits) => string.Join(" and ", limits.Select(limit => limit.Text));

    /// <summary>How far past the limit a quantity is, in units of <see cref="Scale"/>; negative inside it.</summary>
    public double Excess(double quantity) => (IsUpper ? quantity - Value : Value - quantity) / Scale;

    /// <summary>The excess of the design that a worker last tried.</summary>
    public abstract double ExcessOf(DesignFunction design);
}

internal sealed record Constraint(Measure Measure, double Value)
    : Limit(Measure.HighIsBad, Value, Value == 0 ? 1 : Math.Abs(Value))
{
    /// <summary>A design that lacks a figure is further off than any that has it.</summary>
    public const double ExcessWhenMissing = 1e3;

    public override string Text =>
        $"{Measure.Label} {(IsUpper ? "<=" : ">=")} {Figures.WithUnit(Figures.Exact(Value), Measure.Output.Unit)}";

    /// <summary>Reads text such as "net_power >= 5 MW". Null after an error.</summary>
    public static Constraint? Read(GeothermalModel model, Located written, Diagnostics diagnostics)
    {
        string text = written.Text.Replace("≥", ">=", StringComparison.Ordinal).Replace("≤", "<=", StringComparison.Ordinal);
        int sign = text.AsSpan().IndexOfAny('<', '>');
        if (sign <= 0)
        {
            diagnostics.Error(
                written.At,
                $"\"{written.Text}\" is not a constraint. Write it like \"net_power >= 5 MW\", in quotes; for an equality "
                    + $"give both sides.");
            return null;
        }

        return
            Measure.Read(model, written with { Text = text[..sign] }, highIsBad: text[sign] == '<', diagnostics)
                is { Output: var output } measure
            && ValueText.ReadQuantity(
                text[(sign + 1)..].TrimStart('=').Trim(),
                output.Unit,
                isDifference: false,
                output.Key,
                written.At,
                diagnostics)
                is double value
            ? new Constraint(measure, value)
            : null;
    }

    /// <summary>A design that lacks the output, such as one that never pays back, breaks the constraint.</summary>
    public override double ExcessOf(DesignFunction design) =>
        design[Measure] is var value && double.IsNaN(value) ? ExcessWhenMissing : Excess(value);
}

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

    public override double ExcessOf(DesignFunction design) => ExcessOf(design.Outcome);

    /// <summary>NaN where the case has no such quantity.</summary>
    private double ExcessOf(Outcome outcome) => Excess(IsUpper ? outcome.ExtentOf(Guard).Max : outcome.ExtentOf(Guard).Min);
}

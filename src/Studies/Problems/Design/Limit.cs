using Geotherm.Model;

namespace Geotherm.Studies;

/// <summary>
/// A one-sided limit that a design must keep: a user's constraint on an output, or one side of a model's guard.
/// </summary>
public abstract record Limit
{
    private protected Limit(bool isUpper, double value, double scale) => (IsUpper, Value, Scale) = (isUpper, value, scale);

    /// <summary>Whether the quantity must stay below it, not above.</summary>
    public bool IsUpper { get; }

    /// <summary>The limit, in the unit of the quantity.</summary>
    public double Value { get; }

    /// <summary>The limit as a clause, such as "net_power >= 5 MW".</summary>
    public abstract string Text { get; }

    /// <summary>An excess that counts as large.</summary>
    internal double Scale { get; }

    /// <summary>The <see cref="Text"/> without its reason.</summary>
    internal virtual string Statement => Text;

    /// <summary>A clause on where it comes from.</summary>
    internal abstract string Source { get; }

    /// <summary>The <see cref="Text"/>.</summary>
    public sealed override string ToString() => Text;

    internal static string List(IEnumerable<Limit> limits) => string.Join(" and ", limits.Select(limit => limit.Text));

    /// <summary>How far past the limit a quantity is, in units of <see cref="Scale"/>; negative inside it.</summary>
    internal double Excess(double quantity) => (IsUpper ? quantity - Value : Value - quantity) / Scale;

    /// <summary>The excess of the design that a function last tried.</summary>
    internal abstract double ExcessOf(DesignFunction design);

    /// <summary>The same limit with this added to its value.</summary>
    internal abstract Limit MovedBy(double amount);
}

/// <summary>A limit that the user sets on a measure.</summary>
public sealed record Constraint : Limit
{
    /// <summary>A design that lacks a figure is further off than any that has it.</summary>
    internal const double ExcessWhenMissing = 1e3;

    internal Constraint(Measure measure, double value)
        : base(measure.HighIsBad, value, value == 0 ? 1 : Math.Abs(value)) => Measure = measure;

    /// <summary>What is limited.</summary>
    public Measure Measure { get; }

    /// <inheritdoc/>
    public override string Text =>
        $"{Measure.Label} {(IsUpper ? "<=" : ">=")} {Figures.WithUnit(Figures.Exact(Value), Measure.Output.Unit)}";

    internal override string Source => "your constraint";

    /// <summary>An upper limit, in the output's own unit.</summary>
    /// <exception cref="InputException">It is not a finite number.</exception>
    public static Constraint AtMost(Measure measure, double value) => Checked(measure with { HighIsBad = true }, value);

    /// <summary>A lower limit, in the output's own unit.</summary>
    /// <exception cref="InputException">It is not a finite number.</exception>
    public static Constraint AtLeast(Measure measure, double value) => Checked(measure with { HighIsBad = false }, value);

    /// <summary>A design that lacks the output, such as one that never pays back, breaks the constraint.</summary>
    internal override double ExcessOf(DesignFunction design) =>
        design[Measure] is var value && double.IsNaN(value) ? ExcessWhenMissing : Excess(value);

    internal override Limit MovedBy(double amount) => new Constraint(Measure, Value + amount);

    private static Constraint Checked(Measure measure, double value) => double.IsFinite(value)
        ? new(measure, value)
        : throw new InputException(BadValue, null, $"the limit on {measure.Label} must be a finite number.");
}

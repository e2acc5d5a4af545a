namespace Geotherm.Studies;

/// <summary>How far one constraint must yield for the others of its conflict to hold.</summary>
public sealed class Concession
{
    private const int Digits = 4;

    internal Concession(Constraint constraint, double? attainable) => (Constraint, Attainable) = (constraint, attainable);

    /// <summary>The constraint as it was given.</summary>
    public Constraint Constraint { get; }

    /// <summary>The nearest value to it among the designs that keep the others; null if those have none.</summary>
    public double? Attainable { get; }

    /// <summary>The constraint that can be met. It is rounded away from the user's, so it differs, and holds if copied.</summary>
    internal string Text
    {
        get
        {
            double value = Attainable!.Value;
            double step = value == 0 ? 1 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - Digits);
            double rounded = step * (Constraint.IsUpper ? Math.Ceiling(value / step) : Math.Floor(value / step));
            return new Constraint(Constraint.Measure, rounded).Text;
        }
    }
}

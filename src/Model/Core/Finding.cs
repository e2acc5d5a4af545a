using System.Globalization;

namespace Geotherm.Model;

internal enum FindingKind
{
    /// <summary>The result stands, but the user should know.</summary>
    Caution,

    /// <summary>The result stands, but lacks a figure.</summary>
    Missing,

    /// <summary>The design has a cost, but may not work as it is costed.</summary>
    DesignFault,

    /// <summary>The model used another value than the one given, or read the input in a surprising way.</summary>
    Override,

    /// <summary>A known mistake of the original program, which <c>corrections</c> mends.</summary>
    Mistake,

    /// <summary>The design cannot work, so it has no cost.</summary>
    Infeasible,

    /// <summary>The inputs contradict each other, or leave something essential out.</summary>
    InputError,
}

/// <summary>
/// Something that a model can find about a case. It is declared once, so that raising it stores two numbers and builds no
/// text.
/// </summary>
public sealed record Finding
{
    internal Finding(FindingKind kind, string summary, string details, int slot) =>
        (Kind, Summary, Details, Slot) = (kind, summary, details, slot);

    /// <summary>A clause without numbers, under which samples are counted.</summary>
    public string Summary { get; }

    internal FindingKind Kind { get; }

    /// <summary>What follows the summary, with {0} and {1} for the numbers.</summary>
    internal string Details { get; }

    /// <summary>Its place in the catalogue, which alone sets it; negative if it is in none.</summary>
    internal int Slot { get; set; }

    /// <summary>The input that a message should point at, if there is one.</summary>
    internal Parameter? About { get; init; }

    /// <inheritdoc/>
    public override int GetHashCode() => Summary.GetHashCode(StringComparison.Ordinal);

    internal string Describe(double first, double second) =>
        Summary + string.Format(CultureInfo.InvariantCulture, Details, Figures.Round(first), Figures.Round(second));
}

/// <summary>A finding with the numbers of one evaluation.</summary>
internal readonly record struct Raised(Finding Finding, double First, double Second)
{
    /// <summary>The whole text, where it comes from outside the model.</summary>
    public string? Wording { get; init; }

    public string Text => Wording ?? Finding.Describe(First, Second);
}

namespace Geotherm.Studies.Problems;

/// <summary>A limit that a search sets for itself. It is no part of the question, so no answer lists it or relaxes it.</summary>
internal abstract record SearchLimit(bool IsUpper, double Value) : Limit(IsUpper, Value, scale: 1)
{
    internal sealed override string Source => "the search";

    internal sealed override Limit MovedBy(double amount) => this;
}

using System.Runtime.CompilerServices;

namespace Geotherm.Model.Costs;

/// <summary>A cost that users may fix outright, or else scale.</summary>
internal sealed record AdjustableCost(Parameter Fixed, Parameter Factor)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(InputReader inputs, double computed) => inputs.Has(Fixed) ? inputs[Fixed] : inputs[Factor] * computed;
}

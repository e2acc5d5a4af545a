namespace Geotherm.Model.Water;

/// <summary>
/// The reduced Helmholtz energy φ(δ, τ), or a part of it, with its derivatives. Each derivative is multiplied by its own
/// variables, as it appears in the property relations: D = δ·φ_δ, DD = δ²·φ_δδ, T = τ·φ_τ, TT = τ²·φ_ττ, DT = δ·τ·φ_δτ.
/// </summary>
internal readonly record struct Helmholtz(double Phi, double D, double DD, double T, double TT, double DT)
{
    public static Helmholtz operator +(Helmholtz a, Helmholtz b) =>
        new(a.Phi + b.Phi, a.D + b.D, a.DD + b.DD, a.T + b.T, a.TT + b.TT, a.DT + b.DT);

    /// <summary>The product rule.</summary>
    public static Helmholtz operator *(Helmholtz a, Helmholtz b) => new(
        a.Phi * b.Phi,
        (a.D * b.Phi) + (a.Phi * b.D),
        (a.DD * b.Phi) + (2 * a.D * b.D) + (a.Phi * b.DD),
        (a.T * b.Phi) + (a.Phi * b.T),
        (a.TT * b.Phi) + (2 * a.T * b.T) + (a.Phi * b.TT),
        (a.DT * b.Phi) + (a.D * b.T) + (a.T * b.D) + (a.Phi * b.DT));

    /// <summary>A term f(δ)·g(τ), from its value and the scaled first and second derivatives of its logarithm.</summary>
    public static Helmholtz Separable(double value, double logD, double logDD, double logT, double logTT) => new(
        value,
        value * logD,
        value * ((logD * logD) + logDD),
        value * logT,
        value * ((logT * logT) + logTT),
        value * logD * logT);

    /// <summary>The chain rule for a power of a positive function.</summary>
    public Helmholtz Pow(double exponent)
    {
        double value = Math.Pow(Phi, exponent), first = exponent * value / Phi, second = (exponent - 1) * first / Phi;
        return new(
            value,
            first * D,
            (first * DD) + (second * D * D),
            first * T,
            (first * TT) + (second * T * T),
            (first * DT) + (second * D * T));
    }
}

namespace Geotherm.Model.Water;

/// <summary>The kinds of term that the reference equations of state of water and of carbon dioxide are both built from.</summary>
internal static class HelmholtzTerms
{
    /// <summary>ln δ + n₁ + n₂·τ + n₃·ln τ + Σ n·ln(1 − exp(−γ·τ)), with the last given as pairs of n and γ.</summary>
    public static Helmholtz IdealGas(double delta, double tau, double n1, double n2, double n3, ReadOnlySpan<double> vibrations)
    {
        double phi = Math.Log(delta) + n1 + (n2 * tau) + (n3 * Math.Log(tau)), t = (n2 * tau) + n3, tt = -n3;
        for (var terms = vibrations; !terms.IsEmpty; terms = terms[2..])
        {
            double n = terms[0], x = terms[1] * tau, decay = Math.Exp(-x), ratio = x / (1 - decay);
            phi += n * Math.Log(1 - decay);
            t += n * ratio * decay;
            tt -= n * ratio * ratio * decay;
        }

        return new Helmholtz(phi, 1, -1, t, tt, 0);
    }

    /// <summary>Σ n·δ^d·τ^t·exp(−δ^c), from rows of c, d, t and n. Where c is 0 there is no exponential.</summary>
    public static Helmholtz SumOfPowers(double delta, double tau, ReadOnlySpan<double> rows)
    {
        Span<double> deltaTo = stackalloc double[16], tauTo = stackalloc double[51], decay = stackalloc double[7];
        FillWithPowers(deltaTo, delta);
        FillWithPowers(tauTo, tau);
        for (int c = 0; c < decay.Length; c++)
        {
            decay[c] = c == 0 ? 1 : Math.Exp(-deltaTo[c]);
        }

        Helmholtz sum = default;
        for (var terms = rows; !terms.IsEmpty; terms = terms[4..])
        {
            int c = (int)terms[0];
            double d = terms[1], t = terms[2], slope = c * deltaTo[c];
            double value = terms[3] * deltaTo[(int)d] * (double.IsInteger(t) ? tauTo[(int)t] : Math.Pow(tau, t)) * decay[c];
            sum += Helmholtz.Separable(value, d - slope, -d - ((c - 1) * slope), t, -t);
        }

        return sum;
    }

    /// <summary>n·Δ^b·δ·ψ, which shapes the critical point. Both fluids have β = 0.3.</summary>
    public static Helmholtz Critical(
        double delta, double tau, double n, double a, double b, double bigA, double bigB, double c, double d)
    {
        var psi = Bell(delta, tau, c, d, 1);
        if (psi.Phi < 1e-25)
        {
            return default;
        }

        // The derivatives are singular at δ = 1, so step off it by less than any density is known.
        double offset = delta == 1 ? 1e-15 : delta - 1;
        var distance = new Helmholtz(offset * offset, 2 * delta * offset, 2 * delta * delta, 0, 0, 0);
        var theta = new Helmholtz(1 - tau, 0, 0, -tau, 0, 0) + (Constant(bigA) * distance.Pow(1 / (2 * 0.3)));
        var bigDelta = (theta * theta) + (Constant(bigB) * distance.Pow(a));
        return Helmholtz.Separable(n * delta, 1, -1, 0, 0) * bigDelta.Pow(b) * psi;

        static Helmholtz Constant(double value) => new(value, 0, 0, 0, 0, 0);
    }

    /// <summary>exp(−α·(δ − 1)² − β·(τ − γ)²).</summary>
    public static Helmholtz Bell(double delta, double tau, double alpha, double beta, double gamma) => Helmholtz.Separable(
        Math.Exp((-alpha * (delta - 1) * (delta - 1)) - (beta * (tau - gamma) * (tau - gamma))),
        -2 * alpha * delta * (delta - 1),
        -2 * alpha * delta * delta,
        -2 * beta * tau * (tau - gamma),
        -2 * beta * tau * tau);

    private static void FillWithPowers(Span<double> powers, double x)
    {
        double power = 1;
        for (int i = 0; i < powers.Length; i++)
        {
            powers[i] = power;
            power *= x;
        }
    }
}

namespace Geotherm.Model.Finance;

/// <summary>A price that rises by a fixed amount each year after a start year, up to a cap.</summary>
internal readonly record struct EscalatingPrice(double Start, double Cap, double EscalationStartYear, double RisePerYear)
{
    public double In(int year) => double.MinNative(Cap, Start + (RisePerYear * double.MaxNative(0, year - EscalationStartYear)));
}

/// <summary>Measures of a yearly cash flow whose first entry is not discounted.</summary>
internal static class CashFlow
{
    /// <summary>The present value of 1 at the end of each year.</summary>
    public static double Annuity(double rate, int years) => rate < 1e-9 ? years : (1 - Math.Pow(1 + rate, -years)) / rate;

    public static double PresentValue(ReadOnlySpan<double> flow, double rate) => AtFactor(flow, 1 / (1 + rate));

    /// <summary>The rate above -100% and nearest zero at which the present value vanishes; null if there is none.</summary>
    public static double? InternalRate(ReadOnlySpan<double> flow)
    {
        if (!ChangesSign(flow))
        {
            return null;
        }

        double atZero = PresentValue(flow, 0);
        if (atZero == 0)
        {
            return 0;
        }

        // A flow that ends in losses has two roots, so widen the search on both sides of zero together, in small steps.
        for (double inner = 0, outer = 0.01; outer < 1e6; inner = outer, outer += 0.01 + (0.1 * outer * Math.Min(outer, 10)))
        {
            double? above = RootBetween(flow, inner, outer, atZero);
            double? below = inner < 1 ? RootBetween(flow, -inner, Math.Max(-outer, -1 + 1e-9), atZero) : null;
            if (above is not null || below is not null)
            {
                return below is null || above < -below ? above : below;
            }
        }

        return null;
    }

    /// <summary>Years from the start of the flow until its running sum last turns positive; null if it never does.</summary>
    public static double? PaybackYears(ReadOnlySpan<double> flow)
    {
        double? payback = null;
        double sum = flow[0];
        for (int year = 1; year < flow.Length; sum += flow[year++])
        {
            if (sum <= 0 && sum + flow[year] > 0)
            {
                payback = year - (sum / flow[year]);
            }
        }

        return payback;
    }

    /// <summary>As <see cref="PaybackYears"/>, but until the running sum first reaches zero.</summary>
    public static double? FirstPaybackYears(ReadOnlySpan<double> flow)
    {
        double sum = flow[0];
        for (int year = 1; year < flow.Length; sum += flow[year++])
        {
            if (flow[year] > 0 && sum + flow[year] >= 0)
            {
                return year + (Math.Abs(sum) / flow[year]);
            }
        }

        return null;
    }

    /// <summary>The present value of the years that gain over that of the years that lose; null if none loses.</summary>
    public static double? GainsOverLosses(ReadOnlySpan<double> flow, double rate)
    {
        double gains = 0, losses = 0, discountFactor = 1 / (1 + rate);
        for (int year = flow.Length - 1; year >= 0; year--)
        {
            gains = (gains * discountFactor) + Math.Max(flow[year], 0);
            losses = (losses * discountFactor) - Math.Min(flow[year], 0);
        }

        return losses > 0 ? gains / losses : null;
    }

    private static bool ChangesSign(ReadOnlySpan<double> flow)
    {
        bool gains = false, loses = false;
        foreach (double amount in flow)
        {
            gains |= amount > 0;
            loses |= amount < 0;
            if (gains && loses)
            {
                return true;
            }
        }

        return false;
    }

    private static double AtFactor(ReadOnlySpan<double> flow, double discountFactor)
    {
        double sum = 0;
        for (int year = flow.Length - 1; year >= 0; year--)
        {
            sum = double.MultiplyAddEstimate(sum, discountFactor, flow[year]);
        }

        return sum;
    }

    private static double? TurnBetween(ReadOnlySpan<double> flow, double near, double far)
    {
        bool fallsNear = Falls(flow, near);
        if (fallsNear == Falls(flow, far))
        {
            return null;
        }

        for (int halving = 0; halving < 20; halving++)
        {
            double middle = (near + far) / 2;
            (near, far) = Falls(flow, middle) == fallsNear ? (middle, far) : (near, middle);
        }

        return near;
    }

    /// <summary>Whether the present value falls as the rate rises.</summary>
    private static bool Falls(ReadOnlySpan<double> flow, double rate)
    {
        double sum = 0, discountFactor = 1 / (1 + rate);
        for (int year = flow.Length - 1; year > 0; year--)
        {
            sum = double.MultiplyAddEstimate(sum, discountFactor, year * flow[year]);
        }

        return sum > 0;
    }

    /// <summary>
    /// Bisects, given that the present value at <paramref name="near"/> has the sign of <paramref name="sign"/>.
    /// </summary>
    private static double? RootBetween(ReadOnlySpan<double> flow, double near, double far, double sign)
    {
        if (!(PresentValue(flow, far) * sign <= 0))
        {
            // Two roots close together leave the same sign at both ends, with a turning point between them.
            if (TurnBetween(flow, near, far) is not double turn || !(PresentValue(flow, turn) * sign <= 0))
            {
                return null;
            }

            far = turn;
        }

        for (int halving = 0; halving < 12; halving++)
        {
            double middle = (near + far) / 2;
            (near, far) = PresentValue(flow, middle) * sign > 0 ? (middle, far) : (near, middle);
        }

        // The bracket is now so narrow that its chord is good to about 1e-10.
        double atNear = PresentValue(flow, near), share = atNear / (atNear - PresentValue(flow, far));
        return double.Lerp(near, far, double.IsFinite(share) ? share : 0.5);
    }
}

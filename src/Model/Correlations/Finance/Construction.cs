namespace Geotherm.Model.Finance;

/// <summary>How construction is paid for. Rates are yearly fractions, and the last construction year is year 0.</summary>
internal readonly record struct ConstructionTerms(double Inflation, double DebtShare, double InterestRate, int FirstDebtYear);

/// <summary>One year of construction, as shares of the overnight cost.</summary>
internal readonly record struct ConstructionYear(double Overnight, double Spent, double Interest, double Borrowed, double Balance)
{
    public double Equity => Spent - Borrowed;
}

/// <summary>
/// Spending, inflation and capitalized interest before operation, as GEOPHIRES-X's single-owner model has them.
/// </summary>
internal static class Construction
{
    /// <summary>Fits a schedule to the years by nearest neighbours, ties to the earlier, and scales it to a sum of 1.</summary>
    public static void Spread(ReadOnlySpan<double> schedule, Span<double> shares)
    {
        double sum = 0;
        for (int year = 0, last = shares.Length - 1; year <= last; year++)
        {
            long nearest = last == 0 ? 0 : ((2L * year * (schedule.Length - 1)) + last - 1) / (2 * last);
            sum += shares[year] = schedule[(int)nearest];
        }

        foreach (ref double share in shares)
        {
            share = sum > 0 ? share / sum : 1.0 / shares.Length;
        }
    }

    /// <summary>Fills in the years and returns the installed cost over the overnight cost.</summary>
    /// <remarks>The first year already has a year's inflation, and a loan bears no interest in the year it is drawn.</remarks>
    public static double Finance(ReadOnlySpan<double> shares, in ConstructionTerms terms, Span<ConstructionYear> years)
    {
        double installed = 0, balance = 0, priceLevel = 1;
        for (int k = 0; k < shares.Length; k++)
        {
            priceLevel *= 1 + terms.Inflation;
            double spent = shares[k] * priceLevel, interest = terms.InterestRate * balance;
            double borrowed = k + 1 - shares.Length >= terms.FirstDebtYear ? terms.DebtShare * spent : 0;
            balance += borrowed + interest;
            installed += spent + interest;
            years[k] = new ConstructionYear(shares[k], spent, interest, borrowed, balance);
        }

        return installed;
    }
}

namespace Geotherm.Model.Finance;

/// <summary>A tax credit on each kWh of the first years of operation, which grows by a share each year.</summary>
internal readonly record struct ProductionCredit(double PerKwh, int Years, double Growth)
{
    public void AddTo(Span<double> yearlyPerKwh)
    {
        double credit = PerKwh;
        foreach (ref double price in yearlyPerKwh[..Math.Min(Years, yearlyPerKwh.Length)])
        {
            price += credit;
            credit *= 1 + Growth;
        }
    }
}

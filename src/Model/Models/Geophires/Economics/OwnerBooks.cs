using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using Geotherm.Model.Plants;
using static Geotherm.Model.UnitFactors;
using E = Geotherm.Model.Geophires.OwnerEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.SalesEntries;

namespace Geotherm.Model.Geophires;

/// <summary>Reads the terms of economic model 5 and keeps the owner's accounts for each year, in M$.</summary>
internal sealed class OwnerBooks(InputReader inputs, Outcome outcome)
{
    private const int LongestInGeophires = 50;
    private const double NotableScale = 1.005;

    private static readonly double[] Even = [1];

    private readonly ConstructionYear[] _building = new ConstructionYear[(int)P.ConstructionYears.Max];
    private readonly double[] _shares = new double[(int)P.ConstructionYears.Max];
    private readonly OwnerYear[] _operating = new OwnerYear[(int)P.Lifetime.Max];
    private readonly Series _grossKwh = new();
    private int _constructionYears, _years;
    private OwnerTerms _terms;

    /// <summary>As shares of <see cref="Overnight"/>.</summary>
    public ReadOnlySpan<ConstructionYear> Building => _building.AsSpan(0, _constructionYears);

    public ReadOnlySpan<OwnerYear> Operating => _operating.AsSpan(0, _years);

    public ref readonly OwnerTerms Terms => ref _terms;

    public double Overnight { get; private set; }

    /// <summary>The share of the installed cost that is owed at start-up.</summary>
    public double DebtShare { get; private set; }

    public double Financed => _terms.InstalledCost - _terms.TaxedGrant;

    public double Equity => Financed - _terms.Loan;

    public double RealRate { get; private set; }

    public double NominalRate { get; private set; }

    /// <summary>The yearly tax on the profit of add-ons that is kept out of the levelized cost.</summary>
    public double ExcusedTax { get; private set; }

    public void Keep(in Project project, PlantStage plant, CostStage costs, AddOnMoney addOns)
    {
        (_constructionYears, _years) = (inputs.Whole(P.ConstructionYears), project.Years);
        RealRate = CashFlowStage.DiscountRate(inputs);
        NominalRate = ((1 + RealRate) * (1 + inputs[P.Inflation])) - 1;
        double grant = inputs[P.Grants] + inputs[P.OtherIncentives];
        Overnight = costs.Capital.BeforeIncentives + inputs[P.OneTimeFees] + addOns.Capital - grant;
        double installed = Overnight * Build();

        // The overnight cost is already net of the grant, so the mended books do not see it again.
        double grantAgain = project.Corrections ? 0 : grant;
        double operating = costs.Operating.Total + addOns.Operating;
        _terms = new OwnerTerms(
            installed, DebtShare * (installed - grantAgain), inputs[P.BondRate], grantAgain, operating,
            addOns.Profit, S.Electricity.Price(inputs, outcome), RoyaltyRate(), IncomeTax.Split(inputs[P.IncomeTax]),
            inputs[P.PropertyTax], inputs[P.TaxCredit], S.Electricity.TaxCredit(inputs, outcome), inputs[E.SalvageShare]);
        ExcusedTax = project.Corrections ? _terms.Tax.Effective * addOns.Profit : 0;
        SingleOwner.Operate(_terms, plant.Power.NetKwh.Values, EnergyScale(project, plant), _operating.AsSpan(0, _years));
        Judge(project);
    }

    /// <summary>Returns the installed cost over the overnight cost.</summary>
    private double Build()
    {
        var shares = _shares.AsSpan(0, _constructionYears);
        ReadOnlySpan<double> schedule = inputs.Table(E.Schedule) is { Columns: [[_, ..] given, ..] } ? given : Even;
        Construction.Spread(schedule, shares);
        if (schedule.Length > 1 && schedule.Length != shares.Length)
        {
            outcome.Note(E.ScheduleResampled, schedule.Length, shares.Length);
        }
        else if (CashFlow.PresentValue(schedule, rate: 0) is var sum && Math.Abs(sum - 1) > 1e-6)
        {
            outcome.Note(E.ScheduleRescaled, sum);
        }

        var terms = new ConstructionTerms(
            inputs.Or(P.ConstructionInflation, inputs[P.Inflation]), inputs[P.BondShare],
            inputs.Or(E.ConstructionRate, inputs[P.BondRate]), inputs.Whole(E.FirstDebtYear));
        double markup = Construction.Finance(shares, terms, _building);
        DebtShare = Building[^1].Balance / markup;
        return markup;
    }

    private EscalatingPrice RoyaltyRate()
    {
        if (!inputs.Has(E.RoyaltyRate))
        {
            return default;
        }

        var rate = new EscalatingPrice(
            inputs[E.RoyaltyRate], inputs[E.RoyaltyCap], Math.Max(inputs[E.RoyaltyRiseYear] - 2, 0), inputs[E.RoyaltyRise]);
        if (rate.Cap < rate.Start)
        {
            outcome.Note(E.RoyaltyCapped, rate.Start, rate.Cap);
        }

        return rate;
    }

    /// <summary>
    /// GEOPHIRES-X gives SAM the peak gross power, and each year's net energy as a share of the best gross year.
    /// </summary>
    private double EnergyScale(in Project project, PlantStage plant)
    {
        AnnualEnergy.Fill(plant.Power.GrossMw, project.StepsPerYear, KwhPerMwYear, _grossKwh);
        double scale = KwhPerMwYear * plant.Power.Gross.Max / _grossKwh.Summarize().Max;
        if (scale > NotableScale)
        {
            outcome.Note(E.EnergyScaled, 100 * (scale - 1));
        }

        return scale;
    }

    private void Judge(in Project project)
    {
        if (Math.Min(Overnight, Financed) is < 0 and double left)
        {
            outcome.Refuse(E.NothingToFinance, left, shortfall: 0.01);
        }

        if (_terms.TaxedGrant != 0)
        {
            outcome.Note(E.GrantRepeated, _terms.TaxedGrant);
        }

        if (!project.Corrections && _terms.Tax.Effective * _terms.OtherRevenue is not 0 and double tax)
        {
            outcome.Note(E.ProfitTaxed, tax);
        }

        if (!inputs.Has(P.IncomeTax))
        {
            outcome.Note(E.DefaultTax, 100 * inputs[P.IncomeTax]);
        }

        if (_years is 1 or > LongestInGeophires)
        {
            outcome.Note(_years == 1 ? E.OneYear : E.LongLife, _years);
        }
    }
}

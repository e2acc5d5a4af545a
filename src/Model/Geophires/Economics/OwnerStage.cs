using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;
using E = Geotherm.Model.Geophires.OwnerEntries;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.SalesEntries;

namespace Geotherm.Model.Geophires;

/// <summary>The levelized cost and the returns to equity after tax of economic model 5.</summary>
internal sealed class OwnerStage(InputReader inputs, Outcome outcome)
{
    private readonly OwnerBooks _books = new(inputs, outcome);
    private readonly Series _flow = new();

    /// <summary>Whether the case uses this model. If not, the inputs that would be lost without it are refused.</summary>
    public static bool IsChosen(InputReader inputs, Outcome outcome)
    {
        if (inputs.Whole(P.EconomicModel) == EconomicModels.SingleOwner)
        {
            return true;
        }

        var misplaced = inputs.Has(E.RoyaltyRate) ? E.RoyaltyElsewhere
            : inputs.Has(E.FirstDebtYear) && inputs[E.FirstDebtYear] != E.FirstDebtYear.DefaultOrNaN ? E.DebtYearElsewhere
            : inputs.Table(E.Schedule) is not null ? E.ScheduleElsewhere
            : null;
        if (misplaced is not null)
        {
            outcome.Refuse(misplaced);
        }

        return false;
    }

    public void Run(in Project project, PlantStage plant, CostStage costs, AddOnStage addOns)
    {
        if (project.MakesHeat || addOns.GainsEnergy)
        {
            outcome.Refuse(project.MakesHeat ? E.OnlyElectricity : E.AddOnEnergy);
            return;
        }

        _books.Keep(project, plant, costs, addOns.Money);
        ref readonly var terms = ref _books.Terms;
        var present = OwnerPresentValues.Of(_books.Operating, _books.NominalRate, _books.Building.Length);
        Levelize(present, costs, addOns.Money);

        double npv = CashFlow.PresentValue(FillFlow(out double royalties), _books.NominalRate);
        outcome.Set(O.Npv, npv);
        outcome.Set(O.CapitalCost, terms.InstalledCost - (2 * terms.TaxedGrant));
        outcome.Set(O.OmCost, terms.FixedOm + (royalties / project.Years));
        if (present.KwhAfterRoyalty > 0)
        {
            // The NPV is linear in the price: the owner keeps what royalty and income tax leave of the sales.
            double neededSales = present.Sales - present.Royalties - (npv / (1 - terms.Tax.Effective));
            outcome.Set(E.BreakevenPrice, CentsPerMillionUsd * neededSales / present.KwhAfterRoyalty);
        }

        if (outcome.Detail >= Detail.CashFlow)
        {
            SetFinancing();
            SetRoyalties(royalties);
        }

        if (outcome.Detail >= Detail.AllOutputs)
        {
            SetReturns(_flow.Values);
        }

        if (outcome.Detail == Detail.Profiles && outcome.Verdict is null)
        {
            outcome.CashFlow = OwnerTable.Of(_books, _flow.Values);
        }
    }

    /// <summary>The equity paid in, and then what it gets back after tax.</summary>
    private Span<double> FillFlow(out double royalties)
    {
        _flow.Reset(_books.Building.Length + _books.Operating.Length);
        var flow = _flow.Values;
        int next = 0;
        royalties = 0;
        foreach (ref readonly var year in _books.Building)
        {
            flow[next++] = -_books.Overnight * year.Equity;
        }

        foreach (ref readonly var year in _books.Operating)
        {
            flow[next++] = year.AfterTax;
            royalties += year.Royalty;
        }

        return flow;
    }

    /// <summary>
    /// Each capital item bears its share of the equity and the debt service. Taxes and salvage are shown apart.
    /// </summary>
    private void Levelize(in OwnerPresentValues present, CostStage costs, AddOnMoney addOns)
    {
        if (!(present.Kwh > 0))
        {
            outcome.Refuse(F.NoDiscountedEnergy, shortfall: 0.01);
        }

        ref readonly var terms = ref _books.Terms;
        double equity = 0;
        for (int k = _books.Building.Length - 1; k >= 0; k--)
        {
            equity = (equity / (1 + _books.NominalRate)) + _books.Building[k].Equity;
        }

        double perPresent = CentsPerMillionUsd / present.Kwh, perYearly = perPresent * present.Annuity;
        double perLoan = perYearly / CashFlow.Annuity(terms.LoanRate, _books.Operating.Length);
        double perCapital = (perPresent * equity) + (perLoan * _books.Building[^1].Balance);
        double propertyTax = perYearly * terms.PropertyTaxRate * terms.InstalledCost;
        double incomeTax = (perPresent * present.IncomeTax) - (perYearly * _books.ExcusedTax);
        double relief = (perPresent * present.Credits) + (perLoan * _books.DebtShare * terms.TaxedGrant);
        double lcoe = (perCapital * _books.Overnight) + (perYearly * terms.FixedOm) + propertyTax + incomeTax - relief
            + (perPresent * (present.Royalties - present.Salvage));
        outcome.Set(O.Lcoe, lcoe);
        if (outcome.Detail < Detail.AllOutputs)
        {
            return;
        }

        double feesLessGrants = inputs[P.OneTimeFees] - inputs[P.Grants] - inputs[P.OtherIncentives];
        LevelizedStage.SplitCosts(inputs, outcome, O.LcoeParts, costs, perCapital, perYearly);
        outcome.Set(O.LcoeParts.AddOns, (perCapital * addOns.Capital) + (perYearly * addOns.Operating));
        outcome.Set(
            O.LcoeParts.Incentives,
            (perCapital * feesLessGrants) + (perYearly * (inputs[P.AnnualFees] - inputs[P.TaxRelief])) - relief);
        outcome.Set(E.ByRoyalties, perPresent * present.Royalties);
        outcome.Set(E.ByIncomeTax, incomeTax);
        outcome.Set(E.ByPropertyTax, propertyTax);
        outcome.Set(E.BySalvage, -perPresent * present.Salvage);
        outcome.Set(E.LevelizedPrice, perPresent * present.Sales);
        outcome.Set(E.PresentCosts, lcoe / perPresent);
        outcome.Set(E.PresentEnergy, present.Kwh / 1e6);
        outcome.Set(E.PresentSales, present.Sales);
    }

    private void SetFinancing()
    {
        ref readonly var terms = ref _books.Terms;
        double interest = 0, leastEbitda = double.PositiveInfinity, debtShare = _books.DebtShare;
        foreach (ref readonly var year in _books.Building)
        {
            interest += _books.Overnight * year.Interest;
        }

        foreach (ref readonly var year in _books.Operating)
        {
            leastEbitda = Math.Min(leastEbitda, year.Ebitda);
        }

        outcome.Set(E.OvernightCost, _books.Overnight);
        outcome.Set(E.ConstructionInterest, interest);
        outcome.Set(S.InflationCost, terms.InstalledCost - interest - _books.Overnight);
        outcome.Set(S.InvestmentCredit, _books.Operating[0].InvestmentCredit);
        outcome.Set(E.Debt, terms.Loan);
        outcome.Set(E.Equity, _books.Equity);
        outcome.Set(E.Salvage, _books.Operating[^1].Salvage);
        outcome.Set(E.RealRate, 100 * _books.RealRate);
        outcome.Set(E.NominalRate, 100 * _books.NominalRate);
        outcome.Set(E.Wacc, 100 * double.Lerp(_books.NominalRate, terms.LoanRate * (1 - terms.Tax.Effective), debtShare));
        if (terms.Loan > 0)
        {
            outcome.Set(E.LeastCoverage, leastEbitda / _books.Operating[0].DebtService);
        }
    }

    private void SetRoyalties(double total)
    {
        if (inputs.Has(E.RoyaltyRate))
        {
            int delay = _books.Building.Length + (inputs.IsOn(P.DiscountFirstYear) ? 1 : 0);
            outcome.Set(E.MeanRoyalty, total / _books.Operating.Length);
            outcome.Set(E.TotalRoyalty, total);
            outcome.Set(E.HolderNpv, OwnerPresentValues.Of(_books.Operating, inputs[E.HolderRate], delay).Royalties);
        }
    }

    private void SetReturns(ReadOnlySpan<double> flow)
    {
        if (outcome.Verdict is not null)
        {
            return;
        }

        S.Returns.SetIrr(outcome, flow);
        outcome.SetOrMiss(O.Vir, CashFlow.GainsOverLosses(flow, _books.NominalRate), F.NoVir);
        if (CashFlow.FirstPaybackYears(flow) is double years)
        {
            outcome.Set(O.Payback, years);
        }

        // Less than a dollar of equity is a rounding error of a project that is all debt.
        if (_books.Equity > 1e-6)
        {
            outcome.Set(O.Moic, CashFlow.PresentValue(flow, rate: 0) / _books.Equity);
        }
    }
}

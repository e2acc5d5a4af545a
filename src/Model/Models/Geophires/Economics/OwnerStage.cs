using Geotherm.Model.Finance;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Geophires;

/// <summary>The levelized cost and the returns to equity after tax of economic model 5.</summary>
internal sealed class OwnerStage(InputReader inputs, Outcome outcome)
{
    private readonly OwnerBooks _books = new(inputs, outcome);
    private readonly Series _flow = new();

    /// <summary>Whether the case uses this model. If not, the inputs that would be lost without it are refused.</summary>
    public static bool IsChosen(InputReader inputs, Outcome outcome)
    {
        if (inputs.Whole(GeophiresParameters.EconomicModel) == EconomicModels.SingleOwner)
        {
            return true;
        }

        var debtYear = OwnerEntries.FirstDebtYear;
        var misplaced = inputs switch
        {
            _ when inputs.Has(OwnerEntries.RoyaltyRate) => OwnerEntries.RoyaltyElsewhere,
            _ when inputs.Has(debtYear) && inputs[debtYear] != debtYear.DefaultOrNaN => OwnerEntries.DebtYearElsewhere,
            _ when inputs.Table(OwnerEntries.Schedule) is not null => OwnerEntries.ScheduleElsewhere,
            _ => null,
        };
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
            outcome.Refuse(project.MakesHeat ? OwnerEntries.OnlyElectricity : OwnerEntries.AddOnEnergy);
            return;
        }

        _books.Keep(project, plant, costs, addOns.Money);
        ref readonly var terms = ref _books.Terms;
        var present = OwnerPresentValues.Of(_books.Operating, _books.NominalRate, _books.Building.Length);
        Levelize(present, costs, addOns.Money);

        double npv = CashFlow.PresentValue(FillFlow(out double royalties), _books.NominalRate);
        outcome.Set(GeophiresOutputs.Npv, npv);
        outcome.Set(GeophiresOutputs.CapitalCost, terms.InstalledCost - (2 * terms.TaxedGrant));
        outcome.Set(GeophiresOutputs.OmCost, terms.FixedOm + (royalties / project.Years));
        if (present.KwhAfterRoyalty > 0)
        {
            // The NPV is linear in the price: the owner keeps what royalty and income tax leave of the sales.
            double neededSales = present.Sales - present.Royalties - (npv / (1 - terms.Tax.Effective));
            outcome.Set(OwnerEntries.BreakevenPrice, CentsPerMillionUsd * neededSales / present.KwhAfterRoyalty);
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
            outcome.Refuse(GeophiresFindings.NoDiscountedEnergy, shortfall: 0.01);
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
        outcome.Set(GeophiresOutputs.Lcoe, lcoe);
        if (outcome.Detail < Detail.AllOutputs)
        {
            return;
        }

        double feesLessGrants = inputs[GeophiresParameters.OneTimeFees] - inputs[GeophiresParameters.Grants]
            - inputs[GeophiresParameters.OtherIncentives];
        var (ledger, whole) = (costs.Ledger, GeophiresOutputs.Lcoe);
        ledger.Split(whole, perCapital, perYearly);
        ledger.AddToPart(whole, GeophiresOutputs.ByAddOns, (perCapital * addOns.Capital) + (perYearly * addOns.Operating));
        ledger.AddToPart(whole, GeophiresOutputs.ByIncentives, perCapital * feesLessGrants);
        ledger.AddToPart(whole, GeophiresOutputs.ByIncentives, -relief);
        ledger.AddToPart(whole, OwnerEntries.ByRoyalties, perPresent * present.Royalties);
        ledger.AddToPart(whole, OwnerEntries.ByIncomeTax, incomeTax);
        ledger.AddToPart(whole, OwnerEntries.ByPropertyTax, propertyTax);
        ledger.AddToPart(whole, OwnerEntries.BySalvage, -perPresent * present.Salvage);
        outcome.Set(OwnerEntries.LevelizedPrice, perPresent * present.Sales);
        outcome.Set(OwnerEntries.PresentCosts, lcoe / perPresent);
        outcome.Set(OwnerEntries.PresentEnergy, present.Kwh / 1e6);
        outcome.Set(OwnerEntries.PresentSales, present.Sales);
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

        outcome.Set(OwnerEntries.OvernightCost, _books.Overnight);
        outcome.Set(OwnerEntries.ConstructionInterest, interest);
        outcome.Set(SalesEntries.InflationCost, terms.InstalledCost - interest - _books.Overnight);
        outcome.Set(SalesEntries.InvestmentCredit, _books.Operating[0].InvestmentCredit);
        outcome.Set(OwnerEntries.Debt, terms.Loan);
        outcome.Set(OwnerEntries.Equity, _books.Equity);
        outcome.Set(OwnerEntries.Salvage, _books.Operating[^1].Salvage);
        outcome.Set(OwnerEntries.RealRate, 100 * _books.RealRate);
        outcome.Set(OwnerEntries.NominalRate, 100 * _books.NominalRate);
        outcome.Set(
            OwnerEntries.Wacc, 100 * double.Lerp(_books.NominalRate, terms.LoanRate * (1 - terms.Tax.Effective), debtShare));
        if (terms.Loan > 0)
        {
            outcome.Set(OwnerEntries.LeastCoverage, leastEbitda / _books.Operating[0].DebtService);
        }
    }

    private void SetRoyalties(double total)
    {
        if (inputs.Has(OwnerEntries.RoyaltyRate))
        {
            int delay = _books.Building.Length + (inputs.IsOn(GeophiresParameters.DiscountFirstYear) ? 1 : 0);
            outcome.Set(OwnerEntries.MeanRoyalty, total / _books.Operating.Length);
            outcome.Set(OwnerEntries.TotalRoyalty, total);
            outcome.Set(
                OwnerEntries.HolderNpv,
                OwnerPresentValues.Of(_books.Operating, inputs[OwnerEntries.HolderRate], delay).Royalties);
        }
    }

    private void SetReturns(ReadOnlySpan<double> flow)
    {
        if (outcome.Verdict is not null)
        {
            return;
        }

        SalesEntries.Returns.SetIrr(outcome, flow);
        outcome.SetOrMiss(GeophiresOutputs.Vir, CashFlow.GainsOverLosses(flow, _books.NominalRate), GeophiresFindings.NoVir);
        if (CashFlow.FirstPaybackYears(flow) is double years)
        {
            outcome.Set(GeophiresOutputs.Payback, years);
        }

        // Less than a dollar of equity is a rounding error of a project that is all debt.
        if (_books.Equity > 1e-6)
        {
            outcome.Set(GeophiresOutputs.Moic, CashFlow.PresentValue(flow, rate: 0) / _books.Equity);
        }
    }
}

using Geotherm.Model.Finance;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.SalesEntries;

namespace Geotherm.Model.Geophires;

/// <summary>
/// Something that a project sells: the inputs that set its price, and its production tax credit if it can have one.
/// </summary>
internal sealed record Product(string Key, string Name, PriceInputs Terms, Parameter? Credit)
{
    public bool CreditIsPerMmbtu { get; init; }

    /// <summary>The price without the credit.</summary>
    public EscalatingPrice Price(InputReader inputs, Outcome outcome)
    {
        var price =
            new EscalatingPrice(inputs[Terms.Start], inputs[Terms.Cap], inputs[Terms.EscalationStart], inputs[Terms.Escalation]);
        if (price.Cap < price.Start)
        {
            outcome.Note(F.PriceCapped, price.Start, price.Cap);
        }

        return price;
    }

    /// <summary>The credit in $/kWh; one of no years if none is given.</summary>
    public ProductionCredit TaxCredit(InputReader inputs, Outcome outcome)
    {
        if (Credit is null || !inputs.Has(Credit))
        {
            return default;
        }

        var credit = new ProductionCredit(
            inputs[Credit], inputs.Whole(S.CreditYears), inputs.IsOn(S.CreditInflates) ? inputs[P.Inflation] : 0);
        if (CreditIsPerMmbtu && credit is { PerKwh: > 0, Years: > 0 })
        {
            if (inputs.IsOn(P.Corrections))
            {
                return credit with { PerKwh = credit.PerKwh / UnitFactors.KwhPerMmbtu };
            }

            outcome.Note(S.CreditPerKwh, credit.PerKwh);
        }

        return credit;
    }

    /// <summary>What one unit earns in each year of operation, credit included.</summary>
    public void FillPrices(InputReader inputs, Outcome outcome, Span<double> prices)
    {
        var price = Price(inputs, outcome);
        for (int year = 0; year < prices.Length; year++)
        {
            prices[year] = price.In(year);
        }

        TaxCredit(inputs, outcome).AddTo(prices);
    }
}

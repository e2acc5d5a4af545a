using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs that give the sale price of one product over the years.</summary>
internal sealed record PriceInputs(Parameter Start, Parameter Cap, Parameter EscalationStart, Parameter Escalation)
{
    public static PriceInputs OfSale(Catalogue catalogue, string key, string product, double byDefault, When when) =>
        Of(catalogue, key, product, "Sale Price", "$/kWh", byDefault, max: 100, startYear: 5, when);

    public static PriceInputs Of(
        Catalogue catalogue, string key, string product, string price, string unit, double byDefault, double max, int startYear,
        When when)
    {
        var limits = new Limits(0, max);
        return new(
            Add(Number($"{key}_price", $"Starting {product} {price}", unit, byDefault, limits, "Price in the first year")),
            Add(Number($"{key}_price_cap", $"Ending {product} {price}", unit, byDefault, limits,
                "The price never passes this, even at the start")),
            Add(Count($"{key}_escalation_start", $"{product} Escalation Start Year", "yr", startYear, limits: new(0, 100),
                "Year after which the price rises")),
            Add(Number($"{key}_escalation", $"{product} Escalation Rate Per Year", unit, byDefault: 0, limits,
                "Rise of the price in each year")));

        Parameter Add(Parameter parameter) => catalogue.Add("prices", parameter, when);
    }
}

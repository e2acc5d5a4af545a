using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

internal enum LcoeMethod
{
    Eere = 1,
    CashFlow,
    FixedChargeRate,
}

/// <summary>
/// The power sold in each year against that at design, as each LCOE method sees it (Mines 2016, appendix A3). The pumps take
/// the same power however cold the water gets, so sales fall faster than the plant's output.
/// </summary>
internal sealed class Sales(Scenario scenario)
{
    private const int MaxYears = 40, EarlyYears = 10, FixedChargeYears = 30;

    private readonly InputReader _inputs = scenario.Inputs;
    private readonly double[] _discount = new double[MaxYears + 1], _plantShare = new double[MaxYears],
        _share = new double[MaxYears];
    private PowerPlant _plant = null!;
    private Decline _unlimited;
    private double _shareAtFirst, _shareAtLongest;

    public LcoeMethod Method { get; private set; }

    public Decline Decline { get; private set; }

    /// <summary>The present value of 1 in each year of the life.</summary>
    public double Annuity { get; private set; }

    /// <summary>The present value of 1 at each replacement.</summary>
    public double ReplacementWeight { get; private set; }

    /// <summary>The present value of the yearly shares, in years of design sales.</summary>
    public double DiscountedYears { get; private set; }

    /// <summary>The share of all revenue that goes to royalties.</summary>
    public double Royalty { get; private set; }

    /// <summary>At the first replacement, or the end of life.</summary>
    public double FinalShare { get; private set; }

    public ReadOnlySpan<double> Shares => _share.AsSpan(0, Decline.Life);

    /// <summary>The present value of 1 at the end of a year.</summary>
    public double Discount(int year) => _discount[year];

    public void Prepare(PowerPlant plant)
    {
        Method = (LcoeMethod)_inputs.Whole(P.Method);
        int life = (int)_inputs.Or(P.Lifetime, scenario.IsEgs && Method != LcoeMethod.FixedChargeRate ? 25 : 30);
        if (Method == LcoeMethod.FixedChargeRate && life != FixedChargeYears)
        {
            scenario.Outcome.Note(GetemFindings.ThirtyYears, life);
            life = (int)_inputs.Replace(P.Lifetime, FixedChargeYears);
        }

        double perYear = 1 / (1 + _inputs[P.DiscountRate]), annuity = 0;
        _discount[0] = 1;
        for (int year = 1; year <= MaxYears; year++)
        {
            _discount[year] = _discount[year - 1] * perYear;
            annuity += year <= life ? _discount[year] : 0;
        }

        (_plant, _unlimited, Annuity, Decline) = (plant, Decline.Of(scenario, life), annuity, default);
    }

    /// <summary>The replacements that fall due, as far as a resource of so many plants allows.</summary>
    public int ReplacementsWith(double potentialInPlants) =>
        _inputs.IsOn(P.Prorate) ? 0 : (int)Math.Clamp(potentialInPlants - 1, 0, _unlimited.Replacements);

    /// <summary>False if sales fall to nothing within the life.</summary>
    /// <param name="pumpingShare">The pumps' share of the plant's design output.</param>
    /// <param name="potentialInPlants">The resource that exploration found, in plants of this size.</param>
    public bool Project(double pumpingShare, double potentialInPlants)
    {
        int replacements = ReplacementsWith(potentialInPlants);
        if (Decline.Life == 0 || replacements != Decline.Replacements)
        {
            Cool(_unlimited with { Replacements = replacements });
        }

        double perPlantShare = 1 / (1 - pumpingShare);
        FinalShare = (_shareAtFirst - pumpingShare) * perPlantShare;
        var shares = _share.AsSpan(0, Decline.Life);
        if (Method == LcoeMethod.Eere)
        {
            FallEvenly(shares, Math.Pow(Math.Max(0, FinalShare), 1 / Decline.FirstStretchYears));
        }
        else
        {
            for (int year = 0; year < shares.Length; year++)
            {
                shares[year] = (_plantShare[year] - pumpingShare) * perPlantShare;
            }
        }

        Weigh(shares);
        return _shareAtLongest > pumpingShare;
    }

    /// <summary>All that depends on the temperatures alone, and so is the same for every plant design.</summary>
    private void Cool(Decline decline)
    {
        double PlantShareAt(double ageYears) => _plant.OutputShare(decline.TemperatureShareAt(ageYears));
        Decline = decline;
        _shareAtFirst = PlantShareAt(decline.FirstStretchYears);
        _shareAtLongest = decline.LongestStretchYears > decline.FirstStretchYears ? PlantShareAt(decline.LongestStretchYears)
            : _shareAtFirst;
        ReplacementWeight = 0;
        for (int replacement = 1; replacement <= decline.Replacements; replacement++)
        {
            ReplacementWeight += _discount[decline.YearOf(replacement)];
        }

        // The cash flow takes the output at each year's end, and the fixed charge rate the discounted mean of its months.
        int points = Method == LcoeMethod.FixedChargeRate ? 12 : 1;
        double perPoint = Method == LcoeMethod.Eere ? 1 : Math.Pow(_discount[1], 1.0 / points);
        for (int year = 0; year < decline.Life && Method != LcoeMethod.Eere; year++)
        {
            double sum = 0, weights = 0, weight = 1;
            for (int point = 1; point <= points; point++, weight *= perPoint)
            {
                sum += weight * PlantShareAt(decline.AgeAt(year + ((double)point / points)));
                weights += weight;
            }

            _plantShare[year] = sum / weights;
        }
    }

    /// <summary>Each field starts at design, and loses the same share in every year.</summary>
    private void FallEvenly(Span<double> shares, double keptPerYear)
    {
        for (int replacement = 1, year = 0; year < shares.Length; replacement++)
        {
            int end = replacement <= Decline.Replacements ? Decline.YearOf(replacement) : shares.Length;
            for (double share = 1; year < end; year++, share *= keptPerYear)
            {
                shares[year] = share;
            }
        }
    }

    private void Weigh(ReadOnlySpan<double> shares)
    {
        double early = 0, late = 0;
        for (int year = 0; year < shares.Length; year++)
        {
            double value = shares[year] * _discount[year + 1];
            (early, late) = year < EarlyYears ? (early + value, late) : (early, late + value);
        }

        DiscountedYears = early + late;
        Royalty = Method == LcoeMethod.FixedChargeRate
            ? double.Lerp(_inputs[P.LateRoyalty], _inputs[P.EarlyRoyalty], (double)EarlyYears / FixedChargeYears)
            * DiscountedYears / Annuity
            : double.Lerp(_inputs[P.LateRoyalty], _inputs[P.EarlyRoyalty], early / DiscountedYears);
    }
}

using static Geotherm.Model.FindingKind;

namespace Geotherm.Model.Geophires.Storage;

/// <summary>The inputs, outputs and findings of reservoir model 7: seasonal storage, from the results of a SUTRA run.</summary>
internal static class StorageEntries
{
    private const Detail OnRequest = Detail.AllOutputs;

    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter AnnualFile = File(
        "sutra_annual_file", "Annual Heat", "Heat stored and supplied in each year",
        "Heat Stored (J)", "Heat Supplied (J)", "Efficiency (%)");
    public static readonly Parameter BudgetFile = File(
        "sutra_budget_file", "Heat Budget", "Target and simulated heat of each step",
        "Time (hrs)", "Target Heat (J)", "Simulated Heat (J)");
    public static readonly Parameter WellFile = File(
        "sutra_well_file", "Balance and Storage Well Output", "Flow and temperature of both wells in each step",
        "Storage Well Q(kg/s)", "Balance Well Q(kg/s)", "Storage Well T(C)", "Balance Well T(C)");

    public static readonly Output CorrectedLcoh = Catalogue.LevelizedCost("corrected_lcoh", "Corrected LCOH", "$/MMBtu");
    public static readonly Output StoragePower = Catalogue.Output("storage_heat", "Average heat from storage", "MW", OnRequest);
    public static readonly Output BoilerPower =
        Catalogue.Output("auxiliary_heat", "Average heat from the boiler", "MW", OnRequest);
    public static readonly Output AnnualStorage =
        Catalogue.Output("annual_storage_heat", "Heat from storage per year", "GWh", OnRequest);
    public static readonly Output AnnualBoiler =
        Catalogue.Output("annual_auxiliary_heat", "Heat from the boiler per year", "GWh", OnRequest);
    public static readonly Output RoundTrip =
        Catalogue.Output("round_trip_efficiency", "Average round-trip efficiency", "%", OnRequest);
    public static readonly Output Flow =
        Catalogue.Output("balance_well_flow", "Average flow of the balance well", "kg/s", OnRequest);
    public static readonly Output PressureDrop =
        Catalogue.MinorOutput("storage_pressure_drop", "Average pressure drop of the store", "kPa");
    public static readonly Output AnnualPumping =
        Catalogue.MinorOutput("storage_pumping_energy", "Pumping for the store per year", "kWh");
    public static readonly Output BoilerCost =
        Catalogue.Output("auxiliary_heater_cost", "Cost of the auxiliary boiler", "M$", OnRequest);
    public static readonly Output PumpCost = Catalogue.Output("storage_pump_cost", "Cost of the store's pumps", "M$", OnRequest);
    public static readonly Output FuelCost =
        Catalogue.MinorOutput("auxiliary_fuel_cost", "Fuel of the auxiliary boiler", "M$/yr");
    public static readonly Output PumpingCost =
        Catalogue.MinorOutput("storage_pumping_cost", "Electricity of the store's pumps", "M$/yr");

    public static readonly SpanOutputs StorageWellC =
        new(Catalogue, "storage_well_temperature", "Storage Well Temperature", "degC");
    public static readonly SpanOutputs BalanceWellC =
        new(Catalogue, "balance_well_temperature", "Balance Well Temperature", "degC");
    public static readonly SpanOutputs Stored = new(Catalogue, "annual_heat_stored", "Annual Heat Stored", "GWh");
    public static readonly SpanOutputs Supplied = new(Catalogue, "annual_heat_supplied", "Annual Heat Supplied", "GWh");

    public static readonly Finding Mismatched = Catalogue.Finding(
        InputError, "thermal storage needs Reservoir Model 7, Power Plant Type 8 and End-Use Option 2 together", "",
        GeophiresParameters.ReservoirModel);
    public static readonly Finding NoFiles = Catalogue.Finding(
        InputError, "reservoir model 7 needs the three result files of a SUTRA run",
        $"; give {AnnualFile.Name}, {BudgetFile.Name} and {WellFile.Name}", GeophiresParameters.ReservoirModel);
    public static readonly Finding UnequalFiles = Catalogue.Finding(
        InputError, "SUTRA's budget and well files differ in length", ": {0} and {1} rows, which are matched by position",
        WellFile);
    public static readonly Finding OtherStep = Catalogue.Finding(
        InputError, "SUTRA's steps must average 12 hours, with two rows each", ", but they average {0} hours", BudgetFile);
    public static readonly Finding OtherLifetime = Catalogue.Finding(
        InputError, "Plant Lifetime is not the length of the SUTRA run", ": it is {0} years, and the run {1}",
        GeophiresParameters.Lifetime);

    public static readonly Finding ThousandfoldOm = Catalogue.Finding(
        Mistake, "for storage, GEOPHIRES-X adds O&M in k$ to capital in M$, so its LCOH serves only for comparison",
        ". Analyses take corrected_lcoh. Both size the boiler on its largest yearly GWh read as MW "
            + "({0}, where the peak is {1} MW), and credit it whenever charging exceeds its target",
        GeophiresParameters.ReservoirModel);
    public static readonly Finding SmallImpedance = Catalogue.Finding(
        Caution, "for storage, GEOPHIRES-X makes Reservoir Impedance act 1000 times more weakly than elsewhere",
        ", and that is kept: pumping averages {0} kW, and would be {1} kW", GeophiresParameters.Impedance);
    public static readonly Finding IdleWells = Catalogue.Finding(
        Caution, "SUTRA's files fix the flow of one doublet", ", so further wells only add cost",
        GeophiresParameters.ProductionWells);

    public const string WhyIdle =
        "Storage takes its flows and heat from SUTRA's files, and prices only wells, pumps and a boiler.";

    public const string LcohMisleads =
        "for storage, lcoh weighs O&M 1000 times too heavily. Optimize corrected_lcoh, or set corrections = true.";

    private static Parameter File(string key, string name, string meaning, params string[] headings) => Catalogue.Add(
        "storage",
        new(key, $"SUTRA {name} File Name", ParameterKind.File, meaning)
        {
            FileFormat = FileFormat.NamedColumns,
            Headings = headings,
        },
        new("by reservoir model 7", GeophiresParameters.ReservoirModel));
}

/// <summary>The greatest, mean and least value of a column, under GEOPHIRES-X's labels.</summary>
internal sealed class SpanOutputs(Catalogue catalogue, string key, string label, string unit)
{
    private readonly Output _max = Declare(catalogue, $"max_{key}", $"Maximum {label}", unit);
    private readonly Output _mean = Declare(catalogue, key, $"Average {label}", unit);
    private readonly Output _min = Declare(catalogue, $"min_{key}", $"Minimum {label}", unit);

    public string Label => label;

    public void Set(Outcome outcome, (double Max, double Mean, double Min) span)
    {
        outcome.Set(_max, span.Max);
        outcome.Set(_mean, span.Mean);
        outcome.Set(_min, span.Min);
    }

    private static Output Declare(Catalogue catalogue, string key, string label, string unit) =>
        catalogue.MinorOutput(key, label[0] + label[1..].ToLowerInvariant(), unit);
}

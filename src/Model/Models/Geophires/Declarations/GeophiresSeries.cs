namespace Geotherm.Model.Geophires;

/// <summary>The time series that only some kinds of case have.</summary>
internal static class GeophiresSeries
{
    public static readonly Catalogue Catalogue = new();

    public static readonly SeriesOutput ReservoirPressure = Catalogue.Series("reservoir_pressure", "Reservoir pressure", "kPa");
    public static readonly SeriesOutput InjectionReservoirPressure =
        Catalogue.Series("injection_reservoir_pressure", "Injection reservoir", "kPa");
    public static readonly SeriesOutput ProductionPressure =
        Catalogue.Series("production_pressure", "Production pressure", "kPa");
    public static readonly SeriesOutput ProductionPumpingPower =
        Catalogue.Series("production_pumping_power", "Production pumps", "MW");
    public static readonly SeriesOutput InjectionPumpingPower =
        Catalogue.Series("injection_pumping_power", "Injection pumps", "MW");
    public static readonly SeriesOutput HeatPumpPower = Catalogue.Series("heat_pump_power", "Heat pump electricity", "MW");
    public static readonly SeriesOutput CoolingOutput = Catalogue.Series("cooling_output", "Cooling output", "MW");
    public static readonly SeriesOutput HeatExtracted = Catalogue.Series("heat_extracted", "Heat extracted", "MW");
    public static readonly SeriesOutput AnnualGrossElectricity =
        Catalogue.Series("annual_gross_electricity", "Gross electricity", "GWh");
    public static readonly SeriesOutput AnnualNetElectricity =
        Catalogue.Series("annual_net_electricity", "Net electricity", "GWh");
    public static readonly SeriesOutput AnnualHeat = Catalogue.Series("annual_heat", "Heat", "GWh");
    public static readonly SeriesOutput AnnualHeatExtracted = Catalogue.Series("annual_heat_extracted", "Heat extracted", "GWh");
    public static readonly SeriesOutput AnnualBoilerHeat = Catalogue.Series("annual_boiler_heat", "Boiler heat", "GWh");
    public static readonly SeriesOutput AnnualHeatPumpElectricity =
        Catalogue.Series("annual_heat_pump_electricity", "Heat pump electricity", "GWh");
    public static readonly SeriesOutput AnnualCooling = Catalogue.Series("annual_cooling", "Cooling", "GWh");
    public static readonly SeriesOutput AnnualStorageHeat = Catalogue.Series("annual_storage_heat", "From storage", "GWh");
    public static readonly SeriesOutput AnnualAuxiliaryHeat = Catalogue.Series("annual_auxiliary_heat", "From the boiler", "GWh");
    public static readonly SeriesOutput ReservoirHeat = Catalogue.Series("reservoir_heat", "Heat left in the reservoir", "PJ");
}

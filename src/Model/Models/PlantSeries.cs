namespace Geotherm.Model;

/// <summary>The time series of every model that steps through time. A series has no slot, so models can share it.</summary>
internal static class PlantSeries
{
    public static readonly Catalogue Catalogue = new();

    public static readonly SeriesOutput ReservoirTemperature =
        Catalogue.Series("reservoir_temperature", "Reservoir outlet", "degC");
    public static readonly SeriesOutput ProductionTemperature = Catalogue.Series("production_temperature", "Wellhead", "degC");
    public static readonly SeriesOutput GrossPower = Catalogue.Series("gross_power", "Gross power", "MW");
    public static readonly SeriesOutput NetPower = Catalogue.Series("net_power", "Net power", "MW");
    public static readonly SeriesOutput HeatOutput = Catalogue.Series("heat_output", "Heat output", "MW");
    public static readonly SeriesOutput PumpingPower = Catalogue.Series("pumping_power", "Pumping power", "MW");
}

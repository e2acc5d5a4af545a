using Geotherm.Model;
using Geotherm.Reports.Content;

namespace Geotherm.Reports.Views;

/// <summary>The time series of one case. Those of one quantity share a chart.</summary>
internal static class ProfileCharts
{
    public static IEnumerable<XyChart> Of(IEnumerable<Profile> profiles) =>
        profiles.GroupBy(profile => (Name: QuantityOf(profile), profile.Unit))
            .Select(same => ChartOf(same.Key.Name, same.Key.Unit, [.. same]));

    // Any other unit, such as m or none, does not say what is measured.
    private static string QuantityOf(Profile profile) => profile.Unit switch
    {
        "degC" => "Temperature",
        "MW" => "Power",
        "kPa" => "Pressure",
        "GWh" => "Energy",
        "PJ" => "Heat",
        _ => profile.Name,
    };

    private static XyChart ChartOf(string quantity, string unit, Profile[] profiles)
    {
        // A lone line has no legend to name it.
        string lone = profiles is [var only] && only.Name != quantity ? $": {Wording.InSentence(only.Name)}" : "";
        return new XyChart(
            quantity.ToLowerInvariant(), $"{quantity} over the years{lone}", "Time from start-up (yr)",
            Wording.AxisOf(quantity, unit),
            [.. profiles.Select(profile => new LineLayer(profile.Years, profile.Values) { Label = profile.Name })]);
    }
}

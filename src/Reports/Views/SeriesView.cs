using Geotherm.Model;
using Geotherm.Reports.Content;

namespace Geotherm.Reports.Views;

/// <summary>The time series of one case, for a program to read.</summary>
internal static class SeriesView
{
    private const string Time = "time", Years = "yr";

    public static Column[] Columns => ["series", new(Time, Years), "value", "unit"];

    /// <summary>A row for each value of each series.</summary>
    public static IEnumerable<Cell[]> Rows(IEnumerable<Profile> all) =>
        from series in all
        from point in series.Years.Zip(series.Values)
        select (Cell[])[series.Key, point.First, point.Second, series.Unit];

    /// <summary>
    /// The times are those of the first series. One at other times, such as a yearly sum, has its own beside it.
    /// </summary>
    public static void Series(this JsonObject json, IReadOnlyList<Profile> all) => json.Nested("series", () =>
    {
        json.Numbers(Named(json, Time, Years), all.Count > 0 ? all[0].Years : []);
        foreach (var series in all)
        {
            json.Numbers(Named(json, series.Key, series.Unit), series.Values);
            if (!series.Years.SequenceEqual(all[0].Years))
            {
                json.Numbers(Named(json, $"{series.Key}_{Time}", Years), series.Years);
            }
        }
    });

    // An output may have the same key and another unit.
    private static string Named(JsonObject json, string key, string unit)
    {
        json.Named(json.UnitOf(key) is { } taken && taken != unit ? $"series.{key}" : key, unit);
        return key;
    }
}

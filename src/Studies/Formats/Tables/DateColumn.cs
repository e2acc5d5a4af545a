using System.Globalization;

namespace Geotherm.Studies.Formats;

/// <summary>Reads a column of dates. One date may not tell its day from its month, but a whole column mostly does.</summary>
internal static class DateColumn
{
    private const DateTimeStyles AsWritten = DateTimeStyles.AdjustToUniversal | DateTimeStyles.AssumeUniversal;

    private static readonly string[] Clocks =
        ["", " H:mm", " H:mm:ss.FFFFFFFK", "TH:mmK", "TH:mm:ss.FFFFFFFK", " h:mm tt", " h:mm:ss tt"];

    private static readonly string[] Unambiguous =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyy-MM", "yyyy/MM", "M/yyyy", "d.M.yyyy", "d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy",
        "d-MMM-yy", "MMM yyyy", "MMMM yyyy", "MMM-yyyy", "MMM-yy", "MMM d, yyyy", "MMMM d, yyyy",
    ];

    private static readonly string[][] Orders =
    [
        WithClocks([.. Unambiguous, "d/M/yyyy", "d/M/yy", "d-M-yyyy", "d.M.yy"]),
        WithClocks([.. Unambiguous, "M/d/yyyy", "M/d/yy", "M-d-yyyy"]),
    ];

    public static bool IsDate(string cell) =>
        cell.Any(char.IsAsciiDigit) && ValueText.BareNumber(cell) is null && ReadingsOf([cell]).Count > 0;

    /// <summary>The cells with the day first, and with the month first, as far as each order reads them all.</summary>
    public static List<DateTime[]> ReadingsOf(IReadOnlyList<string> cells)
    {
        var readings = new List<DateTime[]>();
        foreach (string[] formats in Orders)
        {
            var dates = new DateTime[cells.Count];
            if (cells.Index().All(cell =>
                    DateTime.TryParseExact(cell.Item, formats, CultureInfo.InvariantCulture, AsWritten, out dates[cell.Index])))
            {
                readings.Add(dates);
            }
        }

        return readings;
    }

    /// <summary>Counted by months, so that the same day of another year is a whole number of years away.</summary>
    public static double InYears(DateTime date)
    {
        double shareOfMonth = (date.Day - 1 + date.TimeOfDay.TotalDays) / DateTime.DaysInMonth(date.Year, date.Month);
        return date.Year + ((date.Month - 1 + shareOfMonth) / 12);
    }

    private static string[] WithClocks(string[] days) => [.. days.SelectMany(_ => Clocks, (day, clock) => day + clock)];
}

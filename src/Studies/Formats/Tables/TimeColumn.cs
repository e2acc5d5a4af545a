using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads a column of times, calendar years or dates as years from the start of operation.</summary>
internal static class TimeColumn
{
    private const double FirstCalendarYear = 1900, LastCalendarYear = 2300;

    /// <summary>The days that a spreadsheet counts to 1954 and to 2173.</summary>
    private const double FirstSerialDay = 20_000, LastSerialDay = 100_000;

    /// <summary>No plant runs longer, so such times are in a smaller unit or count from elsewhere.</summary>
    private const double LongestLifeYears = 100;

    /// <summary>Two orders of day and month that agree this well give the same profile.</summary>
    private const double SameYears = 0.01;

    /// <summary>Null after an error.</summary>
    public static double[]? YearsFromStart(IReadOnlyList<Located> cells, string heading, Diagnostics diagnostics)
    {
        bool areDates = DateColumn.IsDate(cells[0].Text);
        if ((areDates ? FromDates(cells, diagnostics) : FromNumbers(cells, heading, diagnostics)) is not { } years)
        {
            return null;
        }

        int[] falls = [.. Enumerable.Range(1, years.Length - 1).Where(i => !(years[i] > years[i - 1]))];
        foreach (int i in falls)
        {
            var (later, earlier) = areDates ? (cells[i].Text, cells[i - 1].Text)
                : ($"Year {Figures.Exact(years[i])}", $"year {Figures.Exact(years[i - 1])}");
            diagnostics.Error(BadTable, cells[i].At, $"{later} follows {earlier}. Sort the lines, with each time once.");
        }

        if (falls.Length > 0)
        {
            return null;
        }

        if (areDates || years[0] is >= FirstCalendarYear and <= LastCalendarYear)
        {
            diagnostics.Note(AssumedMeaning, cells[0].At,
                $"The times are those of the calendar, so the first, {cells[0].Text}, is taken as the start of operation.");
            return Array.ConvertAll(years, year => year - years[0]);
        }

        bool hasUnit = ColumnQuantity.Time.UnitIn(heading) != "" || WrittenNumber.Parse(cells[^1].Text)!.Unit != "";
        if (years[0] > LongestLifeYears || (!hasUnit && years[^1] > 2 * LongestLifeYears))
        {
            diagnostics.Warn(AssumedMeaning, cells[^1].At,
                $"The times are read as {Figures.Round(years[0])} to {Figures.Round(years[^1])} years "
                + "from the start of operation. If they are in another unit, say so in a header, as in \"time (days)\".");
        }

        return years;
    }

    private static double[]? FromNumbers(IReadOnlyList<Located> cells, string heading, Diagnostics diagnostics)
    {
        string unit = ColumnQuantity.Time.UnitIn(heading) is [_, ..] written ? written : "yr";
        bool areSerialDays = ColumnHeading.WordsOf(heading).Contains("date")
            && ValueText.BareNumber(cells[0].Text) is >= FirstSerialDay and <= LastSerialDay;
        double[] years = new double[cells.Count];
        foreach (var (i, (text, at)) in cells.Index())
        {
            if (WrittenNumber.InColumn(text, unit, "yr") is not double value
                || (areSerialDays && value is < 0 or > LastSerialDay))
            {
                diagnostics.Error(
                    BadTable, at, $"{Typography.Quote(text)} is not a time like those above it. Write all times in one way.");
                return null;
            }

            years[i] = areSerialDays ? DateColumn.InYears(DateTime.FromOADate(value)) : value;
        }

        return years;
    }

    private static double[]? FromDates(IReadOnlyList<Located> cells, Diagnostics diagnostics)
    {
        var readings = DateColumn.ReadingsOf([.. cells.Select(cell => cell.Text)])
            .ConvertAll(dates => Array.ConvertAll(dates, DateColumn.InYears));
        if (readings.Count == 0)
        {
            return Refuse(
                cells.FirstOrDefault(cell => !DateColumn.IsDate(cell.Text), cells[^1]), "is not a date like those above it");
        }

        var rising = readings.FindAll(TableShape.Rises);
        for (int i = 0; i < cells.Count && rising is [var dayFirst, var monthFirst]; i++)
        {
            if (Math.Abs(dayFirst[i] - dayFirst[0] - (monthFirst[i] - monthFirst[0])) > SameYears)
            {
                return Refuse(cells[i], "may have its day or its month first");
            }
        }

        return rising.FirstOrDefault(readings[0]);

        double[]? Refuse(Located cell, string fault)
        {
            diagnostics.Error(BadTable, cell.At, $"{Typography.Quote(cell.Text)} {fault}. Write each date as in 2031-04-30.");
            return null;
        }
    }
}

using Geotherm.Model;
using Geotherm.Model.Getem;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads a table of price indexes by category and year. Columns that it does not know are ignored.</summary>
internal static class PriceIndexFile
{
    private const string Category = "category", Year = "year", Index = "index", ReferenceYear = "reference_year";
    private const int FirstYear = 1900, LastYear = 2200;

    /// <summary>How many times an index may be off the built-in one before it is doubted, and before it is refused.</summary>
    private const double Doubtful = 4, OtherBase = 25;

    /// <summary>A brisk yearly rise, which is allowed for beyond the built-in years.</summary>
    private const double Inflation = 1.03;

    private static readonly string[] Needed = [Category, Year, Index], Known = [.. Needed, ReferenceYear];
    private static readonly string[] CategoryNames = [.. PriceIndexData.Categories.Select(category => category.Name)];

    /// <summary>Columns of category number, year and index; or null after an error.</summary>
    public static InputTable? Read(Parameter parameter, string name, string folder, Location at, Diagnostics diagnostics)
    {
        if (NamedFile.Locate(parameter, name, folder, at, diagnostics) is not string path)
        {
            return null;
        }

        using var table = TableFile.Open(path, cell => Known.Contains(ColumnHeading.KeyOf(cell)), diagnostics, at);
        if (table is null)
        {
            return null;
        }

        string[] header = Array.ConvertAll(table.Header.Cells, ColumnHeading.KeyOf);
        if (HeaderFault(header) is string headerFault)
        {
            diagnostics.Error(BadTable, table.At(table.Header), headerFault);
            return null;
        }

        var entries = new OrderedDictionary<(int Category, double Year), (double Index, int Line)>();
        bool isSound = true;
        foreach (var row in table.Rows().Where(row => !row.IsRemark))
        {
            string CellOf(string column) => Array.IndexOf(header, column) is >= 0 and int place ? row.Cells[place] : "";
            double NumberOf(string column) => ValueText.BareNumber(table.WithDecimalPoint(CellOf(column))) ?? double.NaN;
            int category = Array.IndexOf(CategoryNames, ColumnHeading.KeyOf(CellOf(Category)));
            double year = NumberOf(Year), index = NumberOf(Index);
            string? fault = row.Fault
                ?? (
                    category < 0 ? Unknown(CellOf(Category))
                    : !double.IsInteger(year) || year is < FirstYear or > LastYear
                        ? $"The year is {Typography.Quote(CellOf(Year))}, but must be a whole number from {FirstYear} "
                            + $"to {LastYear}."
                    : !double.IsFinite(index) || index <= 0
                        ? $"The index is {Typography.Quote(CellOf(Index))}, but must be a number above 0."
                    : PriceIndexData.Categories[category].ReferenceYear is var ours
                    && CellOf(ReferenceYear) != ""
                    && NumberOf(ReferenceYear) != ours
                        ? $"The reference year is {Typography.Quote(CellOf(ReferenceYear))}, but that of "
                            + $"{CategoryNames[category]} is {ours}. "
                            + $"Divide the series by its value in {ours}."
                    : TimesBuiltIn(category, year, index) > OtherBase ? Implausible(category, year, index)
                    : !entries.TryAdd((category, year), (index, row.Line))
                        ? $"{CategoryNames[category]} in {CellOf(Year)} is already on line {entries[(category, year)].Line}. "
                            + $"Keep one of the two."
                    : null);
            if (fault is not null)
            {
                diagnostics.Error(BadTable, table.At(row), fault);
                isSound = false;
            }
            else if (TimesBuiltIn(category, year, index) > Doubtful)
            {
                diagnostics.Warn(DoubtfulValue, table.At(row), Implausible(category, year, index));
            }
        }

        if (isSound && entries.Count == 0)
        {
            diagnostics.Error(BadTable, table.At(table.Header), "The table has no rows under its header.");
        }

        return !isSound || entries.Count == 0 ? null : new InputTable(
            [
                [.. entries.Keys.Select(key => (double)key.Category)],
                [.. entries.Keys.Select(key => key.Year)],
                [.. entries.Values.Select(entry => entry.Index)],
            ],
            FileSource.Current.PlaceOf(path));
    }

    private static string? HeaderFault(string[] header) =>
        Array.Find(Needed, column => !header.Contains(column)) is string missing
            ? $"The table has no column \"{missing}\". It needs {string.Join(", ", Needed)}."
        : Array.Find(Known, column => header.Count(cell => cell == column) > 1) is string repeated
            ? $"The table has more than one column \"{repeated}\". Keep one."
        : null;

    private static (int Year, double Index) NearestBuiltIn(int category, double year)
    {
        int nearest = (int)Math.Clamp(year, PriceIndexData.FirstYear, PriceIndexData.LastYear);
        return (nearest, PriceIndexData.Of((PriceCategory)category, nearest));
    }

    private static double TimesBuiltIn(int category, double year, double index)
    {
        var known = NearestBuiltIn(category, year);
        return Math.Max(index / known.Index, known.Index / index) / Math.Pow(Inflation, Math.Abs(year - known.Year));
    }

    private static string Implausible(int category, double year, double index)
    {
        var known = NearestBuiltIn(category, year);
        return $"The index is {Figures.Round(index)}, but the built-in one of {CategoryNames[category]} is "
            + $"{Figures.Round(known.Index)} in {known.Year}. An index here is 1, not 100, in its reference year: "
            + $"divide the series by its value in {PriceIndexData.Categories[category].ReferenceYear}.";
    }

    private static string Unknown(string category) =>
        $"{Typography.Quote(category)} is not a category of price index."
        + (
            Names.Suggest(category, CategoryNames) is { Length: > 0 } nearest
                ? nearest
                : $" They are {string.Join(", ", CategoryNames)}.");
}

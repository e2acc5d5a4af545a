using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>The sites of a file. A fault in the header stops the run; a fault in a row costs only that site.</summary>
internal sealed class SiteFile
{
    private readonly TableFile _file;

    private SiteFile(TableFile file, SiteColumns columns) => (_file, Columns) = (file, columns);

    private SiteColumns Columns { get; }

    /// <exception cref="InputException">The file or its header is at fault.</exception>
    public static SiteTable Read(
        Case start, SiteLayout layout, SupplyRequest request, Located path, Diagnostics diagnostics,
        CancellationToken cancellation)
    {
        using var file = TableFile.Open(path.Text, text => SiteColumns.IsHeading(start.Model, text), diagnostics, path.At);
        diagnostics.ThrowIfErrors();
        var reader = new SiteFile(file!, new SiteColumns(start, layout, file!, diagnostics));
        diagnostics.ThrowIfErrors();
        return new SiteTable([.. reader.Columns.Inputs.Select(source => source.Input)])
        {
            Sites = reader.ReadRows(request, new(path.Text), diagnostics, cancellation),
            Sheet = reader.Sheet(path.Text),
        };
    }

    private List<Site> ReadRows(SupplyRequest request, Location whole, Diagnostics diagnostics, CancellationToken cancellation)
    {
        var sites = new List<Site>();
        int most = SiteTable.MaxResults / request.Scenarios.Count, doubtful = 0;
        bool keepsCells = request.Assessment is not null || request.FitTo is not null;
        string? firstDoubt = null;
        foreach (var row in _file.Rows().Take(most + 1))
        {
            cancellation.ThrowIfCancellationRequested();
            var found = new Diagnostics();
            var site = Read(row, found);
            sites.Add(row.Fault is null && keepsCells ? site with { Cells = row.Cells } : site);
            if (found.Warnings is [var doubt, ..] && doubtful++ == 0)
            {
                firstDoubt = $"on line {row.Line}: {doubt.Text}";
            }
        }

        if (sites.Count == 0 || sites.Count > most)
        {
            var (code, fault) =
                sites.Count == 0 ? (BadTable, "The table has a header but no sites.") : (TooLarge, SiteTable.TooMany);
            diagnostics.Error(code, whole, fault);
            diagnostics.ThrowIfErrors();
        }

        if (doubtful > 0)
        {
            diagnostics.Warn(DoubtfulValue, whole, $"{SiteCautions.Count(doubtful)} with a doubtful value, first {firstDoubt}");
        }

        return sites;
    }

    private SiteSheet Sheet(string source) => new(source, (name, at) => Describe(Columns.Require(new(name, at ?? new(source)))))
    {
        Capacity = Describe(Columns.Capacity),
        HasCoordinates = Columns is { Latitude: not null, Longitude: not null },
        Setting = [.. Columns.Setting.Select(each => (each.Column.Heading, each.Input))],
        Carried = [.. Columns.Carried.Select(column => column.Heading)],
        Passed = [.. Columns.Passed.Select(column => Describe(column)!)],
        ColumnOf = input => SourceOf(input) is { Call: null, Columns: [var plain] } ? Describe(plain) : null,
        ValueOf = (site, input) => site.Cells.Length > 0 && SourceOf(input) is { } given
            ? given.Read(_file, new(site.Line, site.Cells), new Diagnostics()).Value
            : double.NaN,
    };

    private InputSource? SourceOf(Parameter input) => Columns.Inputs.FirstOrDefault(source => source.Input.Parameter == input);

    private SheetColumn? Describe(SiteColumn? column) => column is null ? null : new(
        column.Index, column.Heading, column.Name, column.Unit,
        (site, unit) => ValueText.ReadQuantity(
            column.WithUnit(_file.WithDecimalPoint(site.Cells[column.Index])), unit, isDifference: false, column.Name, default,
            new())
            ?? double.NaN);

    private Site Read(TableRow row, Diagnostics found)
    {
        string name = Columns.Name is { } named && row.Cells[named.Index] is { Length: > 0 } cell ? cell : $"line {row.Line}";
        var site = new Site(name, row.Line, [.. Columns.Passed.Select(column => row.Cells[column.Index])]);
        if (row.Fault is not null)
        {
            return site with { Status = SiteStatus.Malformed, Reason = row.Fault.TrimEnd('.') };
        }

        // Such a value in a column that is only carried is plain to see in the results.
        var used = Columns.Filters.Select(filter => filter.Column).Concat([Columns.Latitude, Columns.Longitude])
            .OfType<SiteColumn>();
        if (used.FirstOrDefault(column => SpreadsheetError.Is(row.Cells[column.Index])) is { } failed)
        {
            found.Warn(DoubtfulValue, _file.At(row), $"in {failed.Name}, {SpreadsheetError.Fault(row.Cells[failed.Index])}.");
        }

        site = site with { Latitude = Degrees(Columns.Latitude, row), Longitude = Degrees(Columns.Longitude, row) };

        // A site that one filter rules out is filtered, even if it has no data for another.
        if (Columns.Filters.Select(filter => Test(filter, row)).Max() is (not SiteStatus.Ok and var status, var reason))
        {
            return site with { Status = status, Reason = reason };
        }

        site = site with { Values = [.. Columns.Inputs.Select(source => source.Read(_file, row, found))] };
        if (Columns.Capacity is { } column && row.Cells[column.Index] != "")
        {
            site = site with { Capacity = Number(column, row, found) ?? double.NaN };
            if (site.Capacity < 0)
            {
                found.Error(
                    BadValue, _file.At(row), $"{column.Name} is {row.Cells[column.Index]}, but a capacity cannot be negative.");
            }
        }

        return found.HasErrors
            ? site with { Status = SiteStatus.Malformed, Reason = found.Errors[0].Text.TrimEnd('.') }
            : Columns.Capacity is { } blank && double.IsNaN(site.Capacity)
                ? site with { Status = SiteStatus.NoData, Reason = $"no value for {blank.Name}" }
                : site;
    }

    private (SiteStatus Status, string Reason)? Test((SiteFilter, SiteColumn, double) test, TableRow row)
    {
        var (filter, column, limit) = test;
        string cell = row.Cells[column.Index];
        double? number = double.IsNaN(limit) || cell == "" ? null : Number(column, row, new Diagnostics());
        int order = number?.CompareTo(limit) ?? string.Compare(cell, filter.Value, StringComparison.OrdinalIgnoreCase);
        return cell == "" ? (SiteStatus.NoData, $"no value for {column.Name}")
            : number is null && filter.NeedsNumbers
                ? (SiteStatus.Malformed, $"{column.Name} is {Typography.Quote(cell)}, which is not a number")
            : filter.Accepts(order) ? null : (SiteStatus.Filtered, $"fails {filter.Written.Text}");
    }

    private double Degrees(SiteColumn? column, TableRow row) =>
        (column is null ? null : ValueText.BareNumber(_file.WithDecimalPoint(row.Cells[column.Index]))) ?? double.NaN;

    private double? Number(SiteColumn column, TableRow row, Diagnostics found)
    {
        string cell = _file.WithDecimalPoint(row.Cells[column.Index]);
        return ValueText.BareNumber(cell)
            ?? ValueText.ReadQuantity(cell, column.Unit, isDifference: false, column.Name, _file.At(row), found);
    }
}

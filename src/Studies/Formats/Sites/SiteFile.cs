using System.Globalization;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>The sites of a file. A fault in the header stops the run; a fault in a row costs only that site.</summary>
internal sealed class SiteFile
{
    /// <summary>The most sites times scenarios, since every result is kept for the ranking.</summary>
    public const int MaxResults = 1_000_000;

    private readonly TableFile _file;
    private readonly List<Site> _sites = [];

    /// <exception cref="InputException">The file or its header is at fault.</exception>
    public SiteFile(Study study, SupplySettings settings, Located path, Diagnostics diagnostics, CancellationToken cancellation)
    {
        using var file = TableFile.Open(path.Text, text => SiteColumns.IsHeading(study.Model, text), diagnostics, path.At);
        diagnostics.ThrowIfErrors();
        _file = file!;
        Columns = new SiteColumns(study, settings, _file, diagnostics);
        diagnostics.ThrowIfErrors();

        int most = MaxResults / settings.Scenarios.Count, doubtful = 0;
        string? firstDoubt = null;
        foreach (var row in _file.Rows().Take(most + 1))
        {
            cancellation.ThrowIfCancellationRequested();
            var found = new Diagnostics();
            var site = Read(row, found);
            _sites.Add(row.Fault is null && (settings.Potential is not null || settings.Fit is not null)
                ? site with { Cells = row.Cells } : site);
            if (found.Warnings is [var doubt, ..] && doubtful++ == 0)
            {
                firstDoubt = $"on line {row.Line}: {Bare(doubt, row, "warning")}";
            }
        }

        if (_sites.Count == 0 || _sites.Count > most)
        {
            diagnostics.Error(new(path.Text), _sites.Count == 0 ? "The table has a header but no sites." : string.Create(
                CultureInfo.InvariantCulture, $"A run takes at most {MaxResults:N0} sites times scenarios. Split the table."));
            diagnostics.ThrowIfErrors();
        }

        if (doubtful > 0)
        {
            diagnostics.Warn(new(path.Text), $"{SiteCautions.Count(doubtful)} with a doubtful value, first {firstDoubt}");
        }
    }

    public SiteColumns Columns { get; }

    public IReadOnlyList<Site> Sites => _sites;

    /// <summary>What a site's <see cref="Site.Cells"/> give for an input; NaN for a blank or a fault.</summary>
    public double ValueOf(Site site, InputSource source) =>
        site.Cells.Length == 0 ? double.NaN : source.Read(_file, new(site.Line, site.Cells), new Diagnostics()).Value;

    /// <summary>One of a site's <see cref="Site.Cells"/> in a unit; NaN if it is no such quantity.</summary>
    public double NumberOf(Site site, SiteColumn column, string unit) => ValueText.ReadQuantity(
        column.WithUnit(_file.WithDecimalPoint(site.Cells[column.Index])), unit, isDifference: false, column.Name, default, new())
        ?? double.NaN;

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
            found.Warn(_file.At(row), $"in {failed.Name}, {SpreadsheetError.Fault(row.Cells[failed.Index])}.");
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
                found.Error(_file.At(row), $"{column.Name} is {row.Cells[column.Index]}, but a capacity cannot be negative.");
            }
        }

        return found.HasErrors
            ? site with { Status = SiteStatus.Malformed, Reason = Bare(found.Errors[0], row, "error").TrimEnd('.') }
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

    /// <summary>A message without its place, which the site carries already.</summary>
    private string Bare(string message, TableRow row, string kind) =>
        message[Diagnostics.Format(_file.At(row), kind, "").Length..];
}

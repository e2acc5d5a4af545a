using System.Globalization;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Sites, each with its own values of some inputs.</summary>
public sealed class SiteTable
{
    /// <summary>The most sites times scenarios, since every result is kept for the ranking.</summary>
    internal const int MaxResults = 1_000_000;

    internal static readonly string TooMany =
        string.Create(CultureInfo.InvariantCulture,
            $"A run takes at most {MaxResults:N0} sites times scenarios. Split the table.");

    /// <summary>Starts an empty table.</summary>
    /// <param name="inputs">The inputs that differ from site to site.</param>
    public SiteTable(params IReadOnlyList<StudyInput> inputs) => Inputs = [.. inputs];

    /// <summary>The inputs that differ from site to site.</summary>
    public IReadOnlyList<StudyInput> Inputs { get; }

    internal List<Site> Sites { get; init; } = [];

    /// <summary>What a file holds besides the inputs; null for a program's own table.</summary>
    internal SiteSheet? Sheet { get; init; }

    /// <summary>If it is set, this table only stands for one that is read when the analysis runs.</summary>
    internal UnreadSites? Unread { get; init; }

    /// <summary>Adds a site. One with a value that its input does not allow is listed with that reason, and not ranked.</summary>
    /// <param name="name">What reports call it.</param>
    /// <param name="values">One for each input, in its own unit; NaN for a blank.</param>
    /// <param name="latitude">In degrees, for the map.</param>
    /// <param name="longitude">In degrees.</param>
    /// <returns>This table.</returns>
    /// <exception cref="ArgumentException">There is not one value for each input.</exception>
    /// <exception cref="InvalidOperationException">The table is that of a file.</exception>
    public SiteTable Add(string name, IReadOnlyList<double> values, double latitude = double.NaN, double longitude = double.NaN)
    {
        if (Unread is not null)
        {
            throw new InvalidOperationException("These sites are read from a file. Make a new table for sites of your own.");
        }

        if (values.Count != Inputs.Count)
        {
            throw new ArgumentException(
                $"{name} has {values.Count} values, but the table has {Inputs.Count} inputs.", nameof(values));
        }

        string? refusal = Inputs.Zip(values, (input, value) => double.IsNaN(value) ? null : input.Refusal(value))
            .FirstOrDefault(text => text is not null);
        Sites.Add(new Site(name, Sites.Count + 1, [])
        {
            Values = [.. values.Select(value => new SiteValue(value))],
            Latitude = latitude,
            Longitude = longitude,
            Status = refusal is null ? SiteStatus.Ok : SiteStatus.Malformed,
            Reason = refusal?.TrimEnd('.'),
        });
        return this;
    }

    /// <summary>The place of a site, or with 0 of the table as a whole.</summary>
    internal Location? PlaceOf(int line = 0) => Sheet is null ? null : new Location(Sheet.Source, line);

    /// <summary>A column by its name. Null after an error.</summary>
    internal SheetColumn? Require(string name, Location? at, Diagnostics found)
    {
        if (Sheet is null)
        {
            found.Error(UnknownName, at, $"{Typography.Quote(name)} is not a numeric input of the sites.");
        }

        return Sheet?.Require(name, at);
    }
}

/// <summary>A file of sites, and what reads it for a request.</summary>
internal sealed record UnreadSites(string Path, Func<SupplyRequest, Diagnostics, CancellationToken, SiteTable> Read);

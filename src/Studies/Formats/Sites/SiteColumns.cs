using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>What each column of a table of sites is for.</summary>
internal sealed class SiteColumns
{
    private static readonly string[] NameWords = ["name", "site", "id"];
    private static readonly string[] LatitudeWords = ["latitude", "lat"], LongitudeWords = ["longitude", "lon", "long", "lng"];

    private readonly GeothermalModel _model;
    private readonly SiteColumn[] _all;
    private readonly Location _header;
    private readonly Diagnostics _diagnostics;

    public SiteColumns(Case start, SiteLayout layout, TableFile file, Diagnostics diagnostics)
    {
        (_model, _header, _diagnostics) = (start.Model, file.At(file.Header), diagnostics);
        _all = [.. file.Header.Cells.Select((heading, i) => SiteColumn.Of(_model, heading, i))];
        foreach (var twice in _all.Where(column => column.Name != "" && !IsLoose(column))
            .CountBy(column => column.Name.ToLowerInvariant()))
        {
            if (twice.Value > 1)
            {
                diagnostics.Error(RepeatedSetting, _header, $"Two columns are called {twice.Key}. Keep one.");
            }
        }

        Name = layout.Name is { } name ? Require(name) : First(NameWords);
        (Latitude, Longitude) = (First(LatitudeWords), First(LongitudeWords));
        Filters = [.. from filter in layout.Filters
                      let column = Require(filter.Written with { Text = filter.Column })
                      where column is not null
                      select (filter, column, LimitOf(filter, column))];
        Capacity = layout.Capacity is { } capacity ? ReadCapacity(capacity) : null;

        List<InputSource> mapped = [.. layout.Columns.Select(each => Map(each.Input, each.Text))];
        var claimed = mapped.SelectMany(source => source.Columns).Concat(layout.Ignored.Select(Require)).ToList();
        var free = _all.Except(claimed).OfType<SiteColumn>().ToList();
        Inputs = [.. mapped, .. Naming(free, start).Select(column => Match(column, mapped)).OfType<InputSource>()];
        Check(start);

        var plain = Inputs.Where(source => source.Call is null).Select(source => source.Columns[0]);
        Passed = [.. _all.Except(plain.Append(Name)).OfType<SiteColumn>()];
        var known = Filters.Select(filter => filter.Column).Concat([Latitude, Longitude]);
        foreach (var column in free.Intersect(Passed).Except(known).OfType<SiteColumn>())
        {
            WarnIfMeantAsInput(column);
        }
    }

    public SiteColumn? Name { get; }

    public SiteColumn? Latitude { get; }

    public SiteColumn? Longitude { get; }

    /// <summary>Null where the capacity is an output.</summary>
    public SiteColumn? Capacity { get; }

    public IReadOnlyList<InputSource> Inputs { get; }

    /// <summary>Each column that sets an input, or has a part in its distribution.</summary>
    public IEnumerable<(SiteColumn Column, Parameter Input)> Setting =>
        Inputs.SelectMany(source => source.Columns.OfType<SiteColumn>(), (source, column) => (column, source.Input.Parameter));

    /// <summary>The columns with a heading that set no input.</summary>
    public IEnumerable<SiteColumn> Carried =>
        _all.Where(column => column.Heading != "" && !Setting.Any(each => each.Column.Index == column.Index));

    /// <summary>The columns that go to the results as text.</summary>
    public IReadOnlyList<SiteColumn> Passed { get; }

    /// <summary>Each filter with its column, and its value in that column's unit; NaN for a word.</summary>
    public IReadOnlyList<(SiteFilter Filter, SiteColumn Column, double Limit)> Filters { get; }

    /// <summary>Whether a text looks like a heading, by which the header is told from a title above it.</summary>
    public static bool IsHeading(GeothermalModel model, string text) => InputColumn.Of(model, text) is var (name, _, parameter, _)
        && (parameter is not null
            || NameWords.Concat(LatitudeWords).Contains(name, StringComparer.OrdinalIgnoreCase));

    private static bool IsLoose(SiteColumn column) => column.Input is { Parameter: not null, IsExact: false };

    private SiteColumn? Find(string name) => _all.OrderBy(IsLoose).FirstOrDefault(column => column.IsCalled(name));

    private SiteColumn? First(string[] names) => names.Select(Find).FirstOrDefault(column => column is not null);

    public SiteColumn? Require(Located name)
    {
        var column = Find(name.Text);
        if (column is null)
        {
            _diagnostics.Error(UnknownName, name.At, $"{_header.Source} has no column \"{name.Text}\".{Remedy(name.Text, [])}");
        }

        return column;
    }

    /// <summary>The columns that name an input. One that does so loosely yields to any other source of that input.</summary>
    private IEnumerable<SiteColumn> Naming(List<SiteColumn> free, Case start) => free.Where(column => column.Input switch
    {
        { IsExact: true } => true,
        { Parameter: { } input } => column.Index != Capacity?.Index && !start.IsTied(input)
            && column == free.OrderBy(IsLoose).First(other => other.Input.Parameter == input),
        _ => false,
    });

    private void WarnIfMeantAsInput(SiteColumn column)
    {
        string unread = $"the column \"{column.Heading}\" sets no input.";
        if (column.Index == Capacity?.Index || column.Input.IsExact)
        {
            return;
        }

        if (column.Input.Parameter is { } given)
        {
            _diagnostics.Warn(IgnoredText, _header, $"{unread} Another column or a tie gives {given.Key}.");
        }
        else if (InputColumn.Resembled(_model, column.Heading).FirstOrDefault() is { } meant
            && Setting.All(each => each.Input != meant))
        {
            _diagnostics.Warn(
                IgnoredText, _header, $"{unread} Did you mean \"{meant.Key}\"? If not, list it under ignore in [supply].");
        }
    }

    private string Remedy(string name, IEnumerable<string> others) =>
        Names.Suggest(name, _all.Select(column => column.Name).Concat(others)) is { Length: > 0 } nearest
            ? nearest
            : $" Its columns are {string.Join(", ", _all.Select(column => column.Name))}.";

    private double LimitOf(SiteFilter filter, SiteColumn column)
    {
        if (ValueText.BareNumber(filter.Value) is double bare)
        {
            return bare;
        }

        if (filter.NeedsNumbers && column.Unit == "")
        {
            _diagnostics.Error(
                BadValue, filter.Written.At, $"\"{filter.Written.Text}\" needs a bare number: its column has no unit.");
            return double.NaN;
        }

        return !filter.NeedsNumbers ? double.NaN
            : ValueText.ReadQuantity(filter.Value, column.Unit, isDifference: false, column.Name, filter.Written.At, _diagnostics)
                ?? double.NaN;
    }

    private SiteColumn? ReadCapacity(Located written)
    {
        var named = SiteColumn.Of(_model, written.Text);
        var column = Find(named.Name);
        string? fault = (column?.Unit, named.Unit) switch
        {
            (null, _) => $"capacity is \"{written.Text}\", which is neither an output nor a column of {_header.Source}."
                + Remedy(named.Name, _model.Outputs.Select(output => output.Key)),
            ("", "") => $"the column {named.Name} has no unit. Give it one, as in capacity = \"{named.Name} (MW)\".",
            (not "" and var own, not "" and var other) when own != other => $"the column {named.Name} is in {own}, not {other}.",
            _ => null,
        };
        if (fault is not null)
        {
            _diagnostics.Error(BadValue, written.At, fault);
        }

        return column is { Unit: "" } ? column with { Unit = named.Unit } : column;
    }

    private InputSource Map(StudyInput input, Located written)
    {
        if (Find(written.Text) is not null || !SiteText.IsDistribution(written.Text))
        {
            return new(input, null, [Require(written)]);
        }

        // "well_depth (m)" gives a unit to a column that has none.
        if (SiteColumn.Of(_model, written.Text) is var named && Find(named.Name) is { Unit: "" } column
            && UnitParser.Parse(named.Unit) is not null)
        {
            return new(input, null, [column with { Unit = named.Unit }]);
        }

        try
        {
            var call = DistributionCall.Parse(written.Text);
            return new(input, call, [.. call.Arguments.Select(argument => Find(argument.Text)
                ?? (WrittenNumber.Parse(argument.Text) is null ? Require(written with { Text = argument.Text }) : null))]);
        }
        catch (FormatException fault)
        {
            _diagnostics.Error(BadValue, written.At, $"{input.Parameter.Name} is \"{written.Text}\", but {fault.Message}.");
            return new(input, null, [null]);
        }
    }

    private InputSource? Match(SiteColumn column, List<InputSource> mapped) =>
        column.Input.Parameter is { } parameter && !mapped.Exists(source => source.Input.Parameter == parameter)
        && Names.FindInput(_model, column.Input.InputName, _header, _diagnostics) is { } input
            ? new(input, null, [column])
            : null;

    private void Check(Case start)
    {
        start.CheckVaried(Inputs.Select(source => source.Input), _diagnostics);
        foreach (var (input, _, columns) in Inputs)
        {
            foreach (var column in columns.OfType<SiteColumn>())
            {
                if (InputColumn.UnitFault(input.Parameter, column.Heading, column.Unit) is { } fault)
                {
                    _diagnostics.Error(BadTable, _header, fault);
                }
            }
        }
    }
}

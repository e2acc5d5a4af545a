using Geotherm.Model.Numerics;

namespace Geotherm.Model;

/// <summary>The time series of one evaluation. It keeps its arrays for the next, so it allocates only to grow.</summary>
internal sealed class SeriesStore
{
    private readonly List<Entry> _entries = [];
    private int _count;

    public void Clear() => _count = 0;

    /// <summary>Empty if the evaluation has no such series.</summary>
    public ReadOnlySpan<double> YearsOf(SeriesOutput series) =>
        Find(series) is { } entry ? entry.Years.AsSpan(0, entry.Length) : [];

    public ReadOnlySpan<double> ValuesOf(SeriesOutput series) =>
        Find(series) is { } entry ? entry.Values.AsSpan(0, entry.Length) : [];

    /// <summary>Keeps a copy, in place of any that the evaluation has recorded before.</summary>
    public void Record(SeriesOutput series, ReadOnlySpan<double> years, ReadOnlySpan<double> values)
    {
        var entry = Begin(series, values.Length);
        years.CopyTo(entry.Years);
        values.CopyTo(entry.Values);
    }

    /// <summary>Starts a series with a value at the end of each year, and gives the room for those values.</summary>
    public Span<double> Yearly(SeriesOutput series, int years)
    {
        var entry = Begin(series, years);
        for (int year = 0; year < years; year++)
        {
            entry.Years[year] = year + 1;
        }

        return entry.Values.AsSpan(0, years);
    }

    /// <summary>Copies of all series, in the order in which they were recorded.</summary>
    public List<Profile> ToProfiles() => _entries[.._count].ConvertAll(entry => new Profile(
        entry.Series!.Key, entry.Series.Name, entry.Series.Unit, entry.Years[..entry.Length], entry.Values[..entry.Length]));

    private Entry Begin(SeriesOutput series, int length)
    {
        if (Find(series) is not { } entry)
        {
            if (_count == _entries.Count)
            {
                _entries.Add(new());
            }

            entry = _entries[_count++];
        }

        (entry.Series, entry.Length) = (series, length);
        Scratch.Take(ref entry.Years, length);
        Scratch.Take(ref entry.Values, length);
        return entry;
    }

    private Entry? Find(SeriesOutput series)
    {
        for (int i = 0; i < _count; i++)
        {
            if (_entries[i].Series == series)
            {
                return _entries[i];
            }
        }

        return null;
    }

    private sealed class Entry
    {
        public SeriesOutput? Series;
        public double[] Years = [], Values = [];
        public int Length;
    }
}

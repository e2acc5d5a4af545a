namespace Geotherm.Model;

/// <summary>One line of a <see cref="CashFlowTable"/>.</summary>
/// <param name="Key">The short key.</param>
/// <param name="Name">The readable name.</param>
/// <param name="Unit">The unit of the values.</param>
/// <param name="Values">A value for each of the table's years.</param>
public sealed record CashFlowRow(string Key, string Name, string Unit, IReadOnlyList<double> Values)
{
    /// <summary>Whether it is the running sum of another row.</summary>
    public bool IsCumulative => Key.StartsWith(CashFlowTable.CumulativePrefix, StringComparison.Ordinal);

    /// <summary>Its labels in GEOPHIRES-X's single-owner table, without their units.</summary>
    internal IReadOnlyList<string> Labels { get; init; } = [];
}

/// <summary>
/// A project's money, year by year. Construction ends with year 0 and operation starts with year 1. Every table has the rows
/// <c>cash_flow</c> and <c>cumulative_cash_flow</c>. A row is 0 outside the years that it is about.
/// </summary>
public sealed class CashFlowTable
{
    internal const string FlowKey = "cash_flow", CumulativePrefix = "cumulative_";

    private readonly List<CashFlowRow> _rows = [];
    private readonly List<string> _notes = [];

    internal CashFlowTable(int constructionYears, int operatingYears)
    {
        int[] years = new int[constructionYears + operatingYears];
        for (int i = 0; i < years.Length; i++)
        {
            years[i] = i + 1 - constructionYears;
        }

        Years = years;
    }

    /// <summary>The project years, in order.</summary>
    public IReadOnlyList<int> Years { get; }

    /// <summary>The rows that this case has.</summary>
    public IReadOnlyList<CashFlowRow> Rows => _rows;

    /// <summary>The conventions that a reader of the returns should know.</summary>
    public IReadOnlyList<string> Notes => _notes;

    /// <summary>The row with that key, or null.</summary>
    public CashFlowRow? this[string key] => _rows.Find(row => row.Key == key);

    internal void AddNote(string note) => _notes.Add(note);

    internal void Add(string key, string name, string unit, int firstYear, ReadOnlySpan<double> values, params string[] labels)
    {
        double[] all = new double[Years.Count];
        values.CopyTo(all.AsSpan(firstYear - Years[0]));
        _rows.Add(new CashFlowRow(key, name, unit, all) { Labels = labels });
    }

    /// <summary>Adds the same M$ in each of a run of years.</summary>
    internal void AddSteady(string key, string name, int firstYear, int years, double yearly)
    {
        double[] values = new double[years];
        Array.Fill(values, yearly);
        Add(key, name, "M$", firstYear, values);
    }

    /// <summary>Adds a flow in M$ over all the years, and its running sum.</summary>
    internal void AddFlow(string key, string name, ReadOnlySpan<double> flow, params string[] labels)
    {
        double sum = 0;
        Add(key, name, "M$", Years[0], flow, labels);
        Add(CumulativePrefix + key, $"{name}, cumulative", "M$", Years[0], Array.ConvertAll(flow.ToArray(), each => sum += each));
    }
}

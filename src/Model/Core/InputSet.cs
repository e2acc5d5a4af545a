namespace Geotherm.Model;

/// <summary>The numbers of a list or a file, by column.</summary>
/// <param name="Columns">Columns of equal length, which nobody changes afterwards.</param>
/// <param name="Path">The full path of the file that they came from, if any.</param>
public sealed record InputTable(IReadOnlyList<double[]> Columns, string? Path = null)
{
    /// <summary>The line of the file on which each row stands, where a model may have to name one.</summary>
    internal IReadOnlyList<int>? Lines { get; init; }

    /// <summary>The columns, from 1, that the headings of a year's table point to.</summary>
    internal int[] LikelyColumns { get; init; } = [];

    /// <summary>For each column of a year's table, why it cannot be the one that is used; null if it can.</summary>
    internal IReadOnlyList<string?> ColumnFaults { get; init; } = [];

    /// <summary>The whole of a file that holds no table, and is only passed on.</summary>
    internal byte[]? Bytes { get; init; }
}

/// <summary>The values given for a model's parameters. Leaving one out can differ from giving its default.</summary>
public sealed class InputSet
{
    private readonly InputTable?[] _tables;

    /// <summary>Starts with nothing given.</summary>
    public InputSet(GeothermalModel model)
    {
        Model = model;
        Values = new double[model.Parameters.Count];
        Array.Fill(Values, double.NaN);
        _tables = new InputTable?[Values.Length];
    }

    private InputSet(InputSet other)
    {
        Model = other.Model;
        Simulator = other.Simulator;
        Baseline = other.Baseline;
        Values = (double[])other.Values.Clone();
        _tables = (InputTable?[])other._tables.Clone();
    }

    /// <summary>The model that these inputs are for.</summary>
    public GeothermalModel Model { get; }

    /// <summary>By slot; NaN where nothing is given. Writing here skips the check of limits.</summary>
    internal double[] Values { get; }

    /// <summary>What computes the case, or part of it, outside the model.</summary>
    internal Simulator? Simulator { get; set; }

    /// <summary>In a priced run, the case as given. Every departure from it pays.</summary>
    internal Baseline? Baseline { get; set; }

    /// <summary>The value given, in the parameter's unit, or null.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter does not allow the value.</exception>
    public double? this[Parameter parameter]
    {
        get => double.IsNaN(Values[SlotOf(parameter)]) ? null : Values[parameter.Slot];
        set
        {
            if (value is double number && !parameter.Allows(number) && !parameter.IsNone(number))
            {
                throw new ArgumentOutOfRangeException(nameof(value), number, $"{parameter.Name} does not allow this value.");
            }

            Values[SlotOf(parameter)] = value ?? double.NaN;
        }
    }

    /// <summary>Whether a number or a table is given.</summary>
    public bool IsGiven(Parameter parameter) => this[parameter] is not null || _tables[parameter.Slot] is not null;

    /// <summary>The list or file given, or null.</summary>
    public InputTable? TableOf(Parameter parameter) => _tables[SlotOf(parameter)];

    /// <summary>Gives a list or a file, or with null takes it away.</summary>
    /// <exception cref="ArgumentException">The table does not have the form that the parameter takes.</exception>
    public void SetTable(Parameter parameter, InputTable? table) => _tables[SlotOf(parameter)] =
        table is not null && TableShape.Fault(parameter, table) is { } fault
            ? throw new ArgumentException($"{parameter.Name} {fault}.", nameof(table))
            : table;

    /// <summary>A copy that can be changed on its own.</summary>
    public InputSet Copy() => new(this);

    internal int SlotOf(Parameter parameter) =>
        parameter.Slot < Values.Length && ReferenceEquals(Model.Catalogue.Parameters[parameter.Slot], parameter)
            ? parameter.Slot
            : throw new ArgumentException($"{parameter.Key} belongs to another model than {Model.Name}.", nameof(parameter));
}

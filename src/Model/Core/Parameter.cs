using System.Runtime.CompilerServices;

namespace Geotherm.Model;

/// <summary>What sort of value a parameter holds.</summary>
public enum ParameterKind
{
    /// <summary>Any number within the limits.</summary>
    Number,

    /// <summary>A whole number.</summary>
    Count,

    /// <summary>One of <see cref="Parameter.Choices"/>, held as its code.</summary>
    Choice,

    /// <summary>False or true, held as 0 or 1.</summary>
    Switch,

    /// <summary>Several numbers, held as an <see cref="InputTable"/> of one column.</summary>
    List,

    /// <summary>A table that users keep in a file, held as an <see cref="InputTable"/>.</summary>
    File,
}

/// <summary>The two kinds of cost. An analysis can move all of one kind together.</summary>
internal enum CostKind
{
    None,
    Capital,
    Operating,
}

/// <summary>The tables that users keep in files, by their columns.</summary>
internal enum FileFormat
{
    /// <summary>Years and °C.</summary>
    TemperatureProfile,

    /// <summary>Category (by its number), year and index.</summary>
    PriceIndexes,

    /// <summary>Any columns, of which one holds the MWh of each hour or day.</summary>
    HeatDemand,

    /// <summary>Any columns, of which one holds the °C of each hour.</summary>
    AirTemperature,

    /// <summary>The columns under <see cref="Parameter.Headings"/>.</summary>
    NamedColumns,

    /// <summary>No table: a program, of which only the path is kept.</summary>
    Program,

    /// <summary>No table: the input of TOUGH2.</summary>
    Tough2Deck,
}

/// <summary>One option of a parameter.</summary>
/// <param name="Code">The number that stands for it, as in GEOPHIRES files.</param>
/// <param name="Key">The word that users may write for it.</param>
public sealed record Choice(int Code, string Key)
{
    /// <summary>Other words that mean this option.</summary>
    internal IReadOnlyList<string> Aliases { get; init; } = [];
}

/// <summary>An input of a model. Readers, validation, help and reports all derive from this one declaration.</summary>
public sealed record Parameter
{
    internal Parameter(string key, string name, ParameterKind kind, string meaning)
    {
        Key = key;
        Name = name;
        Kind = kind;
        Meaning = meaning;
    }

    /// <summary>The short key, such as <c>depth</c>. The same quantity has the same key and unit in every model.</summary>
    public string Key { get; }

    /// <summary>The readable name, which is that of GEOPHIRES files where they have the parameter.</summary>
    public string Name { get; }

    /// <summary>What sort of value it holds.</summary>
    public ParameterKind Kind { get; }

    /// <summary>One line on what it means.</summary>
    public string Meaning { get; }

    /// <summary>The topic under which it is listed.</summary>
    public string Group { get; internal init; } = "";

    /// <summary>Other names that mean this parameter.</summary>
    public IReadOnlyList<string> Aliases { get; internal init; } = [];

    /// <summary>The unit of a bare number; <c>fraction</c> for a share of one, and empty for a count or a factor.</summary>
    public string Unit { get; internal init; } = "";

    /// <summary>The value used when none is given; null where the model derives it or does without it.</summary>
    public double? Default
    {
        get => double.IsNaN(DefaultOrNaN) ? null : DefaultOrNaN;
        internal init => DefaultOrNaN = value ?? double.NaN;
    }

    /// <summary>The least value allowed.</summary>
    public double Min { get; internal init; }

    /// <summary>The greatest value allowed.</summary>
    public double Max { get; internal init; }

    /// <summary>The options of a <see cref="ParameterKind.Choice"/>.</summary>
    public IReadOnlyList<Choice> Choices { get; internal init; } = [];

    /// <summary>When the model reads it, to complete "It is used only ...". Empty if always.</summary>
    public string UsedOnly { get; internal init; } = "";

    /// <summary>The parameter whose value most often decides whether this one is read.</summary>
    internal Parameter? DecidedBy { get; init; }

    /// <summary>The values at which that parameter is not why this one goes unread, where a second condition applies.</summary>
    internal Func<double, bool>? IsMetAt { get; init; }

    /// <summary>A count that some kinds of case may give as 0, although no analysis moves it below its least value.</summary>
    internal bool MayBeNone { get; init; }

    /// <summary>It came after the first release, so a stored study may have given its key to an input of its simulator.</summary>
    internal bool YieldsItsKey { get; init; }

    /// <summary>A second unit that the same number has under some options; a value in it is not converted.</summary>
    internal string? OtherUnit { get; init; }

    /// <summary>A temperature difference, which converts without an offset.</summary>
    internal bool IsDifference { get; init; }

    /// <summary>A setting of the calculation, not a fact about the project, so that no analysis varies it unasked.</summary>
    public bool IsSetting { get; internal init; }

    /// <summary>
    /// The kind of cost of which it sets or scales one item, in proportion. No two that are marked multiply each other.
    /// </summary>
    internal CostKind Scales { get; init; }

    /// <summary>
    /// Its default is looked up by the kind of case, not computed from other quantities, so it can move on its own.
    /// </summary>
    internal bool HasTabledDefault { get; init; }

    /// <summary>What the file of a <see cref="ParameterKind.File"/> holds.</summary>
    internal FileFormat FileFormat { get; init; }

    /// <summary>
    /// The columns that are read of a file of <see cref="FileFormat.NamedColumns"/>, in the order of its table.
    /// </summary>
    internal IReadOnlyList<string> Headings { get; init; } = [];

    internal double DefaultOrNaN { get; private init; } = double.NaN;

    /// <summary>Its place in the catalogue, which alone sets it.</summary>
    internal int Slot { get; set; }

    /// <summary>Whether it is a quantity that can be varied over a range.</summary>
    public bool IsNumeric => Kind is ParameterKind.Number or ParameterKind.Count;

    /// <summary>Whether a value is within the limits, and whole or a listed option where it must be.</summary>
    public bool Allows(double value) => Kind switch
    {
        ParameterKind.Number => value >= Min && value <= Max,
        ParameterKind.Count or ParameterKind.Switch => value >= Min && value <= Max && double.IsInteger(value),
        ParameterKind.Choice => ChoiceOf(value) is not null,
        _ => false,
    };

    /// <summary>The option that a code stands for, if any.</summary>
    public Choice? ChoiceOf(double code)
    {
        for (int i = 0; i < Choices.Count; i++)
        {
            if (Choices[i].Code == code)
            {
                return Choices[i];
            }
        }

        return null;
    }

    /// <summary>Each declaration is its own parameter, whatever its fields.</summary>
    public bool Equals(Parameter? other) => ReferenceEquals(this, other);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    /// <summary>The key.</summary>
    public override string ToString() => Key;

    internal bool IsNone(double value) => MayBeNone && value == 0;

    internal Parameter AsSetting() => this with { IsSetting = true };

    internal Parameter AsDifference() => this with { IsDifference = true };

    internal Parameter AlsoCalled(params string[] aliases) => this with { Aliases = aliases };
}

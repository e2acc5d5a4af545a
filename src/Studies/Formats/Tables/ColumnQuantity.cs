using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Something that a column may hold, known by the units and the words of its heading.</summary>
/// <param name="Units">A unit of each kind that it may have.</param>
/// <param name="Words">The words that name its kind, in lower case.</param>
/// <param name="Symbol">The letter that names it, in its own case.</param>
internal sealed record ColumnQuantity(string[] Units, string[] Words, string Symbol)
{
    public static readonly ColumnQuantity Time = new(
        ["yr"],
        [
            "time", "date", "datetime", "timestamp", "year", "years", "yr", "month", "months", "week", "weeks", "day", "days",
            "hour", "hours", "hr", "minute", "minutes",
        ],
        "t");

    public static readonly ColumnQuantity Temperature = new(["degC"], ["temperature", "temperatures", "temp", "drybulb"], "T");

    public static readonly ColumnQuantity ProducedTemperature = Temperature with
    {
        Sought = ["production", "produced", "producer", "prod", "outlet", "out", "reservoir", "res"],
        Unsought =
        [
            "injection", "injected", "injector", "inj", "inlet", "in", "ambient", "surface", "rock", "drop", "pressure", "pres",
            "p", "flow", "rate", "enthalpy",
        ],
    };

    public static readonly ColumnQuantity AirTemperature = Temperature with
    {
        Sought = ["air", "ambient", "amb", "outdoor", "outside", "out", "dry", "drybulb"],
        Unsought = ["dew", "dewpoint", "wet", "supply", "return", "indoor", "in", "ground", "soil", "humidity", "wind"],
    };

    public static readonly ColumnQuantity HeatDemand = new(
        ["MW", "MWh"], ["demand", "load", "consumption", "heat", "heating"], "Q")
    {
        Sought = ["demand", "load", "consumption"],
        Unsought = ["cooling", "electric", "electrical", "electricity", "price", "cost", "capacity", "supply", "pump", "boiler"],
    };

    /// <summary>By these a unit is known for one even if its prefix is not, as in "PWh" or "kBtu".</summary>
    private static readonly string[] EnergyEndings = ["W", "Wh", "J", "Btu", "BTU", "btu", "Gcal", "Mcal", "toe"];

    /// <summary>What a heading says for its column, the weakest first.</summary>
    public enum Evidence
    {
        Against,
        None,
        Unit,
        Kind,
        Sought,
    }

    /// <summary>The words that single out the one that is wanted among several of its kind.</summary>
    private string[] Sought { get; init; } = [];

    /// <summary>The words that mark its usual neighbours in a table.</summary>
    private string[] Unsought { get; init; } = [];

    /// <summary>
    /// The unit that a heading gives for it: empty for none, and null for one that is unknown or of another kind.
    /// </summary>
    public string? UnitIn(string heading)
    {
        var readings = ColumnHeading.ReadingsOf(heading).ToList();
        if (readings.Find(reading => Fits(reading.Unit)) is { } fitting)
        {
            return fitting.Unit;
        }

        // A heading may be a unit alone, but "C1" or "a1" is a label.
        string whole = readings[^1].Name;
        return Fits(whole) && !whole.Any(char.IsDigit) ? whole
            : readings.Exists(reading => reading.IsBracketed && IsMeantAsUnit(reading.Unit)) ? null
            : ColumnHeading.LooseUnitsIn(heading).FirstOrDefault(Fits, "");
    }

    /// <summary>Whether a heading says that its column holds this kind of quantity.</summary>
    public bool IsNamedBy(string heading) => UnitIn(heading) is { } unit && (IsTelling(unit, heading) || HasWordIn(heading));

    public Evidence EvidenceIn(string heading)
    {
        string? unit = UnitIn(heading);
        string[] words = WordsOfName(heading);
        return unit is null || words.Intersect(Unsought).Any() ? Evidence.Against
            : !IsTelling(unit, heading) && !HasWordIn(heading) ? Evidence.None
            : words.Intersect(Sought).Any() ? Evidence.Sought
            : HasWordIn(heading) ? Evidence.Kind
            : Evidence.Unit;
    }

    /// <summary>
    /// The columns that are likeliest to hold it. A unit alone does not outweigh the usual place, since the heading there may
    /// be in another language.
    /// </summary>
    /// <param name="headings">Of the whole table.</param>
    /// <param name="possible">The columns to choose from.</param>
    /// <param name="usual">The column in which GEOPHIRES-X looks for it.</param>
    public int[] Likeliest(string[] headings, int[] possible, int usual)
    {
        var evidence = possible.ToDictionary(column => column, column => EvidenceIn(headings[column]));
        var best = evidence.Values.DefaultIfEmpty().Max();
        if (best == Evidence.Against && Array.FindAll(possible, column => HasWordIn(headings[column])) is [_] named)
        {
            // So that the message is about the column that was meant.
            return named;
        }

        return Array.FindAll(possible, column =>
            evidence[column] == best || (column == usual && (evidence[column], best) is (Evidence.None, Evidence.Unit)));
    }

    /// <summary>Why a heading's unit does not suit it, as a sentence; null if it does.</summary>
    public string? UnitFault(string heading) =>
        UnitIn(heading) is null ? UnitFault(heading, ColumnHeading.ReadingsOf(heading).First().Unit, Units[0]) : null;

    public static string UnitFault(string heading, string written, string wanted) =>
        $"The column {Typography.Quote(heading)} has a unit that does not fit: {Conversion.Obstacle(written, wanted)}";

    /// <summary>Brackets also hold remarks and labels, as in "demand (incl. losses)", "time (UTC)" or "T (A)".</summary>
    private static bool IsMeantAsUnit(string text) => UnitParser.Parse(text) is not null
        ? text is not ("" or [>= 'A' and <= 'Z'])
        : !text.Contains(' ') && (text.AsSpan().ContainsAny("/^°")
            || Array.Exists(EnergyEndings, ending => text.EndsWith(ending, StringComparison.Ordinal)));

    /// <summary>A lone letter at the end, as in "Well A", need not be a unit.</summary>
    private static bool IsTelling(string unit, string heading) =>
        unit.Length > 1 || (unit.Length == 1 && heading.TrimEnd()[^1] is ')' or ']');

    private bool HasWordIn(string heading) => ColumnHeading.WordsOf(heading).Intersect(Words).Any()
        || Typography.Tidy(heading).Split(' ', '_', '(', '[')[0] is var first && (first == Symbol || IsFused(first));

    /// <summary>"Tprod" and "Tin" are the symbol and a word. In "temperature in the well", "in" is no inlet.</summary>
    private string[] WordsOfName(string heading)
    {
        string name = ColumnHeading.ReadingsOf(heading).FirstOrDefault(reading => Fits(reading.Unit))?.Name ?? heading;
        string[] words = ColumnHeading.WordsOf(name);
        return [.. words.Where((word, i) => word != "in" || i == words.Length - 1)
            .Select(word => IsFused(word) ? word[1..] : word)];
    }

    private bool IsFused(string word) => word.StartsWith(Symbol, StringComparison.OrdinalIgnoreCase)
        && Sought.Concat(Unsought).Contains(word[1..], StringComparer.OrdinalIgnoreCase);

    private bool Fits(string unit) => unit != "" && Array.Exists(Units, wanted => Conversion.Apply(1, unit, wanted) is not null);
}

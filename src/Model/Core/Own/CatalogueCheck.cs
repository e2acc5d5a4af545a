namespace Geotherm.Model;

/// <summary>Finds an author's mistakes in the declarations. The built-in models pass it in a test, not at each start.</summary>
internal static class CatalogueCheck
{
    public static void ThrowIfUnusable(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (!IsKey(name.Replace('-', '_')))
        {
            throw new ArgumentException(
                $"\"{name}\" cannot name a model. Use letters, digits, - and _, with a letter first.", nameof(name));
        }

        if (GeothermalModel.Names.Append(SimulatorModel.OwnName).Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new ArgumentException($"\"{name}\" is the name of a built-in model. Choose another.", nameof(name));
        }
    }

    public static void ThrowIfFaulty(string name, Catalogue catalogue)
    {
        if (Faults(catalogue).Concat(SharedKeys(catalogue)).ToList() is [_, ..] faults)
        {
            throw new InvalidOperationException($"The model {name} cannot be made. {string.Join(" ", faults)}");
        }
    }

    public static IEnumerable<string> Faults(Catalogue catalogue) =>
    [
        .. OfNames("inputs", [.. catalogue.Parameters.Select(parameter => (parameter.Key, parameter.Name))]),
        .. OfNames("outputs", [.. catalogue.Outputs.Select(each => (each.Key, each.PartOf is null ? each.Name : each.Key))]),
        .. OfNames("series", [.. catalogue.SeriesOutputs.Select(series => (series.Key, NameWithUnit(series)))]),
        .. catalogue.SeriesOutputs.Where(series => series.Key == "time" || series.Key.EndsWith("_time", StringComparison.Ordinal))
            .Select(series => $"The series {series.Key} has a key that stands for times in the results. Give it another."),
        .. catalogue.Parameters.Select(Of).OfType<string>(),
        .. catalogue.DesignRanges.Select(range => Of(range, catalogue)).OfType<string>(),
        .. catalogue.CostItems.Where(item => !catalogue.Contributors.Contains(item.Contributor))
            .Select(item => $"{item} counts under {item.Contributor}, a contributor of another catalogue."),
        .. catalogue.Findings.Select(Of).OfType<string>(),
        .. catalogue.Guards.Select(Of).OfType<string>(),
        .. catalogue.Outputs.Exists(output => output.IsLevelizedCost)
            ? Array.Empty<string>()
            : ["It has no cost to minimize: declare one with LevelizedCost."],
    ];

    // A power and its yearly sum may share a name, since each unit has a plot of its own.
    private static string NameWithUnit(SeriesOutput series) =>
        string.IsNullOrWhiteSpace(series.Name) ? "" : Figures.WithUnit(series.Name, series.Unit == "" ? "" : $"({series.Unit})");

    // A table of samples has a column for each, headed by the key alone.
    private static IEnumerable<string> SharedKeys(Catalogue catalogue)
    {
        var inputs = catalogue.Parameters.Select(parameter => parameter.Key);
        var outputs = catalogue.Outputs.Select(output => output.Key);
        return
        [
            .. inputs.Intersect(outputs, StringComparer.OrdinalIgnoreCase)
                .Select(key => $"\"{key}\" is the key of both an input and an output."),
            .. inputs.Concat(outputs).Intersect(["sample", "status", "reason"], StringComparer.OrdinalIgnoreCase)
                .Select(key => $"\"{key}\" already heads a column in tables of results. Choose another key."),
        ];
    }

    private static IEnumerable<string> OfNames(string kind, (string Key, string Name)[] declared)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, name) in declared)
        {
            if (!IsKey(key))
            {
                yield return $"\"{key}\" cannot be a key. Use letters, digits and _, with a letter first.";
            }
            else if (string.IsNullOrWhiteSpace(name))
            {
                yield return $"{key} has no name.";
            }
            else if (!taken.Add(key))
            {
                yield return $"Two {kind} are called \"{key}\".";
            }
            else if (!name.Equals(key, StringComparison.OrdinalIgnoreCase) && !taken.Add(name))
            {
                yield return $"Two {kind} are called \"{name}\".";
            }
        }
    }

    private static string? Of(Parameter parameter)
    {
        var (key, choices) = (parameter.Key, parameter.Choices);
        string limits = Spell(parameter.Min, parameter.Max);
        return parameter switch
        {
            _ when !double.IsFinite(parameter.Max - parameter.Min) || parameter.Min > parameter.Max =>
                $"The limits of {key} are {limits}, but must be finite, with the lower first.",
            { Kind: ParameterKind.Count } when !IsInt(parameter.Min) || !IsInt(parameter.Max) =>
                $"The limits of {key} are {limits}, but those of a count must be whole numbers that fit an int.",
            _ when choices.Any(choice => string.IsNullOrWhiteSpace(choice.Key)) => $"An option of {key} has no word.",
            _ when choices.DistinctBy(choice => choice.Code).Count() < choices.Count => $"Two options of {key} share a code.",
            _ when choices.DistinctBy(choice => choice.Key, StringComparer.OrdinalIgnoreCase).Count() < choices.Count =>
                $"Two options of {key} share a word.",
            { Default: double code, Kind: ParameterKind.Choice } when !parameter.Allows(code) =>
                $"The default of {key} is {Figures.Exact(code)}, which is not the code of an option.",
            { Default: double value } when !parameter.Allows(value) =>
                $"The default of {key} is {Figures.Exact(value)}, outside its limits of {limits}.",
            _ => null,
        };
    }

    private static string? Of(DesignRange range, Catalogue catalogue) => range.Parameter switch
    {
        var parameter when !catalogue.Parameters.Contains(parameter) =>
            $"The design variable {parameter} belongs to another catalogue.",
        { IsNumeric: false } parameter => $"{parameter} cannot be a design variable, as it is neither a number nor a count.",
        var parameter when !ReferenceEquals(catalogue.DesignRanges.Find(each => each.Parameter == parameter), range) =>
            $"{parameter} is made a design variable twice.",
        var parameter when !(range.Low < range.High && parameter.Allows(range.Low) && parameter.Allows(range.High)) =>
            $"The usual range of {parameter} is {Spell(range.Low, range.High)}, but must rise between values that it allows "
                + $"({Spell(parameter.Min, parameter.Max)}).",
        _ => null,
    };

    private static string? Of(Finding finding)
    {
        try
        {
            _ = finding.Describe(0, 0);
            return string.IsNullOrWhiteSpace(finding.Summary) ? "A finding has no summary." : null;
        }
        catch (FormatException)
        {
            return $"The details of \"{finding.Summary}\" may hold only {{0}} and {{1}} in braces.";
        }
    }

    private static string? Of(Guard guard) =>
        guard.Low < guard.High && (double.IsFinite(guard.Low) || double.IsFinite(guard.High))
            ? null
            : $"The guard on {guard.Quantity} runs from {Spell(guard.Low, guard.High)}, but must rise and have a finite end.";

    private static bool IsKey(string? key) =>
        key is [var first, ..] && char.IsAsciiLetter(first) && key.All(c => char.IsAsciiLetterOrDigit(c) || c == '_');

    private static bool IsInt(double value) => double.IsInteger(value) && Math.Abs(value) <= int.MaxValue;

    private static string Spell(double low, double high) => $"{Figures.Exact(low)} to {Figures.Exact(high)}";
}

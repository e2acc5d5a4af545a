namespace Geotherm.Model;

/// <summary>Parameters that are in no catalogue yet, so that a model can mark them further before it adds them.</summary>
internal static class NewParameter
{
    public const string Fraction = Catalogue.Fraction;

    /// <summary>A quantity. <paramref name="byDefault"/> is null where the model derives it.</summary>
    public static Parameter Number(string key, string name, string unit, double? byDefault, Limits limits, string meaning) =>
        new(key, name, ParameterKind.Number, meaning) { Unit = unit, Default = byDefault, Min = limits.Min, Max = limits.Max };

    /// <summary>A quantity whose default is looked up by the kind of case.</summary>
    public static Parameter Tabled(string key, string name, string unit, Limits limits, string meaning) =>
        Number(key, name, unit, byDefault: null, limits, meaning) with { HasTabledDefault = true };

    public static Parameter Count(string key, string name, string unit, int? byDefault, Limits limits, string meaning) =>
        new(key, name, ParameterKind.Count, meaning) { Unit = unit, Default = byDefault, Min = limits.Min, Max = limits.Max };

    public static Parameter Switch(string key, string name, bool? byDefault, string meaning) =>
        new(key, name, ParameterKind.Switch, meaning) { Default = byDefault is bool on ? (on ? 1 : 0) : null, Max = 1 };

    /// <summary>One of several options, listed in the order of their codes.</summary>
    public static Parameter OneOf(string key, string name, int? byDefault, string meaning, params Choice[] choices) =>
        new(key, name, ParameterKind.Choice, meaning)
        {
            Default = byDefault,
            Choices = choices,
            Min = choices[0].Code,
            Max = choices[^1].Code,
        };
}

/// <summary>When a parameter is read, in words that complete "It is used only ...", and the parameter that decides it.</summary>
internal sealed record When(string Text, Parameter? DecidedBy = null, Func<double, bool>? IsMetAt = null);

using System.Runtime.CompilerServices;

namespace Geotherm.Model;

/// <summary>Collects the declarations of one model and gives each its slot.</summary>
internal sealed class Catalogue
{
    public const string Fraction = "fraction";

    public List<Parameter> Parameters { get; } = [];

    public List<Output> Outputs { get; } = [];

    public List<Finding> Findings { get; } = [];

    public List<Guard> Guards { get; } = [];

    /// <summary>A quantity. <paramref name="standard"/> is its default, or null where the model derives it.</summary>
    public static Parameter Number(
        string key, string name, string unit, double? standard, double min, double max, string meaning) =>
        new(key, name, ParameterKind.Number, meaning) { Unit = unit, Default = standard, Min = min, Max = max };

    /// <summary>A quantity whose default is looked up by the kind of case.</summary>
    public static Parameter Tabled(string key, string name, string unit, double min, double max, string meaning) =>
        Number(key, name, unit, null, min, max, meaning) with { HasTabledDefault = true };

    public static Parameter Count(string key, string name, string unit, int? standard, int min, int max, string meaning) =>
        new(key, name, ParameterKind.Count, meaning) { Unit = unit, Default = standard, Min = min, Max = max };

    public static Parameter Switch(string key, string name, bool? standard, string meaning) =>
        new(key, name, ParameterKind.Switch, meaning) { Default = standard is bool on ? (on ? 1 : 0) : null, Max = 1 };

    /// <summary>One of several options, listed in the order of their codes.</summary>
    public static Parameter OneOf(string key, string name, int? standard, string meaning, params Choice[] choices) =>
        new(key, name, ParameterKind.Choice, meaning)
        {
            Default = standard,
            Choices = choices,
            Min = choices[0].Code,
            Max = choices[^1].Code,
        };

    public Parameter Add(string group, Parameter parameter, When? when = null)
    {
        Parameters.Add(
            parameter with
            {
                Group = group,
                Slot = Parameters.Count,
                UsedOnly = when?.Text ?? "",
                DecidedBy = when?.DecidedBy,
                IsMetAt = when?.IsMetAt,
            });
        return Parameters[^1];
    }

    public Output Output(string key, string name, string unit, Detail detail = Detail.Cost, params string[] aliases) =>
        Add(new Output(key, name, unit) { Slot = Outputs.Count, Detail = detail, Aliases = aliases });

    /// <summary>A measure of return that some designs lack.</summary>
    public Output OptionalOutput(string key, string name, string unit, params string[] aliases) => Add(
        new Output(key, name, unit) { Slot = Outputs.Count, Detail = Detail.AllOutputs, MayBeMissing = true, Aliases = aliases });

    public Output MinorOutput(string key, string name, string unit, params string[] aliases) =>
        Add(new Output(key, name, unit) { Slot = Outputs.Count, Detail = Detail.AllOutputs, IsMinor = true, Aliases = aliases });

    public Output LevelizedCost(string key, string name, string unit, params string[] aliases) =>
        Add(new Output(key, name, unit) { Slot = Outputs.Count, IsLevelizedCost = true, Aliases = aliases });

    /// <summary>One contributor to a levelized cost, under a key such as <c>lcoe_wells</c>.</summary>
    public Output PartOf(Output whole, string key, string name) =>
        Add(new Output($"{whole.Key}_{key}", name, whole.Unit)
        {
            Slot = Outputs.Count,
            Detail = Detail.AllOutputs,
            PartOf = whole,
        });

    public Finding Finding(FindingKind kind, string summary, string details = "", Parameter? about = null)
    {
        Findings.Add(new Finding(kind, summary, details, Findings.Count) { About = about });
        return Findings[^1];
    }

    /// <summary>A finding of another model that holds for this one too.</summary>
    public Finding Like(Finding declared) => Finding(declared.Kind, declared.Summary, declared.Details);

    /// <summary>This catalogue, once the static classes that add to it have done so.</summary>
    public Catalogue After(params Type[] declarers)
    {
        Array.ForEach(declarers, declarer => RuntimeHelpers.RunClassConstructor(declarer.TypeHandle));
        return this;
    }

    /// <summary>A catalogue to add to, in which these parameters keep their slots.</summary>
    public Catalogue CopyOfParameters()
    {
        var copy = new Catalogue();
        copy.Parameters.AddRange(Parameters);
        return copy;
    }

    /// <summary>A catalogue to add to, in which all these declarations keep their slots.</summary>
    public Catalogue Copy()
    {
        var copy = CopyOfParameters();
        copy.Outputs.AddRange(Outputs);
        copy.Findings.AddRange(Findings);
        copy.Guards.AddRange(Guards);
        return copy;
    }

    public Guard Add(Guard guard)
    {
        Guards.Add(guard with { Slot = Guards.Count });
        return Guards[^1];
    }

    private Output Add(Output output)
    {
        Outputs.Add(output);
        return output;
    }
}

/// <summary>When a parameter is read, in words that complete "It is used only ...", and the parameter that decides it.</summary>
internal sealed record When(string Text, Parameter? DecidedBy = null, Func<double, bool>? IsMetAt = null);

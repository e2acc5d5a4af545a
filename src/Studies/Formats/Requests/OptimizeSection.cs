using Geotherm.Studies.Analyses;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[optimize]</c>.</summary>
internal static class OptimizeSection
{
    private const string Name = Optimization.SectionName;

    // Spellings that people bring from other tools, with case and punctuation dropped.
    private static readonly Dictionary<string, string> MethodAliases = new()
    {
        ["cma"] = "cma-es",
        ["de"] = "differential-evolution",
        ["bayes"] = "bayesian",
        ["bo"] = "bayesian",
        ["nm"] = "nelder-mead",
        ["bfgsb"] = "bfgs",
        ["lbfgsb"] = "bfgs",
        ["nsga2"] = "nsga-ii",
    };

    public static Usage Describe() => new(
        "Find the best design.",
        "studies/egs.txt --vary depth=2:5 --vary flow=30:120 --subject-to \"net_power>=15\"",
        [
            Goal(FlagForm.List, "minimize", "The output to make least, or mean(OUT) or p90(OUT); by default the levelized cost"),
            Goal(FlagForm.List, "maximize", "The output to make greatest"),
            Variables("A design variable, or NAME=OPTION:OPTION:...; by default the model's own")
                with { Split = limits => limits.Split([':', '|'], StringSplitOptions.TrimEntries) },
            Flag.List(Name, "subject_to", "OUT>=VALUE", "A constraint on an output, with >= or <="),
            Flag.Value(Name, "method", "NAME", $"One of {string.Join(", ", DesignSolver.MethodNames)}"),
            Flag.Value(Name, "budget", "EVALUATIONS", "The most designs to try"),
            UncertainText.FlagOf("--uncertain", "An uncertain input, for mean(OUT) and percentiles"),
            Flag.Value(Name, "samples", "N", "The samples that each design meets, for mean(OUT) and percentiles (default 256)"),
            Flag.Switch(Name, "allow_extrapolation", "Let the search leave the ranges in which the model can be trusted"),
        ]);

    /// <summary>A flag that names an objective, in place of all those of the file.</summary>
    public static Flag Goal(FlagForm form, string key, string help) =>
        new(form, Name, key, "OUT", help) { Drops = ["minimize", "maximize"] };

    /// <summary>The flag that names the design variables, in place of those of the file.</summary>
    public static Flag Variables(string help) =>
        Flag.Pairs("--vary", DesignText.SectionName, "NAME=LOW:HIGH", help) with { ReplacesSection = true };

    public static OptimizationRequest Read(Section section, Basis basis)
    {
        var (model, diagnostics) = (basis.Case.Model, section.Diagnostics);
        return new()
        {
            Objectives = [.. ObjectivesUnder("minimize"), .. ObjectivesUnder("maximize")],
            Constraints = section.Each("subject_to", text => DesignText.ReadConstraint(model, text, diagnostics)),
            Method = ReadMethod(section),
            Budget = section.Whole(OptimizationRequest.BudgetLimits),
            AllowExtrapolation = section.IsOn("allow_extrapolation"),
            Samples = (int?)section.Whole(OptimizationRequest.SampleLimits),
        };

        IEnumerable<Objective> ObjectivesUnder(string key) =>
            section.Each(key, name => DesignText.ReadMeasure(model, name, highIsBad: key == "minimize", diagnostics))
                .Select(measure => new Objective(measure));
    }

    private static SearchMethod ReadMethod(Section section)
    {
        if (section.Text("method") is not var (text, at))
        {
            return SearchMethod.Auto;
        }

        var names = DesignSolver.MethodNames;
        int place = names.Select(Bare).ToList().IndexOf(Bare(MethodAliases.GetValueOrDefault(Bare(text), text)));
        if (place < 0)
        {
            section.Diagnostics.Error(BadValue, at, $"method is \"{text}\", but must be one of {string.Join(", ", names)}.");
        }

        return (SearchMethod)Math.Max(place, 0);
    }

    private static string Bare(string word) => string.Concat(word.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}

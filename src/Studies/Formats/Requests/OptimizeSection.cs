using Geotherm.Studies.Analyses;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[optimize]</c>.</summary>
internal static class OptimizeSection
{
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

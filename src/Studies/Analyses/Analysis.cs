using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies;

/// <summary>
/// One kind of question about a study. Its constructor reads its section and reports faults there, so that a study with several
/// analyses fails before any of them has run.
/// </summary>
internal abstract class Analysis(Study study, string name)
{
    private static readonly Kind[] Kinds =
    [
        new(Optimization.SectionName, study => new Optimization(study)),
        new(Tornado.SectionName, study => new Tornado(study)),
        new(Sweep.SectionName, study => new Sweep(study)),
        new(BreakevenAnalysis.SectionName, study => new BreakevenAnalysis(study)),
        new(MonteCarlo.SectionName, study => new MonteCarlo(study)),
        new(Sobol.SectionName, study => new Sobol(study)),
        new(Morris.SectionName, study => new Morris(study)),
        new(SupplyAnalysis.SectionName, study => new SupplyAnalysis(study)),
    ];

    /// <summary>The names of the sections and of the commands, in the order in which a study runs them.</summary>
    public static IEnumerable<string> Names => Kinds.Select(kind => kind.Name);

    public string Name => name;

    /// <summary>The files that it reads only when it runs.</summary>
    public virtual IEnumerable<string> LaterFiles => [];

    /// <summary>About how many bytes its tables take as CSV, where that is large and known in advance.</summary>
    public virtual long TableBytes => 0;

    /// <summary>Why its work cannot be dealt out to shards, as a clause; null if it can.</summary>
    public virtual string? WhyIndivisible => "it is one search, whose every step depends on the one before";

    protected Study Study => study;

    protected Section Settings { get; } = study.Sections[name];

    public static Analysis Create(string name, Study study) => Kinds.First(kind => kind.Name == name).Create(study);

    public abstract AnalysisResult Run(RunOptions options);

    /// <summary>Reads the key <c>at</c>: whether to analyse the case as given, or its best design.</summary>
    protected bool ReadAtOptimum() => Settings.OneOf("at", "start", "optimum") == "optimum";

    /// <summary>The case that the analysis varies.</summary>
    /// <exception cref="InputException">Its inputs contradict each other.</exception>
    protected CaseResult BaseCase(bool atOptimum, RunOptions options)
    {
        if (!atOptimum)
        {
            return study.Simulate().UnlessInputError();
        }

        var optimum = study.Optimize(options);
        return optimum.Best ?? throw new InputException(
            Settings.At, $"[{name}] is to run at the optimum, but the optimization has none: {optimum.Reason}");
    }

    private sealed record Kind(string Name, Func<Study, Analysis> Create);
}

/// <summary>What every analysis reports.</summary>
public abstract class AnalysisResult
{
    private protected AnalysisResult(Study study) => Study = study;

    /// <summary>Whether the analysis has an answer.</summary>
    public Status Status { get; internal init; }

    /// <summary>Why it has none.</summary>
    public string? Reason { get; internal init; }

    /// <summary>What the user should know before relying on it, from the reading of the files onwards.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal Study Study { get; }
}

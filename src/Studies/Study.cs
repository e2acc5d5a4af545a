using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;
using Geotherm.Studies.Runs;

namespace Geotherm.Studies;

/// <summary>
/// A case and the analyses to run on it, with every name and unit resolved. Make one with <see cref="StudyBuilder"/>. An
/// analysis that the study does not describe runs with its defaults.
/// </summary>
/// <remarks>An analysis throws <see cref="InputException"/> when what it is asked makes no sense for the case.</remarks>
public sealed class Study
{
    private readonly Dictionary<AnalysisKind, Analysis?> _analyses = new(ReferenceEqualityComparer.Instance);
    private OptimizationRequest? _optimization;

    /// <summary>Faults go to the diagnostics of the case.</summary>
    internal Study(Case start, Sections sections)
    {
        var found = start.Context.Found;
        var design = DesignText.ReadVariables(start.Inputs, sections[DesignText.SectionName]);
        start.CheckVaried(design.Select(variable => variable.Input), found);
        Sections = sections;
        Basis = new(start, design, UncertainText.Read(start.Model, sections), ReadOptimization);
        var kinds = AnalysisKind.All.Where(kind => sections.Describes(kind.Name));
        Described = [.. kinds.Select(kind => Prepare(kind, found)).OfType<Analysis>()];
    }

    /// <summary>The model.</summary>
    public GeothermalModel Model => Case.Model;

    /// <summary>The case as it is given, from which an <see cref="ObjectiveFunction"/> or a design problem is made.</summary>
    public Case Case => Basis.Case;

    /// <summary>The seed of every random choice. It is 1 unless the study gives another.</summary>
    public long Seed => Context.Seed;

    /// <summary>The title that it gives, or else the name of its file or model.</summary>
    public string Title => Context.Title;

    /// <summary>The warnings from reading it.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Context.Found.Warnings;

    internal Basis Basis { get; }

    internal CaseContext Context => Case.Context;

    internal Sections Sections { get; }

    /// <summary>The analyses that have a section in the study.</summary>
    internal IReadOnlyList<Analysis> Described { get; }

    /// <summary>Those, or else the simulation of the case.</summary>
    internal IReadOnlyList<Analysis> ToRun => Described.Count > 0 ? Described : [Prepare(new SimulationRequest())];

    internal RecordedStudy Recorded => new(Case, Sections.Settings);

    /// <summary>Reads a GEOPHIRES input file or a study file as it is.</summary>
    /// <exception cref="InputException">It lists every fault found.</exception>
    public static Study Load(string file) => new StudyBuilder(file).Build();

    /// <summary>The input of the model with that key, name or alias.</summary>
    /// <exception cref="InputException">There is none. It names the nearest.</exception>
    public Parameter Input(string name) => Checked(found => Names.FindParameter(Model, name, new(nameof(Input)), found)!);

    /// <summary>The output of the model with that key or name.</summary>
    /// <exception cref="InputException">There is none. It names the nearest.</exception>
    public Output Output(string name) => Checked(found => Names.FindOutput(Model, name, new(nameof(Output)), found)!);

    /// <summary>Evaluates the case as it is given.</summary>
    public CaseResult Simulate() => Case.Evaluate();

    /// <summary>Answers a request about the case.</summary>
    public TResult Run<TResult>(AnalysisRequest<TResult> request, RunOptions? options = null)
        where TResult : AnalysisResult => (TResult)Prepare(request).Run(options ?? new RunOptions());

    /// <summary>The request that the study's own section makes, to change with <c>with</c> and then to run.</summary>
    /// <exception cref="InputException">The study has no such section, and the analysis has no defaults.</exception>
    public TRequest RequestOf<TRequest>()
        where TRequest : AnalysisRequest =>
            Checked(found => (TRequest?)KindOf<TRequest>().Read(Sections.ReportingTo(found), Basis))!;

    /// <summary>The design problem that a request poses, or else the study, to search by a method of your own.</summary>
    public DesignProblem Pose(OptimizationRequest? request = null) =>
        ((Optimization)(request is null ? AnalysisOf(KindOf<OptimizationRequest>()) : Prepare(request)))
            .ProblemFor(Simulate().UnlessInputError());

    /// <summary>Finds the best design.</summary>
    public OptimizationResult Optimize(RunOptions? options = null) => RunOwn<OptimizationRequest, OptimizationResult>(options);

    /// <summary>Moves one input at a time.</summary>
    public TornadoResult Tornado(RunOptions? options = null) => RunOwn<TornadoRequest, TornadoResult>(options);

    /// <summary>Evaluates a grid of input values.</summary>
    public SweepResult Sweep(RunOptions? options = null) => RunOwn<SweepRequest, SweepResult>(options);

    /// <summary>Draws the uncertain inputs at random.</summary>
    public MonteCarloResult MonteCarlo(RunOptions? options = null) => RunOwn<MonteCarloRequest, MonteCarloResult>(options);

    /// <summary>Shares out the variance of each output among the uncertain inputs.</summary>
    public SobolResult Sobol(RunOptions? options = null) => RunOwn<SobolRequest, SobolResult>(options);

    /// <summary>Screens the uncertain inputs by their elementary effects.</summary>
    public MorrisResult Morris(RunOptions? options = null) => RunOwn<MorrisRequest, MorrisResult>(options);

    /// <summary>Finds the value of one input at which an output meets a target, as the section <c>breakeven</c> asks.</summary>
    public BreakevenResult Breakeven(RunOptions? options = null) => RunOwn<BreakevenRequest, BreakevenResult>(options);

    /// <summary>Ranks by cost the sites of the table that the section <c>supply</c> names.</summary>
    public SupplyResult Supply(RunOptions? options = null) => RunOwn<SupplyRequest, SupplyResult>(options);

    /// <summary>Runs every analysis that the study describes. With none, it simulates the case.</summary>
    public IReadOnlyList<AnalysisResult> RunAll(RunOptions? options = null) =>
        Described.Count > 0 ? [.. Described.Select(analysis => analysis.Run(options ?? new RunOptions()))] : [Simulate()];

    /// <summary>The analysis of a section, with its defaults if the study has no such section.</summary>
    internal Analysis AnalysisOf(AnalysisKind kind) =>
        _analyses.GetValueOrDefault(kind) ?? Checked(found => Prepare(kind, found))!;

    internal Analysis Prepare(AnalysisRequest request) => Checked(found =>
    {
        var analysis = request.Prepare(Basis, found);
        if (Context.RefusesWarnings && analysis.Basis != Basis && !found.HasErrors)
        {
            StrictCheck.Run(analysis.Basis, found);
        }

        if (found.HasErrors || found.Warnings.Count == 0)
        {
            return analysis;
        }

        // The request's own warnings go into its result, and into no other.
        Context.RefuseIfStrict(found);
        var all = new Diagnostics();
        Array.ForEach([.. Context.Found.Warnings, .. found.Warnings], all.Add);
        return request.Prepare(Basis.With(start: Case.With(Context with { Found = all })), new Diagnostics());
    });

    private static AnalysisKind KindOf<TRequest>() =>
        AnalysisKind.All.FirstOrDefault(kind => kind.RequestType == typeof(TRequest))
        ?? throw new ArgumentException($"No section of a study makes a {typeof(TRequest).Name}.");

    private TResult RunOwn<TRequest, TResult>(RunOptions? options)
        where TRequest : AnalysisRequest<TResult>
        where TResult : AnalysisResult => (TResult)AnalysisOf(KindOf<TRequest>()).Run(options ?? new RunOptions());

    private OptimizationRequest ReadOptimization() =>
        _optimization ??= (OptimizationRequest)KindOf<OptimizationRequest>().Read(Sections, Basis)!;

    private Analysis? Prepare(AnalysisKind kind, Diagnostics found)
    {
        var analysis = kind.RequestType == typeof(OptimizationRequest)
            ? Basis.OptimizationChecked(found)
            : kind.Read(Sections.ReportingTo(found), Basis)?.Prepare(Basis, found);
        _analyses[kind] = found.HasErrors ? null : analysis;
        return analysis;
    }

    /// <summary>Does something that may find faults after the study was built, and throws them.</summary>
    private T Checked<T>(Func<Diagnostics, T> work)
    {
        var found = new Diagnostics();
        var made = work(found);
        if (found.HasErrors)
        {
            throw new InputException([.. Context.Found.Warnings, .. found.All]);
        }

        return made;
    }
}

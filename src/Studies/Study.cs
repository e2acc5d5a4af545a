using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;
using Geotherm.Studies.Simulators;

namespace Geotherm.Studies;

/// <summary>
/// A case and the analyses to run on it, with every name and unit resolved. Make one with <see cref="StudyBuilder"/>. An
/// analysis that the study does not describe runs with its defaults.
/// </summary>
/// <remarks>An analysis throws <see cref="InputException"/> when what it is asked makes no sense for the case.</remarks>
public sealed class Study
{
    private readonly Dictionary<string, Analysis> _analyses = [];
    private readonly List<NamedOutput> _outputs = [];
    private CaseResult? _start;

    internal Study(string? file, Case start, Sections sections, Diagnostics diagnostics)
    {
        File = file;
        Case = start;
        Sections = sections;
        Diagnostics = diagnostics;
        var top = sections[""];
        Title = top.Text("title")?.Text ?? Path.GetFileName(file)
            ?? $"{Model.Name} {(Model.Parameters.Any(start.Inputs.IsGiven) ? "case" : "defaults")}";
        Seed = top.Whole("seed", 0, long.MaxValue) ?? 1;
        IsStrict = top.IsOn("strict");
        foreach (var (name, at) in top.List("outputs"))
        {
            if (Names.FindOutput(Model, name, at, diagnostics) is { } output)
            {
                _outputs.Add(new(output, at));
            }
        }

        Ties = TieReader.Read(start, sections, diagnostics);
        Design = DesignVariable.ReadAll(start.Inputs, sections["design"]);
        RejectTied(Design.Select(variable => variable.Input));
        Uncertain = UncertainInputs.Read(Model, sections);
        Described = [.. Analysis.Names.Where(sections.Describes).Select(AnalysisNamed)];
    }

    /// <summary>The model.</summary>
    public GeothermalModel Model => Case.Inputs.Model;

    /// <summary>The seed of every random choice. It is 1 unless the study gives another.</summary>
    public long Seed { get; }

    internal string? File { get; }

    internal string Title { get; }

    /// <summary>Whether a warning about the input is an error.</summary>
    internal bool IsStrict { get; }

    /// <summary>See <see cref="StudyBuilder.WasAccepted"/>.</summary>
    internal bool WasAccepted { get; init; }

    internal bool RefusesWarnings => IsStrict && !WasAccepted;

    /// <summary>The inputs, and where each was given.</summary>
    internal Case Case { get; }

    internal Sections Sections { get; }

    /// <summary>The runs of the program that computes the case, if one does.</summary>
    internal OutsideRuns? Runs => (Case.Inputs.Simulator as ProgramSimulator)?.Runs;

    /// <summary>Whether an evaluation is dear, so that an analysis asks for as few as it can.</summary>
    internal bool IsSlow => Case.Inputs.Simulator is ProgramSimulator { IsSlow: true };

    /// <summary>Holds the warnings from reading. An analysis adds to it only while it reads its settings.</summary>
    internal Diagnostics Diagnostics { get; }

    /// <summary>The inputs that follow others.</summary>
    internal TieSet Ties { get; }

    /// <summary>What the developer may choose; empty if the study does not say.</summary>
    internal IReadOnlyList<DesignVariable> Design { get; }

    /// <summary>What nature and markets choose; empty if the study does not say.</summary>
    internal UncertainInputs Uncertain { get; }

    /// <summary>The analyses that have a section in the study.</summary>
    internal IReadOnlyList<Analysis> Described { get; }

    /// <summary>The outputs that the user asked for, if any.</summary>
    internal IEnumerable<Output> NamedOutputs => _outputs.Select(named => named.Output).Distinct();

    /// <summary>Reads a GEOPHIRES input file or a study file as it is.</summary>
    /// <exception cref="InputException">It lists every fault found.</exception>
    public static Study Load(string file) => new StudyBuilder(file).Build();

    /// <summary>Evaluates the case as it is given.</summary>
    public CaseResult Simulate() => _start ??= new CaseResult(this, Case);

    /// <summary>Finds the best design.</summary>
    public OptimizationResult Optimize(RunOptions? options = null) => Run<OptimizationResult>(Optimization.SectionName, options);

    /// <summary>Moves one input at a time.</summary>
    public TornadoResult Tornado(RunOptions? options = null) => Run<TornadoResult>(Analyses.Tornado.SectionName, options);

    /// <summary>Evaluates a grid of input values.</summary>
    public SweepResult Sweep(RunOptions? options = null) => Run<SweepResult>(Analyses.Sweep.SectionName, options);

    /// <summary>Draws the uncertain inputs at random.</summary>
    public MonteCarloResult MonteCarlo(RunOptions? options = null) =>
        Run<MonteCarloResult>(Analyses.MonteCarlo.SectionName, options);

    /// <summary>Shares out the variance of each output among the uncertain inputs.</summary>
    public SobolResult Sobol(RunOptions? options = null) => Run<SobolResult>(Analyses.Sobol.SectionName, options);

    /// <summary>Screens the uncertain inputs by their elementary effects.</summary>
    public MorrisResult Morris(RunOptions? options = null) => Run<MorrisResult>(Analyses.Morris.SectionName, options);

    /// <summary>Finds the value of one input at which an output meets a target, as the section <c>breakeven</c> asks.</summary>
    public BreakevenResult Breakeven(RunOptions? options = null) => Run<BreakevenResult>(BreakevenAnalysis.SectionName, options);

    /// <summary>Ranks by cost the sites of the table that the section <c>supply</c> names.</summary>
    public SupplyResult Supply(RunOptions? options = null) => Run<SupplyResult>(SupplyAnalysis.SectionName, options);

    /// <summary>Runs every analysis that the study describes. With none, it simulates the case.</summary>
    public IReadOnlyList<AnalysisResult> RunAll(RunOptions? options = null) =>
        Described.Count > 0 ? [.. Described.Select(analysis => Run(analysis, options ?? new RunOptions()))] : [Simulate()];

    /// <summary>Whether an input follows others. An analysis that chooses its own inputs leaves such a one out.</summary>
    internal bool IsTied(Parameter parameter) => Ties.Of(parameter) is not null;

    /// <summary>Reports each input that the user asks to vary although it is tied.</summary>
    internal void RejectTied(IEnumerable<StudyInput> varied)
    {
        foreach (var input in varied)
        {
            if (Ties.Conflict(input.Parameter) is { } conflict)
            {
                Diagnostics.Error(input.At, conflict);
            }
        }
    }

    /// <summary>Ends a strict run if there are warnings, all of which must be about the input.</summary>
    internal void RefuseIfStrict(Diagnostics found)
    {
        if (RefusesWarnings)
        {
            found.Escalate();
            found.ThrowIfErrors();
        }
    }

    /// <summary>A warning about the input that only an analysis can find. It ends a strict run.</summary>
    internal void Doubt(Diagnostics found, Location? at, string text)
    {
        var own = RefusesWarnings ? new Diagnostics() : found;
        own.Warn(at, text);
        RefuseIfStrict(own);
    }

    /// <summary>Runs an analysis, so that a refusal carries the warnings from reading.</summary>
    internal AnalysisResult Run(Analysis analysis, RunOptions options)
    {
        Runs?.Cancellation = options.Cancellation;
        try
        {
            return analysis.Run(options with { Analysis = analysis.Name });
        }
        catch (InputException fault)
        {
            throw fault.After(Diagnostics.Warnings);
        }
        finally
        {
            Runs?.Cancellation = default;
        }
    }

    internal Analysis AnalysisNamed(string name) =>
        _analyses.TryGetValue(name, out var analysis) ? analysis : _analyses[name] = Analysis.Create(name, this);

    /// <summary>The outputs to analyse: those asked for, or else the levelized cost.</summary>
    internal IReadOnlyList<Output> OutputsOf(CaseResult result)
    {
        foreach (var (output, at) in _outputs)
        {
            result.Require(output, at);
        }

        return _outputs.Count > 0 ? [.. NamedOutputs] : [Model.LevelizedCostOf(result.Inputs)];
    }

    private T Run<T>(string name, RunOptions? options)
        where T : AnalysisResult => (T)Run(AnalysisNamed(name), options ?? new RunOptions());

    private sealed record NamedOutput(Output Output, Location At);
}

using Geotherm.Model;
using Geotherm.Reports.Output;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>What is to be run: a command as it was typed, the record of one, or a program's own study.</summary>
internal sealed class RunPlan(Invocation typed)
{
    private readonly StudyBuilder? _own;
    private readonly Func<Study, IReadOnlyList<AnalysisRequest>>? _requests;
    private CancellationToken? _permission;

    public RunPlan(StoredRun stored)
        : this(stored.Typed) => Stored = stored;

    public RunPlan(StudyBuilder own, Func<Study, IReadOnlyList<AnalysisRequest>>? requests)
        : this(new Invocation(Invocation.Run, [], own.Given.File is { } file ? [file] : [])
        {
            IsOfLibrary = true,
            Model = own.OwnModel is { } model && GeothermalModel.Find(model.Name) == model ? model.Name : null,
            Settings = [.. own.Given.Overrides],
        }) => (_own, _requests) = (own, requests);

    public Invocation Typed => typed;

    /// <summary>The run that is repeated or resumed from its record, if one is.</summary>
    public StoredRun? Stored { get; }

    /// <inheritdoc cref="StudyBuilder.AllowExec"/>
    public RunPlan AllowExec(CancellationToken cancellation)
    {
        _permission = cancellation;
        return this;
    }

    /// <summary>Reads the study of one file, with the flags laid over it.</summary>
    public Study Load(string? file)
    {
        if (_own is not null)
        {
            return _own.Build();
        }

        var builder = new StudyBuilder(file)
        {
            OwnModel = typed.Model is { } model ? GeothermalModel.Find(model) : null,
            WasAccepted = Stored is { IsOfAnotherRelease: true },
        };
        InvokedSettings.LayOver(_permission is { } cancellation ? builder.AllowExec(cancellation) : builder, typed);
        return builder.Build();
    }

    /// <summary>Reads and checks all that a run other than a simulation needs.</summary>
    public Work Prepare()
    {
        var study = Load(typed.File);
        if (typed.Command == Batch.Name)
        {
            return new BatchWork(study, typed);
        }

        var requests = _requests?.Invoke(study);
        if (requests is [])
        {
            throw new InputException(
                DiagnosticCode.BadArgument, null, "the list of requests is empty. Give null to run what the study describes.");
        }

        IReadOnlyList<Analysis> analyses = requests is not null ? [.. requests.Select(study.Prepare)]
            : typed.Kind is { } kind ? [study.AnalysisOf(kind)]
            : study.ToRun;
        string[] names = [.. SafeFile.Numbered(analyses.Select(analysis => analysis.Name))];
        bool isModelOwn = _own?.OwnModel is not null && typed.Model is null;
        var supplied = SuppliedFacts.Of(isModelOwn ? study.Case : null, names.Zip(requests ?? []));
        return new AnalysesWork(study, typed with { Supplied = supplied }, analyses, names);
    }

    /// <summary>Why the run may give other numbers than its record did.</summary>
    public IReadOnlyList<Diagnostic> Differences(IEnumerable<Study> studies) =>
        Stored is null ? [] : [.. Stored.Differences(studies.Select(study => study.Case))];

    /// <summary>In this scope, files are the record's copies if there is one, and are noted if they will be recorded.</summary>
    public IDisposable? UseFiles(bool areRecorded) =>
        areRecorded ? new RecordingSource(Stored?.Files ?? FileSource.Current).Use() : Stored?.Files.Use();

    /// <summary>The name of a folder that the user has not named.</summary>
    public string FolderStem(Study study) =>
        $"{Path.GetFileNameWithoutExtension(study.Context.Source) ?? study.Model.Name}-{typed.Command}";
}

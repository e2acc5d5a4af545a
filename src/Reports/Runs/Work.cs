using System.Text.Json;
using Geotherm.Model;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>What a long run has to compute, read and checked. It knows nothing of journals and shards.</summary>
internal abstract class Work(Study study, Invocation typed, IReadOnlyList<Analysis> analyses) : IDisposable
{
    public Study Study => study;

    public Invocation Typed => typed;

    /// <summary>None for a batch.</summary>
    public IReadOnlyList<Analysis> Analyses => analyses;

    /// <summary>Where each result goes; null for the run folder itself.</summary>
    public abstract IReadOnlyList<string?> Subfolders { get; }

    /// <summary>Why no part of it can be dealt out, as a sentence; null if some can.</summary>
    public virtual string? WhyIndivisible => null;

    /// <summary>The room that the results need.</summary>
    public long ResultBytes => RunWriter.PlotBytes + analyses.Sum(analysis => analysis.TableBytes);

    /// <summary>The files of the record. Call it while the files that are read are being noted.</summary>
    public IEnumerable<(string Path, Action<Stream> Write)> Record()
    {
        var source = (RecordingSource)FileSource.Current;
        foreach (string file in analyses.SelectMany(analysis => analysis.LaterFiles))
        {
            source.Expect(file);
        }

        return RunRecord.Of(typed, [study.Recorded], source);
    }

    /// <summary>The parts that can be dealt out, each with its name. They compute, and present nothing.</summary>
    public abstract IEnumerable<(string Name, Action<RunOptions> Compute)> Parts();

    /// <summary>Computes and presents all of it, and returns the worst status.</summary>
    public abstract Status RunWhole(RunOptions options, RunWriter? writer, FrontEnd front);

    /// <summary>The status that a stored result gave its run.</summary>
    public virtual Status StatusOf(JsonElement result) =>
        result.GetProperty("status").ValueEquals(Wording.Of(Status.Ok)) ? Status.Ok : Status.Infeasible;

    public virtual void Dispose()
    {
    }
}

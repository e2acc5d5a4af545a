using System.Security.Cryptography;
using Geotherm.Studies;
using Geotherm.Workbench.Answers;

namespace Geotherm.Workbench.Jobs;

internal enum JobState
{
    Running,
    Done,
    Cancelled,
    Failed,
}

/// <summary>A job as the page sees it. It has an answer when it is done, and a refusal when it has failed.</summary>
internal sealed record JobSnapshot(string Id, JobState State, Progress Progress, JobAnswer? Answer, Refusal? Refusal);

/// <summary>The stage that is under way. A search does not know its total.</summary>
internal sealed record Progress(string Unit, long Done, long? Total, double Seconds);

/// <summary>One analysis on a thread of its own, until it ends, is cancelled or runs out of time.</summary>
internal sealed class Job : IDisposable
{
    private readonly CancellationTokenSource _stop;
    private readonly WorkMeter _meter = new();
    private volatile Ending? _ending;
    private volatile bool _isCancelled;

    public Job(Func<RunOptions, AnalysisResult> run, TimeSpan timeLimit)
    {
        _stop = new CancellationTokenSource(timeLimit);
        new Thread(() => _ending = Run(run, timeLimit)) { IsBackground = true }.Start();
    }

    public string Id { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public bool IsRunning => _ending is null;

    public AnalysisResult? Result => _ending?.Result;

    public JobSnapshot Snapshot()
    {
        var ending = _ending ?? new Ending(JobState.Running);
        var (unit, done, total, elapsed) = _meter.Reading;
        var progress = new Progress(unit, done, total, elapsed.TotalSeconds);
        return new JobSnapshot(Id, ending.State, progress, ending.Answer, ending.Refusal);
    }

    public void Cancel()
    {
        if (IsRunning)
        {
            _isCancelled = true;
            _stop.Cancel();
        }
    }

    public void Dispose() => _stop.Dispose();

    private Ending Run(Func<RunOptions, AnalysisResult> run, TimeSpan timeLimit)
    {
        try
        {
            // One core is left for the sliders.
            int threads = Math.Max(1, Environment.ProcessorCount - 1);
            var result = run(new RunOptions { Threads = threads, Cancellation = _stop.Token, Meter = _meter });
            return new Ending(JobState.Done, result, new JobAnswer(result));
        }
        catch (OperationCanceledException) when (_isCancelled)
        {
            return new Ending(JobState.Cancelled);
        }
        catch (Exception failure)
        {
            return new Ending(JobState.Failed, Refusal: failure switch
            {
                InputException fault => Refusal.Of(fault),
                OperationCanceledException => Refusal.Of(Refusal.TooLong(timeLimit)),
                _ => Refusal.Of(Refusal.OwnFault(failure)),
            });
        }
    }

    private sealed record Ending(
        JobState State, AnalysisResult? Result = null, JobAnswer? Answer = null, Refusal? Refusal = null);
}

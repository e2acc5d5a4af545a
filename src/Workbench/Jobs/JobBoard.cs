using Geotherm.Studies;

namespace Geotherm.Workbench.Jobs;

/// <summary>The running jobs, and the latest that have ended.</summary>
internal sealed class JobBoard(Limits limits)
{
    private readonly List<Job> _jobs = [];
    private readonly Lock _lock = new();

    /// <summary>Null if as many are running as may.</summary>
    public Job? Start(JobKind kind, Study study)
    {
        JobKind.Check(study, limits);
        lock (_lock)
        {
            if (_jobs.Count(job => job.IsRunning) >= limits.RunningJobs)
            {
                return null;
            }

            if (_jobs.Count >= limits.KeptJobs && _jobs.Find(job => !job.IsRunning) is { } oldest)
            {
                _jobs.Remove(oldest);
                oldest.Dispose();
            }

            _jobs.Add(new Job(options => kind.Run(study, options), limits.JobTime));
            return _jobs[^1];
        }
    }

    public Job? Find(string id)
    {
        lock (_lock)
        {
            return _jobs.Find(job => job.Id == id);
        }
    }

    public void CancelAll()
    {
        lock (_lock)
        {
            _jobs.ForEach(job => job.Cancel());
        }
    }
}

namespace Geotherm.Cli.Slurm;

/// <summary>What a command asks of Slurm. None of it is recorded, so a folder has no say in how its jobs are started.</summary>
/// <param name="Shards">The size of the job array.</param>
/// <param name="SbatchOptions">For the array and for the merge, each as one word.</param>
/// <param name="Threads">Null for as many as a job is given CPUs.</param>
/// <param name="AllowsExec">Whether the jobs may start the study's outside simulator.</param>
internal sealed record SlurmRequest(int Shards, IReadOnlyList<string> SbatchOptions, int? Threads, bool AllowsExec);

namespace Geotherm.Cli.Slurm;

/// <summary>An option of sbatch that is not the user's to give, as a flag or through the environment.</summary>
/// <param name="Flag">Its long name.</param>
/// <param name="Variable">The variable that sbatch takes for it, if there is one.</param>
/// <param name="Why">The rest of a sentence that starts with either.</param>
internal sealed record ReservedOption(string Flag, string? Variable, string Why)
{
    private const string Ours = "is set by Geotherm", Silent = "would withhold the job's id";

    public static IReadOnlyList<ReservedOption> All { get; } =
    [
        new("--array", "SBATCH_ARRAY_INX", Ours),
        new("--job-name", "SBATCH_JOB_NAME", Ours),
        new("--output", "SBATCH_OUTPUT", Ours),
        new("--error", "SBATCH_ERROR", Ours),
        new("--wrap", null, Ours),
        new("--wait", "SBATCH_WAIT", Silent),
        new("--quiet", null, Silent),
        new("--test-only", "SBATCH_TEST_ONLY", Silent),
        new("--help", null, Silent),
        new("--usage", null, Silent),
        new("--version", null, Silent),
        new("--clusters", null, "would hide the jobs from squeue. Set SLURM_CLUSTERS, which both read"),
    ];
}

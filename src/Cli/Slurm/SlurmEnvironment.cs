using Geotherm.Studies;

namespace Geotherm.Cli.Slurm;

/// <summary>Slurm's commands take options from the environment too, which must not do what the flags may not.</summary>
internal static class SlurmEnvironment
{
    private const string ClustersOfAll = "SLURM_CLUSTERS", ClustersOfSbatch = "SBATCH_CLUSTERS";

    /// <summary>Changes the variables of a command that is about to start. Returns a warning for each that is ignored.</summary>
    public static IReadOnlyList<Diagnostic> Prepare(IDictionary<string, string?> variables, bool isClusterSettled)
    {
        // A user's standing filters would hide jobs, which would then be submitted twice.
        variables.Keys.Where(name => name.Split('_')[0] is "SQUEUE" or "SCANCEL").ToList()
            .ForEach(name => variables.Remove(name));

        // So would a cluster that only sbatch is told of.
        if (variables.Remove(ClustersOfSbatch, out string? clusters) && !string.IsNullOrEmpty(clusters))
        {
            variables[ClustersOfAll] = clusters;
        }

        if (isClusterSettled)
        {
            variables.Remove(ClustersOfAll);
        }

        return
        [
            .. from option in ReservedOption.All
               where option.Variable is not null && variables.Remove(option.Variable)
               select Diagnostic.Warning(
                   ClusterMessage, null, $"{option.Variable} in the environment is ignored, because {option.Flag} {option.Why}."),
        ];
    }
}

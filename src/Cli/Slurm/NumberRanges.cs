namespace Geotherm.Cli.Slurm;

/// <summary>Spells rising numbers as sbatch's --array takes them: 1-3,7.</summary>
internal static class NumberRanges
{
    public static string Of(IEnumerable<int> numbers) => string.Join(',', numbers.Index()
        .GroupBy(each => each.Item - each.Index, each => each.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));
}

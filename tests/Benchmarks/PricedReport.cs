using Geotherm.Studies;
using Geotherm.Studies.Tests.Analyses;

namespace Geotherm.Benchmarks;

/// <summary>Where the default priced optima of GEOPHIRES-X's examples and of the core reference cases end.</summary>
internal static class PricedReport
{
    private const double MostOnSearchLimit = 0.03;

    public static int Run(string[] args)
    {
        bool isMet = true;
        var rows = new List<string>();
        foreach (var (set, files) in new[] { ("examples", PricedAudit.Examples()), ("core cases", PricedAudit.CoreCases()) })
        {
            var audits = files.AsParallel().AsOrdered().WithDegreeOfParallelism(Environment.ProcessorCount)
                .Select(file => (file.Name, Audit: new PricedAudit(file.File, new RunOptions { Threads = 1 }))).ToList();
            foreach (var (name, audit) in audits)
            {
                audit.Faults.ForEach(fault => Console.WriteLine($"{name}: expected that it {fault}"));
                if (args is ["--bounds"] && audit.Result.AtBound.Count > 0)
                {
                    Console.WriteLine($"{name}: {string.Join(", ", audit.Result.AtBound.Select(input =>
                        $"{input.Label} = {audit.Result.Design[input.Label]:G4}"))}");
                }
            }

            double variables = audits.Sum(each => each.Audit.Result.Problem.Variables.Count);
            int onRange = audits.Sum(each => each.Audit.Result.AtBound.Count);
            int onNamed = audits.Sum(each => each.Audit.OnNamedLimit);
            int faulty = audits.Count(each => each.Audit.Faults.Count > 0);
            rows.Add($"| {set} | {audits.Count} | {variables} | {onRange} ({onRange / variables:P1}) "
                + $"| {onNamed} ({onNamed / variables:P0}) | {audits.Count(each => each.Audit.IsOnSlope)} | {faulty} |");
            isMet &= faulty == 0 && !(onRange > MostOnSearchLimit * variables);
        }

        Console.WriteLine("| set | files | variables | at the end of a range | on a named limit | on a slope | break a rule |");
        Console.WriteLine($"|---|--:|--:|--:|--:|--:|--:|\n{string.Join('\n', rows)}");
        return isMet ? 0 : 1;
    }
}

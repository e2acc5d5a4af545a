using Geotherm.Studies;

namespace Geotherm.Benchmarks;

/// <summary>What GEOPHIRES-X's largest single-owner example costs, in evaluations of the fracture benchmark.</summary>
internal static class CapeStationReport
{
    private const double MostAllowed = 10;

    public static int Run()
    {
        if (!Repository.HasShared)
        {
            Console.WriteLine("Skipped: Fervo_Project_Cape-5.txt is read from ../shared, which is absent.");
            return 0;
        }

        string cape = Repository.Shared("reference/geophires-x-examples/Fervo_Project_Cape-5.txt");
        bool isMet = true;
        Console.WriteLine("| outputs | fractures.txt (us) | Fervo_Project_Cape-5.txt (us) | ratio |\n|---|---|---|---|");
        foreach (string output in (string[])["lcoe", "npv", "irr"])
        {
            EvaluationTimer TimerOf(string file) => new(Study.Load(file), output, "gradient", "depth", "flow");
            var (small, large) = EvaluationTimer.Compare(TimerOf(Repository.Data("bench/fractures.txt")), TimerOf(cape));
            Console.WriteLine($"| {output} | {small:F2} | {large:F2} | {large / small:F1} |");
            isMet &= large <= MostAllowed * small;
        }

        return isMet ? 0 : 1;
    }
}

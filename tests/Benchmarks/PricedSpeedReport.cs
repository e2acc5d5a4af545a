using Geotherm.Studies;

namespace Geotherm.Benchmarks;

/// <summary>What a priced evaluation costs, against the same one without prices.</summary>
internal static class PricedSpeedReport
{
    private const double MostAllowed = 1.3;

    public static int Run()
    {
        static StudyBuilder Bench(string name) => new(Repository.Data($"bench/{name}"));
        static StudyBuilder V1() => new StudyBuilder().With("", "model", "geophires-v1").Set("reservoir_model", 1);
        (string Name, StudyBuilder Study)[] cases =
        [
            ("drawdown.txt", Bench("drawdown.txt")),
            ("fractures.txt", Bench("fractures.txt")),
            ("fractures.txt with a fixed plant cost", Bench("fractures.txt").Set("fixed_plant_cost", 30)),
            ("geophires-v1 with fractures", V1()),
            ("geophires-v1 with a fixed plant cost", V1().Set("fixed_plant_cost", 10)),
        ];
        bool isMet = true;
        Console.WriteLine("| case | unpriced (us) | priced (us) | ratio | bytes allocated |\n|---|--:|--:|--:|--:|");
        foreach (var (name, study) in cases)
        {
            EvaluationTimer TimerOf(Study built) =>
                new(built, "lcoe", "gradient", "depth", "flow", "production_diameter", "fracture_count");
            var (plainTimer, pricedTimer) = (TimerOf(study.Build()), TimerOf(study.Priced().Build()));
            var (plain, priced) = EvaluationTimer.Compare(plainTimer, pricedTimer);
            Console.WriteLine($"| {name} | {plain:F2} | {priced:F2} | {priced / plain:F2} | {pricedTimer.Bytes} |");
            isMet &= priced <= MostAllowed * plain && pricedTimer.Bytes == 0;
        }

        return isMet ? 0 : 1;
    }
}

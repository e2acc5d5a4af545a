using System.Globalization;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Benchmarks;

/// <summary>Processor time and bytes allocated at a usual size and at ten times that, from reading to written text.</summary>
internal static class ScalingReport
{
    private const int Repeats = 3;

    private static readonly RunOptions OneThread = new() { Threads = 1 };

    public static int Run()
    {
        var folder = Directory.CreateTempSubdirectory("geotherm-scaling-");
        string egs = Path.Combine(Repository.Root, "studies", "egs.txt");
        string Write(string head, int count, Func<int, FormattableString> line)
        {
            string path = Path.Combine(folder.FullName, $"{Guid.NewGuid():N}.txt");
            File.WriteAllLines(path, Enumerable.Range(0, count).Select(i => FormattableString.Invariant(line(i))).Prepend(head));
            return path;
        }

        Console.WriteLine("| what | size | ms | MB allocated | time at 10× | memory at 10× |\n|---|--:|--:|--:|--:|--:|");
        Compare("file lines", 900, size => Simulating(new(Write("", size, i => $"Reservoir Depth, {3 + (i * 1e-5)}"))));
        Compare("profile points", 10_000, size => Simulating(new StudyBuilder().Set("Reservoir Model", "5")
            .Set("profile_file", Write("years, degC", size, i => $"{30.0 * i / (size - 1)}, {170 - (10.0 * i / size)}"))));
        Compare("time steps", 300, size =>
            Simulating(new StudyBuilder(egs).Set("lifetime", "30").Set("steps_per_year", $"{size / 30}")));
        Compare("samples", 10_000, size =>
            () =>
                WriteAll(
                    new StudyBuilder(egs)
                        .With("uncertain", "gradient", "normal(55, 4)")
                        .With("montecarlo", "samples", $"{size}")
                        .With("montecarlo", "geophires_result", "true")
                        .Build()
                        .MonteCarlo(OneThread)));
        Compare("batch rows", 2_000, size => Batching(egs, Write("depth,flow", size, i => $"{3 + (i * 1e-6)},{40 + (i % 30)}")));
        Compare("sweep points", 2_500, size => () => WriteAll(
            new StudyBuilder(egs).With("sweep", "vary", "depth=2:5:50", $"flow=30:90:{size / 50}").Build().Sweep(OneThread)));
        folder.Delete(recursive: true);
        return 0;
    }

    private static Action Simulating(StudyBuilder builder) => () => WriteAll(builder.Build().Simulate().UnlessInputError());

    private static Action Batching(string file, string table) => () =>
    {
        using var cases = new CaseTable(Study.Load(file).Case, table);
        Csv.Write(TextWriter.Null, BatchView.ToTable(cases, cases.Answers(OneThread), Remedy.LibraryTerms));
    };

    private static void WriteAll(AnalysisResult result)
    {
        var report = View.Of(result).ToReport();
        report.Tables.ToList().ForEach(table => Csv.Write(TextWriter.Null, table));
        report.Files.ToList().ForEach(file => file.Write(Stream.Null));
    }

    private static void Compare(string what, int size, Func<int, Action> prepare)
    {
        // The large one goes first, so that the small one does not run colder code.
        var (large, small) = (Measure(prepare(10 * size)), Measure(prepare(size)));
        Console.WriteLine(
            string.Create(
                CultureInfo.InvariantCulture,
                $"| {what} | {size:N0} | {small.Ms:0.0} | {small.MB:0.0} | {large.Ms / small.Ms:0.0}× | "
                    + $"{large.MB / small.MB:0.0}× |"));
    }

    private static (double Ms, double MB) Measure(Action work) => Enumerable.Range(0, Repeats).Min(_ =>
    {
        var (time, bytes) = (Environment.CpuUsage.TotalTime, GC.GetAllocatedBytesForCurrentThread());
        work();
        return (
            (Environment.CpuUsage.TotalTime - time).TotalMilliseconds,
            (GC.GetAllocatedBytesForCurrentThread() - bytes) / 1e6);
    });
}

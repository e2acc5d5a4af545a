using System.Text.Json;
using Geotherm.Model;
using Xunit.Abstractions;

namespace Geotherm.Cli.Tests.Robustness;

/// <summary>Damaged files and flags, through the whole command, give a result or an error that says where.</summary>
public sealed class MutationTests(ITestOutputHelper log) : IDisposable
{
    private const string StudyText = """
        base = "egs.txt"
        outputs = ["lcoe", "npv"]
        [inputs]
        gradient = "55 degC/km"
        [ties]
        injection_wells = "max(1, 0.75 * production_wells)"
        [design]
        flow = [30, "120 kg/s"]
        [uncertain]
        gradient = "triangular(45, 55, 70)"
        capacity_factor = "normal(0.9, 0.05, max=1)"
        [optimize]
        subject_to = ["net_power >= 1 MW"]
        budget = 20
        [tornado]
        vary = ["depth = 2 : 4", "flow"]
        steps = [-10, 10]
        [sweep]
        vary = ["depth = 2 : 4 : 3"]
        [montecarlo]
        samples = 20
        targets = ["lcoe <= 8"]
        """;

    private static readonly string[] FlagLines =
    [
        "simulate --set lifetime=25yr --seed 1 --threads 1",
        "simulate --tie lifetime=max(10,2*(3+4)^1)",
        "optimize --vary X=L:H --subject-to C<=900 --budget 20",
        "optimize --vary X=L:H --minimize p90(C) --uncertain lifetime=uniform(20,30) --samples 4 --budget 9",
        "tornado --vary X=L:H --vary lifetime --steps -20,20",
        "sweep --vary X=L:H:3 --vary lifetime=20:30:2 --subject-to C<=900",
        "breakeven --target C=10 --vary X=L:H",
        "montecarlo --vary X=triangular(L,L,H) --vary lifetime=normal(25,2,min=20) --correlate X,lifetime=0.5 --samples 30",
        "montecarlo --vary X=lognormal(1,0.2) --vary lifetime=discrete(20:0.3,30:0.7) --target C<=9 --samples 30 --precision 5%",
        "montecarlo --vary X=beta(2,3,L,H) --vary lifetime=binomial(30,0.9) --samples 30 --sampling lhs",
        "sobol --vary X=pert(L,H,H) --vary lifetime=uniform(20,30) --samples 8",
        "morris --vary X=normal(H,0.1) --vary lifetime=uniform(20,30) --samples 8",
    ];

    private readonly ScratchFolder _folder = new();
    private readonly Dictionary<string, string> _faults = [];
    private readonly List<int> _exits = [];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("case.txt", null, "simulate case.txt")]
    [InlineData("study.toml", StudyText, "run study.toml")]
    [InlineData("settings.txt", "INPUT, Gradient 1, triangular, 45, #, 70\nINPUT, Utilization Factor, normal, 0.8, 0.05\n"
        + "OUTPUT, Electricity breakeven price\nITERATIONS, 20\n", "montecarlo egs.txt settings.txt")]
    [InlineData(
        "cases.csv",
        "name,depth (m),flow,plant\ndeep,3500,,\n\"a, b\",8500 ft,45,subcritical_orc\n",
        "batch egs.txt cases.csv")]
    [InlineData("sites.csv", "name,latitude,longitude,gradient,depth (m)\na,40,-110,55,3000\nb,41,-111,60,3500\n",
        "supply egs.txt --sites sites.csv")]
    [InlineData("profile.txt", "years, degC\n0, 180\n10, 175.5\n20, 170\n30, 160\n", "simulate profiled.txt")]
    [InlineData(
        "lines.txt",
        "{\"id\": 1, \"depth\": \"3000 m\", \"flow\": 50}\n{\"gradient\": 6e1, \"plant\": 2}\n",
        "batch egs.txt -")]
    public async Task A_mutated_file_gives_a_result_or_a_located_error(string file, string? text, string command)
    {
        string egs = File.ReadAllText(Path.Combine(Repository.Root, "studies", "egs.txt"));
        _folder.Write("egs.txt", egs);
        _folder.Write("profiled.txt", "Reservoir Model, 5\nReservoir Output File Name, profile.txt\nReservoir Depth, 3.5\n");
        string[] seeds = text is not null ? [text] :
        [
            egs, "Gradients, 50, 0.04\nThicknesses, 1, 1500\nReservoir Model, 5\nReservoir Output Profile, 150, 140\n",
            .. Directory.GetFiles(Repository.Data("cases"), "*.txt").Order().Select(File.ReadAllText),
        ];
        string[] args = [.. command.Split(' ').Select(word => word.Contains('.') ? _folder.PathOf(word) : word)];
        _folder.Write(file, seeds[0]);
        Assert.Equal(0, await Try(args, seeds[0]));
        var random = new Random(1);
        for (int round = 0; round < Fuzzing.Rounds; round++)
        {
            await Try(args, File.ReadAllText(_folder.Write(file, Fuzzing.MutateFile(seeds[round % seeds.Length], random))));
        }

        AssertNoFaults();
    }

    [Theory]
    [MemberData(nameof(EveryModelTests.Models), MemberType = typeof(EveryModelTests))]
    public async Task Mutated_flags_give_a_result_or_a_located_error(string name)
    {
        var (model, random) = (GeothermalModel.Find(name), new Random(2));
        Parameter[] numbers = [.. model.Parameters.Where(parameter => parameter is { Kind: ParameterKind.Number, Default: > 0 })];
        for (int round = 0; round < Fuzzing.Rounds; round++)
        {
            var varied = numbers[random.Next(numbers.Length)];
            string[] ends = [.. new[] { Fuzzing.Value(varied, random), Fuzzing.Value(varied, random) }.Order()
                .Select(end => FormattableString.Invariant($"{end}").ToLowerInvariant())];
            string[] args = FlagLines[round % FlagLines.Length].Replace("L", ends[0]).Replace("H", ends[1])
                .Replace("C", model.LevelizedCostOf(new InputSet(model)).Key).Replace("X", varied.Key).Split(' ');
            int value = 2 + (2 * random.Next(args.Length / 2));
            args[value] = random.Next(3) == 0 ? args[value] : Fuzzing.Mutate(args[value], random);
            await Try([.. args, "--model", name], "");
        }

        AssertNoFaults();
    }

    [Theory]
    [InlineData("simulate --set depth=@", "depth")]
    [InlineData("simulate --tie depth=@", "not a finite number")]
    [InlineData("optimize --vary depth=2:@", "depth")]
    [InlineData("optimize --subject-to net_power>=@", "net")]
    [InlineData("optimize --budget=@", "budget")]
    [InlineData("tornado --vary depth=2:@", "depth")]
    [InlineData("tornado --steps=10,@", "step")]
    [InlineData("sweep --vary depth=@:4:3", "depth")]
    [InlineData("sweep --vary depth=2:4:@", "depth")]
    [InlineData("breakeven --target lcoe=@ --vary depth=2:4", "lcoe")]
    [InlineData("breakeven --target lcoe=9 --vary depth=2:@", "depth")]
    [InlineData("montecarlo --vary depth=normal(@,1)", "depth")]
    [InlineData("montecarlo --vary depth=normal(3,@)", "depth")]
    [InlineData("montecarlo --vary depth=discrete(2:@,3:1)", "weight")]
    [InlineData("montecarlo --vary depth=uniform(2,3) --vary flow=uniform(40,50) --correlate depth,flow=@", "correlat")]
    [InlineData("montecarlo --target lcoe<=@", "lcoe")]
    [InlineData("montecarlo --precision=@", "precision")]
    [InlineData("sobol --vary depth=uniform(2,@)", "depth")]
    [InlineData("morris --samples=@", "samples")]
    [InlineData("supply --price=@", "price")]
    [InlineData("supply --vary depth=2:@", "depth")]
    public void NaN_and_infinity_are_refused_by_name(string flags, string name) =>
        Assert.All(["NaN", "inf", "-Infinity", "1e999"], bad => AssertRefused(flags.Replace("@", bad), name));

    [Theory]
    [InlineData("optimize --vary depth=4:2")]
    [InlineData("tornado --vary depth=4:2")]
    [InlineData("sweep --vary depth=4:2:3")]
    [InlineData("breakeven --target lcoe=9 --vary depth=4:2")]
    [InlineData("supply --vary depth=4:2")]
    [InlineData("montecarlo --vary depth=uniform(4,2)")]
    [InlineData("montecarlo --vary depth=normal(3,1,min=4,max=2)")]
    [InlineData("sobol --vary depth=triangular(4,3,2)")]
    [InlineData("morris --vary depth=pert(4,3,2)")]
    public void Reversed_bounds_are_refused_by_name(string flags) => AssertRefused(flags, "depth");

    private static void AssertRefused(string flags, string name)
    {
        var run = Command.Run([.. flags.Split(' '), "--model", "geophires", "--json"]);
        Assert.True(
            run.Exit == 2 && run.Error.Contains(name, StringComparison.OrdinalIgnoreCase),
            $"{flags}: {run.Exit}, {run.Error}");
    }

    /// <summary>A mutation may ask for hours of honest work. That is no hang if it can be interrupted.</summary>
    private async Task<int> Try(string[] args, string text)
    {
        using StringWriter output = new(), error = new();
        using var interrupt = new CancellationTokenSource(TimeSpan.FromSeconds(_exits.Count == 0 ? 120 : 3));
        var terminal = new Terminal(new StringReader(text), output, error, interrupt.Token) { ShowsTraces = true };
        var run = Task.Run(() => CommandLine.Run([.. args, "--json"], terminal));
        string story = $"{string.Join(' ', args)}\n{text}";
        Assert.True(await Task.WhenAny(run, Task.Delay(TimeSpan.FromMinutes(3))) == run, $"It hangs: {story}");
        int exit = await run;
        _exits.Add(exit);
        Assert.All(new Command(exit, output.ToString(), "").JsonLines, json =>
            Assert.Equal(JsonValueKind.Object, json.ValueKind));

        // The parser's own errors have no place, but name the flag.
        string[] said = error.ToString().Split('\n');
        string fault = exit is not (0 or 2 or 3 or 130) ? Array.Find(said, line => line.Contains("at Geotherm")) ?? said[0]
            : exit == 2
            && !said.Any(line =>
                line.Contains(": error: ")
                || line.StartsWith("error: in --", StringComparison.Ordinal)
                || line.Contains("--help"))
                ? $"no place: {said[0]}"
            : null;
        if (fault is not null)
        {
            _faults.TryAdd(fault, $"{story}\n{string.Join('\n', said.Take(8))}");
        }

        return exit;
    }

    private void AssertNoFaults()
    {
        log.WriteLine($"Runs by exit status: {string.Join(' ', _exits.CountBy(exit => exit).OrderBy(pair => pair.Key))}");
        Assert.True(_faults.Count == 0, string.Join("\n\n", _faults.Values.Take(6)));
    }
}

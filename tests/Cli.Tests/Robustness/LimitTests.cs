using Geotherm.Model;

namespace Geotherm.Cli.Tests.Robustness;

public sealed class LimitTests : IDisposable
{
    private const string Geophires = "--model geophires";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_stated_limit_is_named_in_the_refusal_of_what_passes_it()
    {
        var model = GeothermalModel.Find("geophires");
        string manyInputs = string.Concat(model.Parameters.Where(p => p.Kind == ParameterKind.Number && p.Min < p.Max).Take(80)
            .Select(p => FormattableString.Invariant($" --vary {p.Key}=uniform({p.Min},{p.Max})")));
        string manyOutputs = string.Concat(
            Command
                .JsonOf("simulate", Command.Drawdown)
                .At("outputs")
                .EnumerateObject()
                .Take(20)
                .Select(each => $" --output {each.Name}"));
        for (int i = 0; i < 17; i++)
        {
            _folder.Write($"{i}.toml", $"base = \"{i + 1}.toml\"");
        }

        (string What, string Limit, Command Run)[] limits =
        [
            ("size of an input, study, settings or profile file", "16 MB", OnFile("big.txt", new string('\n', (16 << 20) + 1))),
            (
                "characters in a line of any file or of standard input",
                "1,000,000",
                OnFile("wide.txt", new string('x', 1_000_001))),
            ("lines of a GEOPHIRES file, apart from comments", "10,000", OnFile("long.txt", Repeat(10_001, _ => "depth, 3\n"))),
            ("columns of a table", "16,384",
                Command.Run("batch", Command.Drawdown, _folder.Write("wide.csv", "depth" + new string(',', 16_384)))),
            ("characters in a study", "1,000,000", OnFile("long.toml", new string('\n', 1_000_001))),
            ("keys and sections of a study", "10,000", OnFile("keys.toml", Repeat(10_001, i => $"k{i} = 1\n"))),
            ("nesting of a study's tables", "16", OnFile("deep.toml", $"[{Repeat(17, _ => "a.")}a]\nb = 1")),
            ("studies in a chain of `base` files", "16", Command.Run("simulate", _folder.PathOf("0.toml"), "--json")),
            ("entries of a section: inputs, variables, distributions, correlations, ties or groups", "1,000",
                Run($"tornado {Geophires}{Repeat(1001, i => $" --group g{i}=depth")}")),
            ("entries of a list: steps, targets, outputs or filters", "1,000",
                Run($"tornado {Geophires} --steps {Repeat(1000, i => $"{i},")}-1")),
            ("characters in a formula", "2,000", Run($"simulate {Geophires} --tie flow={Repeat(1000, _ => "1+")}depth")),
            (
                "nesting of a formula",
                "32",
                Run($"simulate {Geophires} --tie flow={new string('(', 33)}depth{new string(')', 33)}")),
            ("years of operation", "100", Run($"simulate {Geophires} --set lifetime=101")),
            ("time steps in a year", "100", Run($"simulate {Geophires} --set steps_per_year=101")),
            ("slender body: elements", "4,000", Slender("element_length=5")),
            ("slender body: elements × time steps²", "500,000,000", Slender("laterals=30 sbt_final_steps=1000")),
            ("slender body: pairs of elements that cool each other", "200,000", Slender("laterals=100 lateral_spacing=2")),
            ("threads", "1,024", Run($"simulate {Geophires} --threads 1025")),
            ("`optimize`: constraints", "64", Run($"optimize {Geophires}{Repeat(65, i => $" --subject-to net_power>={i}")}")),
            ("`optimize`: budget", "1,000,000,000", Run($"optimize {Geophires} --budget 1000000001")),
            ("`optimize`: samples for each design", "1,000,000", Run($"optimize {Geophires} --samples 1000001")),
            (
                "`optimize`: a given budget × samples",
                "10,000,000,000",
                Run(
                    $"optimize {Geophires} --minimize mean(lcoe) --uncertain gradient=normal(50,5) "
                        + "--samples 1e6 --budget 10001")),
            ("`sweep`: points", "250,000", Run($"sweep {Geophires} --vary depth=2:4:501 --vary flow=20:80:500")),
            ("`sweep`: points with `--reoptimize`", "10,000", Run($"sweep {Geophires} --vary gradient=40:60:10001 --reoptimize")),
            ("`montecarlo`: samples × outputs and targets", "100,000,000", Run($"montecarlo {Geophires} --samples 100000001")),
            (
                "`sobol`, `morris`: samples (fewer with over 62 inputs)",
                "16,777,216",
                Run($"sobol {Geophires} --samples 16777217")),
            (
                "`sobol`: pairs × outputs with `--second-order`",
                "50,000",
                Command.Run([
                    "sobol",
                    Command.Drawdown,
                    "--json",
                    .. $"--second-order --samples 2{manyInputs}{manyOutputs}".Split(' '),
                ])),
            ("`supply`: samples at each site", "100,000", Run($"supply {Geophires} --samples 100001")),
            ("`supply`: sites × scenarios", "1,000,000", OnFile("supply.toml",
                $"[supply]\nsites = '{_folder.Write("sites.csv", "name,gradient\n" + Repeat(1001, i => $"s{i},50\n"))}'\n"
                + Repeat(1000, i => $"[supply.scenarios.s{i}]\nflow = 50\n"), "run")),
        ];

        Assert.All(limits, limit => Assert.True(
            limit.Run.Exit == 2 && limit.Run.Error.Replace(",", "").Contains($" {limit.Limit.Replace(",", "")}"),
            $"{limit.What}: exit {limit.Run.Exit}, {limit.Run.Error}"));
        GeneratedSection.Holds(
            "limits.md",
            "limits",
            ["| what | at most |", "|---|--:|", .. limits.Select(limit => $"| {limit.What} | {limit.Limit} |")]);
    }

    [Fact]
    public void More_outputs_leave_room_for_fewer_samples() =>
        Run($"montecarlo {Geophires} --output lcoe --output npv --samples 50000001").IsRefusedWith("50,000,000");

    [Fact]
    public void An_endless_line_on_standard_input_is_refused() =>
        RunOn(new EndlessLine(), TextWriter.Null).IsRefusedWith("stdin:1: error", "longer than the limit");

    [Theory]
    [InlineData("simulate")]
    [InlineData("batch --model geophires")]
    [InlineData("supply --model geophires --sites")]
    public void An_endless_file_is_refused(string command) =>
        Command
            .Run([
                .. command.Split(' '),
                OperatingSystem.IsWindows() ? _folder.Write("zero", new byte[17 << 20]) : "/dev/zero",
                "--json",
            ])
            .IsRefusedWith("limit");

    [Fact]
    public void Lines_may_end_in_any_way() =>
        Assert.Equal(
            [1, 2, 4, 5],
            Command.Piping("{}\r\n{}\r\r{}\n{}", "batch", Command.Drawdown, "-").JsonLines.Select(json => json.Number("line")));

    [Fact]
    public void An_unexpected_failure_is_one_line_and_no_trace()
    {
        (Exception Failure, int Exit, string Phrase)[] endings =
        [
            (new InvalidOperationException("two\nlines"), 1, "GEOTHERM_TRACE=1"),
            (new InsufficientMemoryException(), 1, "out of memory"),
            (new IOException("No space left"), 1, "No space left"), (new IOException("Broken pipe", 32), 141, "closed"),
        ];
        Assert.All(endings, ending =>
        {
            using var output = new FailingWriter(ending.Failure);
            var run = RunOn(new StringReader("{}"), output);
            Assert.Equal(ending.Exit, run.Exit);
            Assert.Contains(ending.Phrase, Assert.Single(run.Error.TrimEnd().Split('\n'), line => !line.Contains("warning: ")));
        });
    }

    private static string Repeat(int count, Func<int, string> piece) => string.Concat(Enumerable.Range(0, count).Select(piece));

    private static Command Run(string line) => Command.Run([.. line.Split(' '), "--json"]);

    private static Command Slender(string changes) => ClosedLoopTests.Run("simulate", $"{ClosedLoopTests.Slender} {changes}");

    private static Command RunOn(TextReader input, TextWriter output)
    {
        using var error = new StringWriter();
        int exit = CommandLine.Run(["batch", Command.Drawdown, "-"], new Terminal(input, output, error, CancellationToken.None));
        return new Command(exit, "", error.ToString());
    }

    private Command OnFile(string name, string text, string command = "simulate") =>
        Command.Run(command, _folder.Write(name, text), "--json");

    private sealed class EndlessLine : TextReader
    {
        public override int Read() => '{';
    }

    private sealed class FailingWriter(Exception failure) : StringWriter
    {
        public override void Write(string value) => throw failure;
    }
}

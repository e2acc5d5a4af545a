using System.Text;

namespace Geotherm.Cli.Tests.LongRuns;

/// <summary>Made-up studies in which some cases fail.</summary>
internal sealed class LongRunBench : CommandFolder
{
    public const string MonteCarlo = "montecarlo @study.toml --samples 1500";

    public LongRunBench()
    {
        Folder.Write("case.txt", File.ReadAllText(Command.Drawdown));
        const string Study = "base = \"case.txt\"\n[design]\nflow = [30, 90]\n[ties]\nutilization = \"0.5 + gradient / 160\"\n"
            + "[uncertain]\ngradient = \"normal(50, 20)\"\ndepth = \"uniform(1, 5)\"\n";
        Folder.Write("study.toml", Study);
        Folder.Write("all.toml", Study + "[optimize]\nbudget = 60\n[tornado]\nvary = [\"depth\"]\nreoptimize = true\n"
            + "[montecarlo]\nsamples = 200\nat = \"optimum\"\n");
        Folder.Write("systems.csv", "name,state,temperature,power_p95,power_mean,power_p5,population\n"
            + "a,NV,100,1,2,3,900\nb,NV,140,5,9,20,\nc,NV,200,5,9,20,4000\nd,ID,100,1,2,3,700\n");
        Folder.Write("potential.toml", "model = \"district-heating\"\n[supply]\nsites = \"systems.csv\"\n"
            + "potential = [\"undiscovered\", \"near_egs\"]\n");
        Folder.Write("sites.csv", "name,gradient,depth\n"
            + string.Concat(Enumerable.Range(0, 600)
                .Select(i => $"s{i},{(i % 50 == 7 ? "hot" : 5 + (i % 90))},{(i % 41 == 3 ? "" : 1 + (i % 5))}\n")));
    }

    /// <summary>Presses Ctrl-C as the first result is printed, which is before its files are written.</summary>
    public Command Interrupt(string command)
    {
        using var interrupt = new CancellationTokenSource();
        using var output = new Interrupter(interrupt);
        using var error = new StringWriter();
        int exit = CommandLine.Run(Words(command), new Terminal(TextReader.Null, output, error, interrupt.Token));
        Assert.True(exit == 130, $"{command}: exit {exit}: {error}");
        return new(exit, "", error.ToString());
    }

    public string[] Contents(string folder) => FolderContents.Of(PathOf(folder));

    public void Change(string file, Func<byte[], byte[]> change) =>
        File.WriteAllBytes(PathOf(file), change(File.ReadAllBytes(PathOf(file))));

    private sealed class Interrupter(CancellationTokenSource interrupt) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => interrupt.Cancel();
    }
}

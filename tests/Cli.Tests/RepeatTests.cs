namespace Geotherm.Cli.Tests;

public sealed class RepeatTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public RepeatTests()
    {
        // The misspelt name and the misplaced profile put paths into the warnings.
        _folder.Write("in/base/case.txt", File.ReadAllText(Command.Drawdown)
            + "\nReservoir Dept, 3\nReservoir Model, 5\nReservoir Output File Name, Examples/profile.txt\n");
        _folder.Write("in/base/profile.txt", "0, 170\n50, 160\n");
        _folder.Write("in/case.txt", File.ReadAllText(Command.Drawdown));
        _folder.Write("in/study.toml", "base = \"base/case.txt\"\nseed = 7\n[uncertain]\nflow = \"uniform(40, 60)\"\n"
            + "[tornado]\nvary = [\"flow\"]\n[supply]\nsites = \"sites.csv\"\n");
        _folder.Write("in/sites.csv", "name,flow\n=1+1,50\n<b>[red]\u001b[31m,60\n");
        _folder.Write("in/settings.txt", "INPUT, Gradient 1, uniform, 50, 65\nITERATIONS, 50\n");
        _folder.Write("in/prices.csv", "category,year,index\nsteel,2015,3\n");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("simulate @case.txt @base/case.txt @missing.txt")]
    [InlineData("simulate --model getem --set price_index_file=@prices.csv")]
    [InlineData("optimize @case.txt --vary flow=30:60 --budget 100")]
    [InlineData("tornado @study.toml --steps=-10,10")]
    [InlineData("sweep @case.txt --vary flow=30:60:3")]
    [InlineData("breakeven @case.txt --target lcoe=0.001 --vary flow=30:60")]
    [InlineData("montecarlo @case.txt @settings.txt --seed 9")]
    [InlineData("sobol @study.toml --samples 64")]
    [InlineData("morris @study.toml --samples 8")]
    [InlineData("supply @case.txt --sites @sites.csv")]
    [InlineData("batch @study.toml @sites.csv")]
    [InlineData("run @study.toml")]
    public void Moved_folder_repeats_to_the_byte_without_the_originals(string command)
    {
        var first = Run(command, "first");
        Directory.Move(_folder.PathOf("first"), _folder.PathOf("moved"));
        Directory.Delete(_folder.PathOf("in"), recursive: true);

        var second = Command.Run("run", _folder.PathOf("moved"), "--out", _folder.PathOf("second"), "--json", "--threads", "1");

        Assert.Equal(first, second);
        Assert.Contains(Contents("moved"), file => file.Name.EndsWith("result.json", StringComparison.Ordinal));
        Assert.Equal(Contents("moved"), Contents("second"));
    }

    [Fact]
    public void Record_is_the_same_wherever_the_study_is_and_differs_when_a_file_does()
    {
        string Record(string place, string folder)
        {
            Run("batch @study.toml @sites.csv --set profile_file=@base/profile.txt", folder, place);
            return File.ReadAllText(_folder.PathOf($"{folder}/record/run.json"));
        }

        string first = Record("in", "a");
        Directory.Move(_folder.PathOf("in"), _folder.PathOf("elsewhere"));
        Assert.Equal(first, Record("elsewhere", "b"));
        Assert.DoesNotContain(Path.GetFileName(_folder.Root), first);
        File.AppendAllText(_folder.PathOf("elsewhere/sites.csv"), "more,55\n");
        Assert.NotEqual(first, Record("elsewhere", "c"));
    }

    [Fact]
    public void Stored_folder_of_format_1_always_opens()
    {
        var run = Command.Run("run", Repository.Data("runs/format-1"), "--json");

        Assert.True(run.Exit == 0, run.Error);
        var stored = System.Text.Json.JsonElement.Parse(File.ReadAllText(Repository.Data("runs/format-1/result.json")));
        Assert.Equal((7, 50), (run.Json.Number("seed"), run.Json.Number("samples")));
        Close.To(stored.Number("statistics/lcoe/mean"), run.Json.Number("statistics/lcoe/mean"), 1e-6);
    }

    [Theory]
    [InlineData("run.json", "\"format\": 1", "\"format\": 3", 2, "has format 3, but this release reads up to format 2")]
    [InlineData("run.json", "\"version\": \"", "\"version\": \"9", 0, "was made by Geotherm 9")]
    [InlineData("run.json", "\"seed\": 7", "\"seed\": 8", 0, "the record has seed = 8, but in this repeat it is 7")]
    [InlineData("run.json", "\"studies\"", "", 2, "cannot be read")]
    [InlineData("run.json", "\"batch\"", "\"params\"", 2, "is not an analysis")]
    [InlineData("command.json", "\"options\": []", "\"options\": [\"--out=x\"]", 2, "does not take")]
    [InlineData("command.json", "\"copy\": \"sites.csv\"", "\"copy\": \"../run.json\"", 2, "lacks the copy")]
    [InlineData("files/sites.csv", "50", "51", 2, "has changed since the run")]
    public void Altered_record_is_refused_or_noted(string file, string old, string altered, int exit, string message)
    {
        Run("batch @study.toml @sites.csv", "run");
        string path = _folder.PathOf($"run/record/{file}");
        File.WriteAllText(path, File.ReadAllText(path).Replace(old, altered));

        var run = Command.Run("run", _folder.PathOf("run"), "--json");

        Assert.Contains(message, run.Error);
        Assert.Equal(exit, run.Exit);
    }

    [Fact]
    public void Folder_without_a_record_and_flags_that_would_change_the_run_are_refused()
    {
        Command.Run("run", _folder.Root).IsRefusedWith("has no record/run.json");
        Command.Run("run", Repository.Data("runs/format-1"), "--seed", "2").IsRefusedWith("--seed cannot be given");
    }

    [Fact]
    public void Run_that_fails_takes_its_record_away_so_that_it_can_be_tried_again()
    {
        Run("supply @case.txt --sites @missing.csv", "run").IsRefusedWith("no such file");

        Assert.False(Path.Exists(_folder.PathOf("run")));
    }

    [Fact]
    public void One_page_covers_every_analysis_and_site_names_stay_text()
    {
        var run = Command.Run("run", _folder.PathOf("in/study.toml"), "--out", _folder.PathOf("run"));

        string page = File.ReadAllText(_folder.PathOf("run/report.html"));
        Assert.All(["study.toml: tornado", "study.toml: supply", "&lt;b&gt;[red]", "given in case.txt:", "<td>default</td>"],
            text => Assert.Contains(text, page));
        Assert.DoesNotContain("<b>", page);
        Assert.Contains("<b>[red]", run.Out);
        Assert.All([page, run.Out, run.Error], text => Assert.DoesNotContain('\u001b', text));
    }

    private Command Run(string command, string folder, string place = "in") => Command.Run(
    [
        .. command.Split(' ').Select(word => word.Replace("@", _folder.PathOf(place) + Path.DirectorySeparatorChar)),
        "--out", _folder.PathOf(folder), "--json",
    ]);

    // A workbook holds the time at which it was saved.
    private (string Name, string Bytes)[] Contents(string folder) =>
    [
        .. Directory
            .GetFiles(_folder.PathOf(folder), "*", SearchOption.AllDirectories)
            .Order()
            .Where(path => Path.GetExtension(path) != ".xlsx")
            .Select(path =>
                (Path.GetRelativePath(_folder.PathOf(folder), path), Convert.ToBase64String(File.ReadAllBytes(path)))),
    ];
}

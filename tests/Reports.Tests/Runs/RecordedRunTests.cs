using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies;

namespace Geotherm.Reports.Tests.Runs;

/// <summary>Runs of files and settings. It uses only what is public, as a program that references the packages does.</summary>
public sealed class RecordedRunTests : IDisposable
{
    private static readonly RunOptions Cancelled = new() { Cancellation = new CancellationToken(canceled: true) };

    private readonly ScratchFolder _folder = new();

    public RecordedRunTests()
    {
        _folder.Write("in/case.txt", File.ReadAllText(Repository.Data("bench/drawdown.txt")));
        _folder.Write("in/study.toml", "base = \"case.txt\"\n[uncertain]\ngradient = \"normal(50.5, 4)\"\n[montecarlo]\n");
    }

    private string Folder => _folder.PathOf("run");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Cancelled_run_resumes_from_its_path_alone_to_the_bytes_of_an_unbroken_one()
    {
        var unbroken = RecordedRun.Run(Study(), _folder.PathOf("unbroken"));
        Assert.Throws<OperationCanceledException>(() => RecordedRun.Run(Study(), Folder, options: Cancelled));
        Assert.False(RecordedRun.IsFinished(Folder));
        Directory.Delete(_folder.PathOf("in"), recursive: true);

        var resumed = RecordedRun.Resume(Folder);

        Assert.True(RecordedRun.IsFinished(Folder));
        Assert.Equal(FolderContents.Of(_folder.PathOf("unbroken")), FolderContents.Of(Folder));
        Assert.Equal(JsonOf(unbroken), JsonOf(resumed));
        Assert.IsType<MonteCarloResult>(Assert.Single(resumed.Results));
        Assert.Equal(Path.Combine(Folder, "report.html"), resumed.ReportPath);
    }

    [Fact]
    public void Finished_folder_gives_its_results_again_and_is_left_as_it_is()
    {
        var first = RecordedRun.Run(Study(), Folder);
        File.WriteAllText(_folder.PathOf("run/montecarlo/samples.csv"), "the user's edit");
        string[] before = FolderContents.Of(Folder);

        Assert.Equal(JsonOf(first), JsonOf(RecordedRun.Run(Study(), Folder)));
        Assert.Equal(JsonOf(first), JsonOf(RecordedRun.Resume(Folder)));
        Assert.Equal(first.ReportPath, RecordedRun.Resume(Folder).ReportPath);
        Assert.Equal(before, FolderContents.Of(Folder));
    }

    [Fact]
    public void Run_of_a_built_in_model_with_no_file_repeats_under_a_decimal_comma()
    {
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator) = (",", ".");
        RecordedRun.Run(StudyBuilder.For(GeothermalModel.Find("geophires-v1")).Set("depth", 2.75), Folder);

        CultureInfo.CurrentCulture = comma;
        try
        {
            var repeated = RecordedRun.Repeat(Folder, _folder.PathOf("again"));

            Assert.Same(comma, CultureInfo.CurrentCulture);
            Assert.Equal("geophires-v1", Assert.Single(repeated.Results).Model.Name);
            Assert.Equal(FolderContents.Of(Folder), FolderContents.Of(_folder.PathOf("again")));
        }
        finally
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        }
    }

    [Fact]
    public void Changed_study_is_refused_by_name_and_the_folder_left_alone()
    {
        Assert.Throws<OperationCanceledException>(() => RecordedRun.Run(Study(), Folder, options: Cancelled));
        string[] before = FolderContents.Of(Folder);

        Refused(() => RecordedRun.Run(Study(samples: "301"), Folder), "samples was 300, and is now 301");
        File.AppendAllText(_folder.PathOf("in/case.txt"), "\n# a remark\n");
        Refused(() => RecordedRun.Run(Study(), Folder), "the file case.txt has changed");

        Assert.Equal(before, FolderContents.Of(Folder));
    }

    [Theory]
    [InlineData("run.json", "\"studies\"", "", "not valid JSON")]
    [InlineData("command.json", "\"format\": 2", "\"format\": 3", "Upgrade Geotherm")]
    [InlineData("command.json", "\"values\"", "\"other\"", "it has no \"values\"")]
    [InlineData("command.json", "\"options\": []", "\"options\": [\"--allow-exec\"]", "run does not take")]
    [InlineData("command.json", "\"options\": []", "\"options\": [\"--seed=1\", \"--seed=2\"]", "run does not take")]
    [InlineData("command.json", "\"options\": []", "\"model\": \"mine\", \"options\": []", "is not a model")]
    [InlineData("command.json", "\"300\"", "\"301\"", "samples was 300, and is now 301")]
    [InlineData("files/study.toml", "50.5", "51", "has changed since the run")]
    public void Damaged_record_is_refused_and_the_folder_left_alone(string file, string old, string altered, string phrase)
    {
        Assert.Throws<OperationCanceledException>(() => RecordedRun.Run(Study(), Folder, options: Cancelled));
        _folder.Write($"run/record/{file}", File.ReadAllText(_folder.PathOf($"run/record/{file}")).Replace(old, altered));
        string[] before = FolderContents.Of(Folder);

        Refused(() => RecordedRun.Resume(Folder), phrase);

        Assert.Equal(before, FolderContents.Of(Folder));
    }

    [Fact]
    public void Folder_that_cannot_be_used_is_refused_in_the_terms_of_the_library()
    {
        Assert.Throws<OperationCanceledException>(() => RecordedRun.Run(Study(), Folder, options: Cancelled));

        Refused(() => RecordedRun.Resume(_folder.PathOf("missing")), "there is no such run folder");
        Refused(() => RecordedRun.Resume(_folder.PathOf("in")), "has no record/run.json");
        Assert.EndsWith(
            "finish that run with RecordedRun.Resume.",
            Assert.Throws<IOException>(() => RecordedRun.Repeat(Folder, Folder)).Message);
        _folder.Write("mine/costs.csv", "mine");
        Assert.Contains("costs.csv", Assert.Throws<IOException>(() => RecordedRun.Run(Study(), _folder.PathOf("mine"))).Message);
    }

    [Fact]
    public void Run_that_the_first_release_left_unfinished_is_finished_with_a_warning()
    {
        string released = Repository.Data("releases/0.1.0/interrupted");
        foreach (string path in Directory.GetFiles(released, "*", SearchOption.AllDirectories))
        {
            _folder.Write(Path.Combine("run", Path.GetRelativePath(released, path)), File.ReadAllBytes(path));
        }

        var resumed = RecordedRun.Resume(Folder);

        Assert.IsType<MonteCarloResult>(Assert.Single(resumed.Results));
        Assert.Contains(resumed.Diagnostics, warning => warning.Code == DiagnosticCode.RunDiffers);
        Assert.Equal(1 + 200, File.ReadAllLines(_folder.PathOf("run/samples.csv")).Length);
    }

    private static string[] JsonOf(RecordedRun run) => [.. run.Results.Select(ResultWriter.ToJson)];

    private static void Refused(Func<RecordedRun> run, string phrase)
    {
        var fault = Assert.Throws<InputException>(run);
        Assert.Equal(DiagnosticCode.BadRunFolder, fault.Diagnostics[^1].Code);
        Assert.Contains(phrase, fault.Message);
        Assert.DoesNotContain(" --", fault.Message);
    }

    private StudyBuilder Study(string samples = "300") =>
        new StudyBuilder(_folder.PathOf("in/study.toml")).Set("depth", 2.75).With("montecarlo", "samples", samples);
}

using System.Text.RegularExpressions;
using Geotherm.Model;

namespace Geotherm.Cli.Tests;

public sealed class NewTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> Models => [.. GeothermalModel.Names];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Models))]
    public void Starting_study_runs_every_analysis_with_no_warning(string model)
    {
        var run = Command.Run("run", Written(model), "--strict", "--json");

        Assert.True(run.Exit == 0 && run.Error == "", run.Error);
        Assert.Equal(["optimize", "tornado", "montecarlo"], run.JsonLines.Select(line => line.Text("analysis")));
        Assert.All(run.JsonLines, line => Assert.Equal(model, line.Text("model")));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Starting_study_is_the_same_case_with_its_suggestions_taken_up(string model)
    {
        string file = Written(model), text = File.ReadAllText(file);
        string whole = _folder.Write("whole.toml", Regex.Replace(text, @"^# (?=\w+ = |\[)", "", RegexOptions.Multiline));

        Assert.Contains("MADE UP", text);
        Assert.Equal(CostOf(file), CostOf(whole, "--strict"), 1e-9);
        if (model != "geophires")
        {
            Assert.Equal(CostOf("--model", model), CostOf(file), 1e-9);
        }

        static double CostOf(params string[] args) =>
            Command.JsonOf(["simulate", .. args]).At("outputs").EnumerateObject().First().Value.GetDouble();
    }

    [Fact]
    public void Existing_file_is_left_as_it_is()
    {
        string file = _folder.Write("mine.toml", "# a day's work");

        Command.Run("new", file).IsRefusedWith("mine.toml", "exists already");
        Assert.Equal("# a day's work", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    [Fact]
    public void Wrong_name_model_or_place_is_refused()
    {
        Command.Run("new", _folder.PathOf("site.txt")).IsRefusedWith("ends in .toml");
        Command.Run("new", "getem").IsRefusedWith("--model getem");
        Command.Run("new", _folder.PathOf("site.toml"), "--model", "getum").IsRefusedWith("is not a model");
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Root));
        Command.Run("new", Path.Combine(_folder.Write("file", ""), "site.toml")).IsRefusedWith("is a file, not a folder");
    }

    private string Written(string model) => Command.JsonOf("new", _folder.PathOf("site.toml"), "--model", model).Text("file");
}

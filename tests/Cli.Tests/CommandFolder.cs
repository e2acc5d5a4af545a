namespace Geotherm.Cli.Tests;

/// <summary>A scratch folder, and commands in which @ stands for it.</summary>
internal abstract class CommandFolder : IDisposable
{
    protected ScratchFolder Folder { get; } = new();

    public string PathOf(string name) => Folder.PathOf(name);

    public string[] Words(string command) => [.. command.Split(' ').Select(word => word.Replace("@", Folder.Root + "/"))];

    public Command Run(string command) => Command.Run(Words(command));

    public Command Succeed(string command)
    {
        var run = Run(command);
        Assert.True(run.Exit == 0, $"{command}: exit {run.Exit}: {run.Error}");
        return run;
    }

    public void Dispose() => Folder.Dispose();
}

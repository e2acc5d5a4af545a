using System.Globalization;

namespace Geotherm.Cli.Tests.Simulators;

/// <summary>A fact whose mock program is a shell script.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "The mock programs need Linux.";
}

/// <inheritdoc cref="LinuxFactAttribute"/>
internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "The mock programs need Linux.";
}

/// <summary>
/// A script in a folder of its own, which notes the folder of each of its runs. <c>$home</c> is where it lives.
/// </summary>
internal sealed class Mock : IDisposable
{
    /// <summary>Answers with cost = 1 + (x - 3)² + 2·y.</summary>
    public const string Parabola = """
        awk -F'[:,}]' '{
            for (i = 1; i < NF; i++) { if ($i ~ /"x"$/ && x == "") x = $(i+1); if ($i ~ /"y"$/ && y == "") y = $(i+1) }
            if (x + 0 > 9) { print "no convergence at x = " x > "/dev/stderr"; exit 4 }
            printf "{\"outputs\": {\"cost\": %.17g}}", 1 + (x - 3) ^ 2 + 2 * y }'
        """;

    public const string OwnOutputs = """
        [simulator.inputs]
        x = { default = 5, unit = "km", min = 0, max = 10 }
        y = 1
        [simulator.outputs]
        cost = "M$"

        """;

    public Mock(string script)
    {
        Program = Folder.Write("my program", $"#!/bin/sh\nhome=$(dirname \"$0\")\npwd >> \"$home/runs\"\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(Program, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    public ScratchFolder Folder { get; } = new();

    public string Program { get; }

    public string[] Runs => LinesOf("runs");

    /// <summary>Those of the processes listed in <c>$home/pids</c> that still run.</summary>
    public IEnumerable<string> Survivors => LinesOf("pids").Where(id => !SpinWait.SpinUntil(() => !IsAlive(id), 5000));

    public string[] LinesOf(string name) => File.Exists(Folder.PathOf(name)) ? File.ReadAllLines(Folder.PathOf(name)) : [];

    /// <param name="rest">What follows the command in [simulator].</param>
    /// <param name="top">What comes before that section.</param>
    public string Study(string rest = "", string top = "") =>
        Folder.Write("study.toml", $"{top}\n[simulator]\ncommand = [\"./my program\"]\n{rest}");

    public void Dispose() => Folder.Dispose();

    private static bool IsAlive(string id)
    {
        try
        {
            return !File.ReadAllText($"/proc/{int.Parse(id, CultureInfo.InvariantCulture)}/stat").Contains(") Z ");
        }
        catch (IOException)
        {
            return false;
        }
    }
}

using System.CommandLine;
using Geotherm.Cli.Commands;

namespace Geotherm.Cli.Options;

/// <summary>The options that say where results go.</summary>
internal sealed class OutputOptions(GeothermCommand command)
{
    public Option<string> Out { get; } = command.Text("--out", "DIR", "The run folder (default: a new one under results/)");

    public bool AsJson(ParseResult parsed) => parsed.GetValue(command.Json);

    public string? FolderOf(ParseResult parsed) => parsed.GetValue(Out);

    /// <summary>A command that prints for another program to read leaves a folder only if it is given one.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="printsData">Whether it does so even without --json.</param>
    public bool WantsFolder(ParseResult parsed, bool printsData) =>
        FolderOf(parsed) is not null || !(printsData || AsJson(parsed));
}

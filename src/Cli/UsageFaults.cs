using System.CommandLine;
using System.CommandLine.Parsing;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Cli;

/// <summary>What is wrong with a command line, in Geotherm's words.</summary>
internal static class UsageFaults
{
    /// <summary>A sentence for each fault.</summary>
    public static List<string> Of(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;

        // The parser would take a misspelt option for a file name.
        var strays = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
            .Select(token => token.Value).Where(IsOption).Concat(parsed.Errors.Count > 0 ? parsed.UnmatchedTokens : []).ToList();
        var faults = parsed.Errors.Select(error => Describe(error.SymbolResult)).OfType<string>()
            .Concat(strays.Take(command is RootCommand ? 1 : strays.Count).Select(word => Stray(word, command))).Distinct()
            .ToList();
        return faults.Count > 0 || parsed.Errors.Count == 0 ? faults
            : command is RootCommand ? [$"name a command: {string.Join(", ", CommandLine.Commands.Keys)}."]
            : [$"these arguments do not fit {command.Name}."];
    }

    private static bool IsOption(string word) => word.StartsWith("--", StringComparison.Ordinal);

    private static string? Describe(SymbolResult? result) => result switch
    {
        OptionResult { Tokens: [], Option: var option } => $"{option.Name} needs a value, as in {option.Name} {option.HelpName}.",
        OptionResult { Tokens: [_, _, ..], Option: var option } => $"{option.Name} is given more than once, but takes one value.",
        OptionResult { Tokens: [var token], Option: var option } => $"{option.Name} cannot be {Typography.Quote(token.Value)}.",
        ArgumentResult { Parent: OptionResult option } => Describe(option),
        ArgumentResult { Tokens: [], Argument: var argument } => $"{argument.Name} is missing. {argument.Description}.",
        _ => null,
    };

    private static string Stray(string word, Command command) => command switch
    {
        RootCommand => $"{Typography.Quote(word)} is not a command.{Names.Suggest(word, CommandLine.Commands.Keys)}",
        _ when IsOption(word) =>
            $"{word} is not an option of this command.{Names.Suggest(word, command.Options.Select(option => option.Name))}",
        _ => $"{Typography.Quote(word)} is one argument too many. Put a value that holds spaces in quotes.",
    };
}

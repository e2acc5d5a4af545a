using System.CommandLine;

namespace Geotherm.Cli.Commands;

/// <summary>A command, with an example in its help.</summary>
internal abstract class GeothermCommand : Command
{
    protected GeothermCommand(string name, string summary, string example)
        : base(name, $"{summary}\nExample: geotherm {name} {example}")
    {
        Model = Text("--model", "NAME", $"The model: {string.Join(", ", Geotherm.Model.GeothermalModel.Names)}");
        Json = Switch("--json", "Print only JSON, and write no files unless --out is given");
    }

    protected Option<string> Model { get; }

    protected Option<bool> Json { get; }

    /// <summary>Returns the exit status.</summary>
    public abstract int Run(ParseResult parsed, Terminal terminal);

    // Values stay text, so that the study's own readers check them and word the errors.
    protected Option<string> Text(string name, string value, string description) =>
        Added(new Option<string>(name) { HelpName = value, Description = description });

    protected Option<string[]> Repeatable(string name, string value, string description) =>
        Added(new Option<string[]>(name) { HelpName = value, Description = $"{description} (repeatable)" });

    protected Option<bool> Switch(string name, string description) =>
        Added(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    protected Argument<T> Positional<T>(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = description, Arity = arity };
        Arguments.Add(argument);
        return argument;
    }

    private Option<T> Added<T>(Option<T> option)
    {
        Options.Add(option);
        return option;
    }
}

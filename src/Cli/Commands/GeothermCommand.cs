using System.CommandLine;
using System.CommandLine.Parsing;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli.Commands;

/// <summary>A command, with an example in its help. The help lists its options in the order in which they are added.</summary>
internal abstract class GeothermCommand : Command
{
    private readonly List<Flag> _flags = [];

    protected GeothermCommand(string name, string summary, string example, bool takesModel = true)
        : base(name, $"{summary}\nExample: geotherm {name} {example}")
    {
        Take(takesModel ? [StudyFlags.Model] : []);
        Json = Switch("--json", "Print only JSON, and write no files unless --out is given");
    }

    public Option<bool> Json { get; }

    /// <summary>The flags that say something of the study. They alone are recorded.</summary>
    public IReadOnlyList<Flag> Flags => _flags;

    /// <summary>Returns the exit status.</summary>
    public abstract int Run(ParseResult parsed, Terminal terminal);

    /// <summary>The options that were given and pass a test, each as <c>--name</c> or <c>--name=value</c>.</summary>
    public static string[] Spell(ParseResult parsed, Func<Option, bool> isWanted) =>
    [
        .. parsed.CommandResult.Children.OfType<OptionResult>().Where(given => !given.Implicit && isWanted(given.Option))
            .SelectMany(given => given.Tokens.Select(token => $"{given.Option.Name}={token.Value}")
                .DefaultIfEmpty(given.Option.Name)),
    ];

    /// <summary>How its remedies name a setting, given its own flags or those of the recorded command that it repeats.</summary>
    public Terms TermsOf(IReadOnlyList<Flag> flags) =>
        new CommandTerms(flags, name => Options.Any(option => option.Name == name)).Of;

    public bool IsRecorded(Option option) => _flags.Exists(flag => flag.Name == option.Name);

    public Invocation InvocationOf(ParseResult parsed) => new(
        Name,
        Spell(parsed, IsRecorded),
        [.. parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(each => each.Tokens).Select(token => token.Value)]);

    /// <summary>Adds an option for each flag that the command does not have yet.</summary>
    public void Take(params Flag[] flags)
    {
        foreach (var flag in flags)
        {
            if (_flags.Contains(flag, ReferenceEqualityComparer.Instance))
            {
                continue;
            }

            Option option = flag.Form == FlagForm.Switch ? Switch(flag.Name, flag.Help)
                : flag.IsRepeatable ? Repeatable(flag.Name, flag.Hint, flag.Help)
                : Text(flag.Name, flag.Hint, flag.Help);
            option.Hidden = flag.IsHidden;
            _flags.Add(flag);
        }
    }

    // Values stay text, so that the study's own readers check them and word the errors.
    public Option<string> Text(string name, string value, string description) =>
        Added(new Option<string>(name) { HelpName = value, Description = description });

    public Option<string[]> Repeatable(string name, string value, string description) =>
        Added(new Option<string[]>(name) { HelpName = value, Description = $"{description} (repeatable)" });

    public Option<bool> Switch(string name, string description) =>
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

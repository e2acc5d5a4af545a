using System.CommandLine;
using Geotherm.Reports.Output;
using Geotherm.Reports.Runs;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Commands;

internal sealed class ParamsCommand : GeothermCommand
{
    private readonly Argument<string[]> _words;

    public ParamsCommand()
        : base("params", "List a model's inputs and outputs, with units, defaults and limits.", "depth") =>
        _words = Positional<string[]>("WORD", "Show only those that mention this", ArgumentArity.ZeroOrMore);

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        try
        {
            var model = new RunPlan(InvocationOf(parsed)).Load(null).Model;
            string word = string.Join(' ', parsed.GetValue(_words) ?? []);
            var view = new CatalogueView(model, word);
            if (view.IsEmpty)
            {
                var names = model.Parameters.SelectMany(parameter => new[] { parameter.Key, parameter.Name });
                throw new InputException(
                    UnknownName, null,
                    $"no input or output of {model.Name} mentions \"{word}\".{Names.Suggest(word, names)}");
            }

            if (parsed.GetValue(Json))
            {
                terminal.Out.WriteLine(view.ToJson());
            }
            else
            {
                TerminalReport.Write(terminal.Out, view.ToReport());
            }

            return Exit.Done;
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, null, parsed.GetValue(Json));
            return Exit.BadInput;
        }
    }
}

using System.CommandLine;
using System.Text;
using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Reports.Output;
using Geotherm.Reports.Runs;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Cli.Commands;

internal sealed class NewCommand : GeothermCommand
{
    private const string UsualFile = "study.toml";

    private readonly Argument<string?> _file;

    public NewCommand()
        : base("new", "Write a commented study to start from.", "site.toml --model getem")
    {
        _file = Positional<string?>("FILE", $"The study to write (default {UsualFile}); never replaced", ArgumentArity.ZeroOrOne);
        Json.Description = "Print the file's name as JSON";
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        string file = parsed.GetValue(_file) ?? UsualFile;
        try
        {
            var model = new RunPlan(InvocationOf(parsed)).Load(null).Model;
            file = Write(file, model);
            terminal.Out.WriteLine(parsed.GetValue(Json)
                ? JsonObject.Line(Name, Status.Ok, null, [], terminal.Terms, json =>
                {
                    json.Text("file", file);
                    json.Text("model", model.Name);
                })
                : Readable.Line($"Wrote a study of the {model.Name} model. Edit it, then: geotherm run {ForShell(file)}"));
            return Exit.Done;
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, file, parsed.GetValue(Json));
            return Exit.BadInput;
        }
    }

    private static string Write(string file, GeothermalModel model)
    {
        string extension = Path.GetExtension(file);
        if (!extension.Equals(".toml", StringComparison.OrdinalIgnoreCase) || file.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(BadArgument, null,
                $"the name of a study ends in .toml, and {Typography.Quote(file)} does not."
                + (GeothermalModel.Find(file) is { } meant ? $" To choose that model, give --model {meant.Name}." : ""));
        }

        if (Path.Exists(file))
        {
            throw new InputException(
                BadArgument, new Location(file), "it exists already, and is left as it is. Name another file.");
        }

        byte[] text = Encoding.UTF8.GetBytes(StartingStudy.Write(model));
        string folder = Path.GetDirectoryName(file) is { Length: > 0 } named ? named : ".";
        string written = SafeFile.Write(folder, Path.GetFileNameWithoutExtension(file), extension, stream => stream.Write(text));
        return folder == "." ? Path.GetFileName(written) : written;
    }

    private static string ForShell(string file) => file.Contains(' ', StringComparison.Ordinal) ? $"\"{file}\"" : file;
}

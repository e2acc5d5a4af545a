using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>A Monte Carlo settings file of GEOPHIRES-X, as the settings that a study would hold.</summary>
internal sealed class GeophiresSettingsFile
{
    private static readonly string[] Keywords = ["INPUT", "OUTPUT", "ITERATIONS", "MC_OUTPUT_FILE", "HTML_PATH", "PYTHON_PATH"];

    private static readonly (string Name, int Numbers)[] Forms =
        [("normal", 2), ("uniform", 2), ("triangular", 3), ("lognormal", 2), ("binomial", 2)];

    private readonly Diagnostics _diagnostics = new();
    private readonly List<Setting> _settings = [];
    private readonly List<string> _outputs = [];
    private readonly List<Diagnostic> _warnings = [];
    private readonly GeothermalModel _model;
    private readonly Lazy<CaseResult> _start;

    /// <param name="path">The file.</param>
    /// <param name="model">The model whose inputs and outputs it names.</param>
    /// <param name="start">Gives the base case, which is wanted only where <c>#</c> stands for one of its values.</param>
    /// <exception cref="InputException">It lists every fault found.</exception>
    public GeophiresSettingsFile(string path, GeothermalModel model, Func<CaseResult> start)
    {
        (_model, _start) = (model, new(start));
        string[]? lines = TextFile.ReadLines(path, _diagnostics);
        foreach (var (index, text) in (lines ?? []).Index())
        {
            if (InputLine.Parse(text, new Location(path, index + 1)) is { } line)
            {
                Read(line);
            }
        }

        if (!_diagnostics.HasErrors && !_settings.Exists(setting => setting.Section == UncertainText.SectionName))
        {
            _diagnostics.Error(MissingSetting, new(path),
                "This settings file has no line such as \"INPUT, Gradient 1, uniform, 50, 65\". "
                + "Name the case first and the settings second.");
        }

        _warnings.ForEach(_diagnostics.Add);
        _diagnostics.ThrowIfErrors();
        if (_outputs.Count > 0)
        {
            _settings.Add(new Setting("", "outputs", _outputs, IsList: true, new Location(path)));
        }
    }

    public IReadOnlyList<Setting> Settings => _settings;

    public IReadOnlyList<Diagnostic> Warnings => _warnings;

    private void Read(InputLine line)
    {
        switch (Array.Find(Keywords, word =>
            line.Name.StartsWith(word, StringComparison.Ordinal) || line.Name.Equals(word, StringComparison.OrdinalIgnoreCase)))
        {
            case "INPUT":
                ReadInput(line);
                break;
            case "OUTPUT":
                if (Names.FindOutput(_model, line.Value, line.At, _diagnostics) is not null)
                {
                    _outputs.Add(line.Value);
                }

                break;
            case "ITERATIONS":
                // The comma of "10,000" starts a new cell, and 10 samples are not what was meant.
                string count = string.Concat(line.Items.Skip(1).TakeWhile(IsThreeDigits).Prepend(line.Value));
                _settings.Add(new Setting(MonteCarlo.SectionName, "samples", [count], IsList: false, line.At));
                break;
            case "MC_OUTPUT_FILE" or "HTML_PATH":
                _warnings.Add(Diagnostic.Warning(
                    IgnoredText, line.At, $"{line.Name} is not followed.", new("Every file goes where {out} says.")));
                break;
            case null:
                _warnings.Add(Diagnostic.Warning(
                    IgnoredText, line.At,
                    $"{Quote(line.Name)} is not a setting and was ignored.{Names.Suggest(line.Name, Keywords)}"));
                break;
        }

        static bool IsThreeDigits(string cell) => cell.Length == 3 && cell.All(char.IsAsciiDigit);
    }

    private void ReadInput(InputLine line)
    {
        if (line.Cells is not [_, var written, .. var cells])
        {
            _diagnostics.Error(
                BadSyntax, line.At, "INPUT needs a name, a distribution and its numbers: INPUT, Gradient 1, uniform, 50, 65.");
            return;
        }

        if (Names.FindInput(_model, line.Value, line.At, _diagnostics) is not { Parameter: var parameter })
        {
            return;
        }

        var (name, count) = Array.Find(Forms, form => Tidy(written).StartsWith(form.Name, StringComparison.OrdinalIgnoreCase));
        if (name is null)
        {
            string[] names = [.. Forms.Select(form => form.Name)];
            _diagnostics.Error(UnknownName, line.At, $"{Quote(Tidy(written))} is not a distribution of a settings file."
                + $"{Names.Suggest(Tidy(written), names)} Choose from {string.Join(", ", names)}.");
            return;
        }

        // A spare number is passed on to be refused, since it may be half of 2,500. Spare words are a remark.
        var numbers = cells
            .Take(count)
            .Select(cell =>
                SpreadsheetError.StartsRemark(Tidy(cell))
                    ? BaseValue(parameter, line.At) : WithDecimalPoint(InputLine.WithoutRemark(cell)))
            .Concat(
                cells.Skip(count).Select(InputLine.WithoutRemark).TakeWhile(cell => ValueText.BareNumber(cell) is not null));
        string text = $"{name}({string.Join(", ", numbers)})";
        text = parameter.Kind == ParameterKind.Count ? $"{UncertainInput.Truncation}{text})" : text;
        _settings.Add(new Setting(UncertainText.SectionName, line.Value, [text], IsList: false, line.At));

        // Among the arguments a comma would start another, so a cell that holds one is read here.
        string WithDecimalPoint(string cell) => !cell.Contains(',') ? cell
            : ValueText.Read(parameter, cell, line.At, _diagnostics, checkLimits: false) is double value ? Figures.Exact(value)
            : "";
    }

    private string BaseValue(Parameter parameter, Location at)
    {
        if (_start.Value.ValueOf(parameter) is double value)
        {
            return Figures.Exact(value);
        }

        _diagnostics.Error(
            MissingSetting, at, $"# stands for the base value of {parameter.Name}, but the case has none. Write the number.");
        return "";
    }
}

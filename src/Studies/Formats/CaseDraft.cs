using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>A case while it is being read: a model's inputs, and where the user gave each.</summary>
internal sealed class CaseDraft(GeothermalModel model)
{
    private readonly Location?[] _origins = new Location?[model.Parameters.Count];

    public InputSet Inputs { get; } = new(model);

    public GeothermalModel Model => Inputs.Model;

    /// <summary>If there is one, no input of this case may open a file or start a program.</summary>
    public Confinement? Confinement { get; init; }

    /// <summary>By the key of an output, the unit in which the case report shows it.</summary>
    public Dictionary<string, string> ReportUnits { get; } = [];

    /// <summary>The files that were named, but could not be read.</summary>
    public List<UnreadFile> UnreadFiles { get; private init; } = [];

    public Location? OriginOf(Parameter parameter) => _origins[parameter.Slot];

    public Case ToCase(TieSet ties, CaseContext context) => new(Inputs, _origins, ties, context);

    /// <summary>The same inputs for a model that has these parameters first, or none of them, and then its own.</summary>
    public CaseDraft For(GeothermalModel model)
    {
        var moved = new CaseDraft(model) { Confinement = Confinement, UnreadFiles = UnreadFiles };
        foreach (var parameter in Model.Parameters.Where(Inputs.IsGiven))
        {
            moved.Inputs[parameter] = Inputs[parameter];
            moved.Inputs.SetTable(parameter, Inputs.TableOf(parameter));
            moved._origins[parameter.Slot] = _origins[parameter.Slot];
        }

        return moved;
    }

    /// <summary>Gives a value of any kind. A relative path starts from the folder. An error changes nothing.</summary>
    public void Set(Parameter parameter, string text, Location at, string folder, Diagnostics diagnostics)
    {
        if (Confinement is not null && !Confinement.IsSelfContained(parameter))
        {
            Set(parameter, Confinement.TableFor(parameter, text, at, diagnostics), at);
        }
        else if (parameter.Kind is ParameterKind.List or ParameterKind.File)
        {
            int earlierErrors = diagnostics.Errors.Count;
            var table =
                parameter.Kind == ParameterKind.List ? ReadList(parameter, text, at, diagnostics)
                : parameter.FileFormat == FileFormat.PriceIndexes
                    ? PriceIndexFile.Read(parameter, text, folder, at, diagnostics)
                : parameter.FileFormat is FileFormat.HeatDemand or FileFormat.AirTemperature
                    ? YearTableFile.Read(parameter, text, folder, at, diagnostics)
                : parameter.FileFormat == FileFormat.NamedColumns
                    ? NamedColumnsFile.Read(parameter, text, folder, at, diagnostics)
                : parameter.FileFormat is FileFormat.Program or FileFormat.Tough2Deck
                    ? Tough2Files.Read(parameter, text, folder, at, diagnostics)
                : ProfileFile.Read(parameter, text, folder, at, diagnostics);
            Set(parameter, table, at);
            if (table is null && parameter.Kind == ParameterKind.File)
            {
                UnreadFiles.Add(new(parameter, text, at, [.. diagnostics.Errors.Skip(earlierErrors)]));
            }
        }
        else if (ValueText.Read(parameter, text, at, diagnostics) is double value)
        {
            Set(parameter, value, at);
        }
    }

    /// <summary>Gives a value that the parameter allows.</summary>
    public void Set(Parameter parameter, double value, Location at)
    {
        Inputs[parameter] = value;
        _origins[parameter.Slot] = at;
    }

    /// <summary>Makes the parameter one that is not given.</summary>
    public void Clear(Parameter parameter)
    {
        Inputs[parameter] = null;
        Inputs.SetTable(parameter, null);
        _origins[parameter.Slot] = null;
    }

    private void Set(Parameter parameter, InputTable? table, Location at)
    {
        if (table is not null)
        {
            UnreadFiles.FindAll(file => file.Parameter == parameter).ForEach(file => file.IsReplaced = true);
            Inputs.SetTable(parameter, table);
            _origins[parameter.Slot] = at;
        }
    }

    private static InputTable? ReadList(Parameter parameter, string text, Location at, Diagnostics diagnostics)
    {
        string list = Typography.Tidy(text).Trim('[', ']');
        string[] items = list.Split(
            list.Contains(';') ? ';' : ',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var values = new List<double>();
        foreach (string item in items.DefaultIfEmpty(""))
        {
            if (ValueText.Read(parameter, item, at, diagnostics) is not double value)
            {
                return null;
            }

            values.Add(value);
        }

        return new([[.. values]]);
    }
}

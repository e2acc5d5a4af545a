using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Tests.Reading;

/// <summary>A GEOPHIRES file after reading, with all that was said about it.</summary>
internal sealed class ReadCase
{
    public static readonly GeothermalModel Model = GeothermalModel.Find("geophires");

    private readonly Diagnostics _diagnostics = new();

    public ReadCase(string path) => GeophiresFile.Read(path, Case, _diagnostics);

    public CaseDraft Case { get; } = new(Model);

    public IReadOnlyList<string> Errors => [.. _diagnostics.Errors.Select(each => each.ToString())];

    public IReadOnlyList<string> Warnings => [.. _diagnostics.Warnings.Select(each => each.ToString())];

    public double?[] Values => [.. Model.Parameters.Select(parameter => Case.Inputs[parameter])];

    public double? this[string name] => Case.Inputs[Model.FindParameter(name)];

    public static ReadCase Of(string text) => Of(System.Text.Encoding.UTF8.GetBytes(text));

    public static ReadCase Of(byte[] bytes)
    {
        using var folder = new ScratchFolder();
        return new(folder.Write("case.txt", bytes));
    }
}

using System.Text;

namespace Geotherm.Studies.Problems;

/// <summary>What to do about a diagnostic, where that takes a setting, which each front end names in its own way.</summary>
/// <param name="Template">
/// Holds no user's text. A setting stands in braces, as in <c>{seed}</c>, <c>{design.}</c> or <c>{sobol.samples=1024}</c>.
/// </param>
internal sealed record Remedy(string Template)
{
    /// <summary>A setting as a C# caller knows it. Most are properties of a request, named like their keys.</summary>
    public static Terms LibraryTerms { get; } = (section, key, value) => (section, key) switch
    {
        ("inputs", _) => "StudyBuilder.Set",
        ("design", _) => "the Variables of an OptimizationRequest",
        ("uncertain", _) => "the Uncertain of the request",
        ("supply.columns", _) => "the SiteTable",
        ("breakeven", "target") => "the Output and Target of a BreakevenRequest",
        ("breakeven", "vary") => "its Input, Low and High",
        ("tornado", "vary") => "TornadoInput.Between",
        (_, "allow_exec") => "StudyBuilder.AllowExec",
        (_, "out") => "the argument folder",
        (_, "resume") => "RecordedRun.Resume",
        (_, "parameters") => "GeothermalModel.Parameters",
        (_, "minimize") => "Objectives",
        (_, "method") => $"Method = {PascalCase(value ?? "auto")}",
        _ => value is [>= '0' and <= '9', ..] ? $"{PascalCase(key)} = {value}" : PascalCase(key),
    };

    /// <summary>A remedy in which the name of a setting is computed.</summary>
    public static string Setting(string section, string key, object? value = null) =>
        FormattableString.Invariant($"{{{section}.{key}{(value is null ? "" : "=")}{value}}}");

    public string In(Terms terms)
    {
        string[] parts = Template.Split('{', '}');
        var text = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.Length; i += 2)
        {
            string[] nameAndValue = parts[i].Split('=', 2);
            string name = nameAndValue[0];
            int dot = name.LastIndexOf('.');
            text.Append(terms(name[..Math.Max(dot, 0)], name[(dot + 1)..], nameAndValue.ElementAtOrDefault(1)))
                .Append(parts[i + 1]);
        }

        return text.ToString();
    }

    private static string PascalCase(string words) =>
        string.Concat(words.Split('_', '-').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
}

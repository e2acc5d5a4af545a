namespace Geotherm.Workbench;

/// <summary>Names settings as the page shows them. One that the page lacks is named as a study file holds it.</summary>
internal static class PageTerms
{
    public static string Of(string section, string key, string? value) => (section, key) switch
    {
        ("inputs", _) => "its field among the inputs",
        ("design", _) => "the list \"Design variables\"",
        ("uncertain", _) => "the list \"Uncertain inputs\"",
        ("optimize", "minimize") => "\"Minimize\" and \"Maximize\"",
        ("optimize", "allow_extrapolation") => "\"Allow extrapolation\"",
        ("montecarlo", "samples") => "\"Samples\"",
        (_, "parameters") => "\"Show unused\"",
        (_, "allow_exec") => "the command line, since the workbench starts no program",
        (_, "out") => "your browser",
        _ => $"{key}{(value is null ? "" : $" = {value}")}{(section == "" ? "" : $" under [{section}]")} in the study file",
    };
}

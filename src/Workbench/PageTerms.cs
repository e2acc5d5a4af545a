namespace Geotherm.Workbench;

/// <summary>Names settings by the page's controls. One that has none is changed in the downloaded study.</summary>
internal static class PageTerms
{
    public static string Of(string section, string key, string? value) => (section, key) switch
    {
        ("inputs", _) => "its field among the inputs",
        ("design", _) => "the list \"Design variables\"",
        ("uncertain", _) => "the list \"Uncertain inputs\"",
        ("optimize", "minimize") => "the fields \"Minimize\" and \"Maximize\"",
        ("optimize", "subject_to") => "the field \"Subject to\"",
        ("optimize", "allow_extrapolation") => "\"Allow extrapolation\"",
        ("montecarlo", "samples") => "the field \"Samples\"",
        ("", "priced") => "\"Price changes\"",
        (_, "parameters") => "\"Show unused\"",
        (_, "allow_exec") => "the command line, since the workbench starts no program",
        (_, "out") => "your browser's setting for downloads",

        // It follows the method in its sentence, which has named the file.
        ("optimize", "budget") => "budget there",
        _ => $"{key}{(value is null ? "" : $" = {value}")}{(section == "" ? "" : $" under [{section}]")} "
            + "in the file from \"Download study\"",
    };
}

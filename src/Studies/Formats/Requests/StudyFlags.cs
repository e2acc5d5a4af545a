using Geotherm.Model;

namespace Geotherm.Studies.Formats;

/// <summary>The flags that belong to no one analysis.</summary>
internal static class StudyFlags
{
    public static readonly Flag Model = Flag.Value("", "model", "NAME", $"The model: {string.Join(", ", GeothermalModel.Names)}");

    public static readonly Flag Set =
        Flag.Pairs("--set", "inputs", "NAME=VALUE", "Set an input, with a unit if you like") with { Turn = 4 };

    public static readonly Flag Priced =
        Flag.Switch("", PricedText.Key, "Make every change from the case as given pay, within named limits") with { Turn = 6 };

    public static readonly Flag Series =
        Flag.Switch("", "series", "Also give the time series, such as the production temperature over the years");

    /// <summary>Those that every command on a study takes.</summary>
    public static readonly Flag[] Common =
    [
        Model,
        Set,
        Flag.Pairs("--tie", "ties", "NAME=FORMULA",
            "Make an input follow others, as in \"injection_wells=0.75*production_wells\"") with { Turn = 5 },
        Priced,
        Flag.List("", "outputs", "OUT", "An output to report; by default the levelized cost")
            with { Name = "--output", Turn = 3 },
        Flag.Value("", "seed", "N", "The seed of every random choice (default 1)") with { Turn = 2 },
        Flag.Switch("", "strict", "Make each warning about the input an error") with { Turn = 1 },
    ];
}

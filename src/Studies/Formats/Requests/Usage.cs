namespace Geotherm.Studies.Formats;

/// <summary>An analysis as a command.</summary>
/// <param name="Summary">What it does, in a sentence.</param>
/// <param name="Example">Arguments that work in a checkout.</param>
/// <param name="Flags">Those besides the <see cref="StudyFlags"/>, as the help lists them.</param>
internal sealed record Usage(string Summary, string Example, Flag[] Flags)
{
    /// <summary>Whether a Monte Carlo settings file of GEOPHIRES-X may be named after the case.</summary>
    public bool TakesSettingsFile { get; init; }
}

using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Names in GEOPHIRES files that change no result, in GEOPHIRES-X either.</summary>
internal static class IdleNames
{
    private const string Drawing = "sbt generate wireframe graphics";

    /// <summary>Nobody expects these to change a result.</summary>
    public static bool IsSilent(string name, string value) =>
        name.Equals("Print Output to Console", StringComparison.OrdinalIgnoreCase)
        || (name.Equals(Drawing, StringComparison.OrdinalIgnoreCase) && ValueText.SwitchOf(value) == 0)
        || name.StartsWith(AddOnLines.Nickname, StringComparison.OrdinalIgnoreCase);

    /// <summary>The rest of a sentence that starts with the name, or null if the name is not one of these.</summary>
    public static string? WhyIdle(string name) => name.ToLowerInvariant() switch
    {
        "heat rate" or "drilled length" or "injection reservoir initial pressure" or "print output to console"
            or "water thermal conductivity" =>
            "changes no result, in GEOPHIRES-X either.",
        _ when NamesReport(name) => "names a report that is not written.",
        Drawing => "asks for a drawing of the loop, which is not made. It changes no result.",
        "annual license etc" => Renamed("Annual License Fees Etc"),
        "flat license etc" => Renamed("One-time Flat License Fees Etc"),
        "has nonvertical section" or "horizontal well drilling cost correlation" or "total horizontal length" =>
            "is a retired name that is not read, by GEOPHIRES-X either. Remove it.",
        var other when other.StartsWith(AddOnLines.Nickname, StringComparison.OrdinalIgnoreCase) => "only names an add-on.",
        var other when OutputUnits.IsNamedBy(other) =>
            "is no input. As a line of a GEOPHIRES input file, it chooses a unit for the case report.",
        _ => null,
    };

    public static Remedy? RemedyFor(string name) => NamesReport(name) ? new("Reports go where {out} says.") : null;

    private static bool NamesReport(string name) => name.ToLowerInvariant() is "html output file" or "improved text output file";

    private static string Renamed(string name) => $"is a retired name that is not read, by GEOPHIRES-X either. Write \"{name}\".";
}

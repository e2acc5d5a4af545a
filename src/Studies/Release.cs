namespace Geotherm.Studies;

/// <summary>This release of Geotherm.</summary>
internal static class Release
{
    public static string Version { get; } = typeof(Release).Assembly.GetName().Version!.ToString(3);
}

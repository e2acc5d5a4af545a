namespace Geotherm.Studies.Execution;

/// <summary>This release of Geotherm.</summary>
internal static class Release
{
    public static string Version { get; } = typeof(Release).Assembly.GetName().Version!.ToString(3);
}

using System.Runtime.Loader;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>The typeface of every figure. It is embedded, so that no picture depends on the fonts of the machine.</summary>
internal static class InterFont
{
    private static readonly Stream Archive = OpenArchive();

    public static SKTypeface Regular { get; } = Read("/Assets/Inter-Regular.ttf");

    public static SKTypeface SemiBold { get; } = Read("/Assets/Inter-SemiBold.ttf");

    // The package keeps its fonts in a resource of an assembly. None of that assembly's code is run.
    private static Stream OpenArchive()
    {
        using Stream assembly = typeof(InterFont).Assembly.GetManifestResourceStream("Inter")!;
        return new AssemblyLoadContext("Inter").LoadFromStream(assembly).GetManifestResourceStream("!AvaloniaResources")!;
    }

    // The archive is the length of its index, the index (version, count, then path, offset and size of each file), and the files.
    private static SKTypeface Read(string path)
    {
        Archive.Position = 0;
        var reader = new BinaryReader(Archive);
        int filesStart = sizeof(int) + reader.ReadInt32();
        _ = reader.ReadInt32();
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            (string name, int offset, int size) = (reader.ReadString(), reader.ReadInt32(), reader.ReadInt32());
            if (name == path)
            {
                Archive.Position = filesStart + offset;
                using SKData data = SKData.CreateCopy(reader.ReadBytes(size));
                return SKTypeface.FromData(data);
            }
        }

        throw new InvalidOperationException($"The embedded font package has no {path}.");
    }
}

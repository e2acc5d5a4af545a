using System.IO.Compression;
using System.Xml.Linq;

namespace Geotherm.Reports.Output;

/// <summary>Takes the dates and the random names out of a workbook, so that the same content is the same bytes.</summary>
internal static class TimelessPackage
{
    private const string Relationships = "_rels/.rels", Properties = "package/services/metadata/core-properties/core.psmdcp";

    /// <summary>The earliest that a zip file can state.</summary>
    private static readonly DateTimeOffset NoDate = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Rewrite(MemoryStream package)
    {
        using var zip = new ZipArchive(package, ZipArchiveMode.Update, leaveOpen: true);
        var properties = zip.Entries.Single(entry => entry.FullName.EndsWith(".psmdcp", StringComparison.Ordinal));
        string randomName = properties.FullName;
        Replace(properties, Properties, root =>
            root.Elements().Where(each => each.Name.LocalName is "created" or "modified").Remove());
        Replace(zip.GetEntry(Relationships)!, Relationships, root =>
        {
            foreach (var (i, link) in root.Elements().Index())
            {
                link.SetAttributeValue("Id", $"rId{i + 1}");
                link.SetAttributeValue(
                    "Target", link.Attribute("Target")!.Value.Replace(randomName, Properties, StringComparison.Ordinal));
            }
        });
        foreach (var entry in zip.Entries)
        {
            entry.LastWriteTime = NoDate;
        }
    }

    private static void Replace(ZipArchiveEntry entry, string name, Action<XElement> edit)
    {
        XDocument part;
        using (var old = entry.Open())
        {
            part = XDocument.Load(old);
        }

        edit(part.Root!);
        var zip = entry.Archive;
        entry.Delete();
        using var stream = zip.CreateEntry(name).Open();
        part.Save(stream, SaveOptions.DisableFormatting);
    }
}

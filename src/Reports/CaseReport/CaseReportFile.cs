using System.Text;
using Geotherm.Reports.Content;
using Geotherm.Reports.Output;
using Geotherm.Studies;
using Geotherm.Studies.Formats;

namespace Geotherm.Reports.CaseReport;

/// <summary>The case report on disk. It appears whole, and replaces no file but an earlier report of ours.</summary>
internal static class CaseReportFile
{
    public const string Name = "case.out";

    public static Attachment AttachmentOf(CaseResult result) => new(Name, stream => Fill(stream, result));

    /// <summary>Why the report may not go there, or null if it may.</summary>
    public static string? WhyNotAt(string path) =>
        string.IsNullOrWhiteSpace(path) ? "name a file, or - to print the report."
        : Directory.Exists(path) || Path.EndsInDirectorySeparator(path) ? $"{path} is a folder. Name a file."
        : Path.Exists(path) && !IsOurs(path)
            ? $"{path} exists and is not a case report of Geotherm's, so it is kept. Name a new file."
        : null;

    /// <exception cref="OutputException">It names the file and the cause.</exception>
    public static void Write(string path, CaseResult result) =>
        SafeFile.Stage(path, scratchFolder: null, stream => Fill(stream, result), partial =>
        {
            File.Move(partial, path, overwrite: IsOurs(path));
            return path;
        });

    private static void Fill(Stream stream, CaseResult result) => stream.Write(Encoding.UTF8.GetBytes(CaseReportText.Of(result)));

    // The length is asked first, since a pipe or a device has none and must not be opened.
    private static bool IsOurs(string path) => SafeFile.Reporting(path, () =>
    {
        byte[] opening = Encoding.UTF8.GetBytes(CaseReportText.Opening.ReplaceLineEndings("\n"));
        byte[] start = new byte[opening.Length];
        if (new FileInfo(path) is not { Exists: true, LinkTarget: null } file || file.Length < opening.Length)
        {
            return false;
        }

        using var stream = file.OpenRead();
        stream.ReadExactly(start);
        return start.AsSpan().SequenceEqual(opening);
    });
}

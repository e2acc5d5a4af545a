using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Runs;

/// <summary>The <see cref="RunRecord"/> of a run folder, read back and checked.</summary>
internal sealed class StoredRun
{
    private readonly Location _at;
    private readonly string _version;
    private readonly Dictionary<string, string>[] _studies;

    private StoredRun(string folder)
    {
        _at = new Location(folder);
        string record = Path.Combine(folder, RunRecord.Folder);
        var run = Read(Path.Combine(record, RunRecord.RunFile));
        var command = Read(Path.Combine(record, RunRecord.CommandFile));
        if (run[RunRecord.Supplied] is not null)
        {
            throw new InputException(BadRunFolder, _at,
                "a program gave this run its own model or requests, which a record describes but cannot rebuild. "
                + "To go on with the run or to repeat it, that program must supply them again, to RecordedRun.Run.");
        }

        _version = Text(Field(run, "version"));
        _studies = [.. Items(run, "studies").Select(Values)];
        Typed = new(
            Text(Field(run, "command")),
            [.. Items(command, "options").Select(Text)],
            [.. Items(command, "arguments").Select(Text)])
        {
            IsOfLibrary = command["library"]?.GetValue<bool>() ?? false,
            Model = command["model"]?.GetValue<string>(),
            Settings = [.. command["settings"]?.AsArray().Select(SettingOf) ?? []],
        };
        if (Typed.Misfit is { } misfit)
        {
            throw new InvalidDataException(misfit);
        }

        Files = new([.. Items(command, "files").Select(file => new StoredFile(
            Text(Field(file, "named")), Text(Field(file, "full")), Text(Field(file, "folder")),
            CheckedCopy(record, Text(Field(file, "copy")), Field(run, "sha256"))))]);
    }

    public string Folder => _at.Source;

    public bool IsOfAnotherRelease => _version != Release.Version;

    public Invocation Typed { get; }

    public StoredFiles Files { get; }

    /// <exception cref="InputException">The folder has no record, or one that is damaged, too new or not enough.</exception>
    public static StoredRun Open(string folder)
    {
        if (!HasRecord(folder))
        {
            string parent = Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))) ?? folder;
            throw new InputException(BadRunFolder, new Location(folder), !Directory.Exists(folder)
                ? "there is no such run folder."
                : HasRecord(parent) ? $"this is one part of a run. Name the whole run folder, {parent}."
                : $"it is a folder, but has no {RunRecord.Folder}/{RunRecord.RunFile}. Name a study file or a run folder.");
        }

        try
        {
            return new StoredRun(folder);
        }
        catch (Exception failure)
            when (failure
                    is JsonException
                        or InvalidDataException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
                        or IOException
                        or UnauthorizedAccessException)
        {
            throw Damaged(folder, failure switch
            {
                InvalidDataException => failure.Message,
                JsonException { LineNumber: long line } => $"it is not valid JSON at line {line + 1}",
                IOException or UnauthorizedAccessException => SystemFailure.Cause(failure),
                _ => "a field holds the wrong kind of value",
            });
        }
    }

    /// <summary>Why the repeat may give other numbers: another release, or an input that now resolves to another value.</summary>
    public IEnumerable<Diagnostic> Differences(IEnumerable<Case> studies)
    {
        if (IsOfAnotherRelease)
        {
            yield return Diagnostic.Warning(RunDiffers, _at,
                $"this run was made by Geotherm {_version}, and this is {Release.Version}. The results may differ.");
        }

        foreach (var (then, now) in _studies.Zip(studies.Select(study => Values(RunRecord.Resolve(study)))))
        {
            foreach (var (key, value) in then.Where(pair => now.GetValueOrDefault(pair.Key) != pair.Value))
            {
                yield return Diagnostic.Warning(RunDiffers, _at,
                    $"the record has {key} = {value}, but in this repeat it is {now.GetValueOrDefault(key, "not used")}.");
            }
        }
    }

    private static InputException Damaged(string folder, string cause) =>
        new(BadRunFolder, new Location(folder), $"the record of this run cannot be read: {cause.TrimEnd('.')}.");

    private Setting SettingOf(JsonNode? json)
    {
        string[] values = [.. Field(json, "values").AsArray().Select(Text)];
        return new(Text(Field(json, "section")), Text(Field(json, "key")), values, values.Length != 1, _at);
    }

    private static bool HasRecord(string folder) => File.Exists(RunRecord.RunFileIn(folder));

    private static JsonNode Read(string path)
    {
        using var stream = File.OpenRead(path);
        var json = JsonNode.Parse(stream);
        return Field(json, "format").GetValue<int>() switch
        {
            < 1 => throw new InvalidDataException("its format is not a version"),
            > RunRecord.Format and var format => throw new InputException(BadRunFolder, new Location(path),
                $"this record has format {format}, but this release reads up to format {RunRecord.Format}. Upgrade Geotherm."),
            _ => json!,
        };
    }

    private static string CheckedCopy(string record, string name, JsonNode checksums)
    {
        string path = Path.Combine(record, RunRecord.CopiesFolder, name);
        if (name != Path.GetFileName(name) || new FileInfo(path) is not { Exists: true } file)
        {
            throw new InvalidDataException($"it lacks the copy {name}");
        }

        using var stream = file.OpenRead();
        byte[] hash = stream.Length > 0 ? SHA256.HashData(stream) : SHA256.HashData([]);
        return Convert.ToHexStringLower(hash) == Text(Field(checksums, name))
            ? file.FullName
            : throw new InputException(
                BadRunFolder, new Location(path),
                "this copy has changed since the run, which therefore cannot be repeated. Restore it.");
    }

    private static Dictionary<string, string> Values(JsonNode? study) =>
        Field(study, "inputs")
            .AsObject()
            .Concat(Field(study, "defaults").AsObject())
            .Concat(
                study?["program"]?.AsObject().Select(file => KeyValuePair.Create($"the checksum of {file.Key}", file.Value))
                    ?? [])
            .Append(new("model", Field(study, "model")))
            .Append(new("seed", Field(study, "seed")))
            .DistinctBy(pair => pair.Key)
            .ToDictionary(pair => pair.Key, pair => pair.Value?.ToJsonString() ?? "");

    private static JsonNode Field(JsonNode? json, string name) =>
        json?[name] ?? throw new InvalidDataException($"it has no \"{name}\"");

    private static JsonArray Items(JsonNode json, string name) => Field(json, name).AsArray();

    private static string Text(JsonNode? json) => json?.GetValue<string>() ?? throw new InvalidDataException("a text is null");
}

using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Simulators;

namespace Geotherm.Studies.Runs;

/// <summary>A case, and everything that its study says, overrides last.</summary>
internal sealed record RecordedStudy(Case Case, IReadOnlyList<Setting> Settings);

/// <summary>
/// All that it takes to repeat a run. <see cref="RunFile"/> says what was run, and is the same bytes wherever and whenever that
/// study is run. <see cref="CommandFile"/> holds what depends on the place: the command as typed, and the paths of the files.
/// </summary>
internal static class RunRecord
{
    /// <summary>
    /// The latest version, which adds what only a program can give. A file that holds none of that is written as version 1, so
    /// that earlier releases read it.
    /// </summary>
    public const int Format = 2;

    /// <summary>The field of <see cref="RunFile"/> that holds <see cref="Invocation.Supplied"/>.</summary>
    public const string Supplied = "supplied";

    public const string Folder = "record", CopiesFolder = "files", RunFile = "run.json", CommandFile = "command.json";

    private const int MaxNameLength = 60;

    /// <summary>
    /// The files, by their paths within <see cref="Folder"/>. Write each before taking the next.
    /// </summary>
    public static IEnumerable<(string Path, Action<Stream> Write)> Of(
        Invocation typed,
        IEnumerable<RecordedStudy> studies,
        RecordingSource source)
    {
        var paths = source.Opened;
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var (checksums, origins) = (new JsonObject(), new JsonArray());
        foreach (string path in paths)
        {
            string copy = NameOfCopy(path, taken);
            using var hash = SHA256.Create();
            yield return (Path.Combine(CopiesFolder, copy), stream => CopyAndHash(path, stream, hash));
            checksums[copy] = Convert.ToHexStringLower(hash.Hash!);
            origins.Add(new JsonObject
            {
                ["copy"] = copy,
                ["named"] = path,
                ["full"] = source.FullName(path),
                ["folder"] = source.FolderOf(path),
            });
        }

        JsonObject command = new()
        {
            ["format"] = 1,
            ["options"] = Texts(typed.Options),
            ["arguments"] = Texts(typed.Arguments),
            ["files"] = origins,
        };
        Extend(command, "library", typed.IsOfLibrary ? true : null);
        Extend(command, "model", typed.Model);
        Extend(command, "settings", typed.Settings.Count == 0 ? null : Describe(typed.Settings, text => text));
        yield return (CommandFile, Json(command));

        JsonObject run = new()
        {
            ["format"] = 1,
            ["version"] = Release.Version,
            ["command"] = typed.Command,
            ["studies"] = new JsonArray([.. studies.Select(study => Describe(study, paths))]),
            ["sha256"] = checksums,
        };
        Extend(run, Supplied, typed.Supplied?.DeepClone());
        yield return (RunFile, Json(run));

        static void Extend(JsonObject file, string field, JsonNode? value)
        {
            if (value is not null)
            {
                (file["format"], file[field]) = (Format, value);
            }
        }

        void CopyAndHash(string path, Stream target, HashAlgorithm hash)
        {
            using var hashing = new CryptoStream(target, hash, CryptoStreamMode.Write, leaveOpen: true);
            source.Copy(path, hashing);
        }
    }

    public static string RunFileIn(string runFolder) => Path.Combine(runFolder, Folder, RunFile);

    /// <summary>The bytes of <see cref="RunFile"/>, with nothing written.</summary>
    public static byte[] RunFileOf(IEnumerable<(string Path, Action<Stream> Write)> files)
    {
        using var bytes = new MemoryStream();
        foreach (var (path, write) in files)
        {
            write(path == RunFile ? bytes : Stream.Null);
        }

        return bytes.ToArray();
    }

    /// <summary>
    /// What a <see cref="RunFile"/> asks, without what one release made of it. Any release gives the same text.
    /// </summary>
    public static string QuestionOf(byte[] runFile)
    {
        try
        {
            var run = JsonNode.Parse(runFile);
            string[] asked = ["model", "seed", "program", "settings"];
            var studies = run?["studies"]?.AsArray().SelectMany(study => asked.Select(field => study?[field])) ?? [];
            var parts = studies.Concat([run?["command"], run?["sha256"], run?[Supplied]]);
            return string.Join('\n', parts.Select(part => part?.ToJsonString()));
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            return Convert.ToHexStringLower(SHA256.HashData(runFile));
        }
    }

    /// <summary>The model, the seed, and the inputs in their own units. Derived values are results, and are left out.</summary>
    public static JsonObject Resolve(Case study)
    {
        var (given, start) = (study.Inputs, study.Evaluate());
        var (inputs, defaults) = (new JsonObject(), new JsonObject());
        foreach (var parameter in study.Model.Parameters)
        {
            if (given.TableOf(parameter) is { } table)
            {
                inputs[parameter.Key] = table.Columns.Count == 0 ? "a file"
                    : parameter.Kind == ParameterKind.File ? $"a table of {table.Columns[0].Length} rows"
                    : new JsonArray([.. table.Columns[0].Select(value => (JsonNode)value)]);
            }
            else if (given[parameter] is double value)
            {
                inputs[parameter.Key] = value;
            }
            else if (parameter.Default is double usual && start.Uses(parameter) && !study.IsTied(parameter))
            {
                defaults[parameter.Key] = usual;
            }
        }

        JsonObject resolved = new()
        {
            ["model"] = study.Model.Name,
            ["seed"] = study.Context.Seed,
            ["inputs"] = inputs,
            ["defaults"] = defaults,
        };
        if (given.Simulator is ProgramSimulator { Runs: var runs })
        {
            resolved["program"] = new JsonObject(
                ProgramPath.Checksums(runs.Program.Words)
                    .DistinctBy(file => file.Name)
                    .Select(file => KeyValuePair.Create(file.Name, (JsonNode?)file.Checksum)));
        }

        return resolved;
    }

    private static JsonObject Describe(RecordedStudy study, IReadOnlyList<string> paths)
    {
        var described = Resolve(study.Case);
        described["settings"] =
            Describe(study.Settings, text => Path.IsPathRooted(text) || paths.Contains(text) ? Path.GetFileName(text) : text);
        return described;
    }

    private static JsonArray Describe(IEnumerable<Setting> settings, Func<string, string> spell) =>
    [
        .. settings.Select(setting => new JsonObject
        {
            ["section"] = setting.Section,
            ["key"] = setting.Key,
            ["values"] = Texts(setting.Values.Select(spell)),
        }),
    ];

    private static string NameOfCopy(string path, HashSet<string> taken)
    {
        string name = string.Concat(Path.GetFileName(path).TakeLast(MaxNameLength)
            .Select(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.' ? c : '-')).Trim('.', '-');
        name = name.Length > 0 ? name : "unnamed";
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? name : $"{number}-{name}").First(taken.Add);
    }

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    private static Action<Stream> Json(JsonObject content) => stream =>
    {
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(stream, options))
        {
            content.WriteTo(writer);
        }

        stream.Write("\n"u8);
    };
}

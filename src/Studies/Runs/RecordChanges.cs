using System.Text.Json;
using System.Text.Json.Nodes;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Runs;

/// <summary>Puts into words how two <see cref="RunRecord.RunFile"/>s differ.</summary>
internal static class RecordChanges
{
    private const int MaxShown = 8;

    /// <summary>A clause for each change. There is none if the two ask the same, whichever releases wrote them.</summary>
    public static IReadOnlyList<string> Between(byte[] then, byte[] now)
    {
        if (RunRecord.QuestionOf(then) == RunRecord.QuestionOf(now))
        {
            return [];
        }

        try
        {
            var (before, after) = (JsonNode.Parse(then), JsonNode.Parse(now));
            List<string> changes =
            [
                .. Compare(Facts(before), Facts(after), (key, was, @is) =>
                    $"{key} was {was ?? "not given"}, and is now {@is ?? "not given"}"),
                .. Compare(Fields(before?["sha256"]), Fields(after?["sha256"]), (file, was, @is) =>
                    $"the file {file} {(was is null ? "is new" : @is is null ? "is no longer read" : "has changed")}"),
            ];
            return changes.Count == 0 ? ["the order or the spelling of the settings is not the same"]
                : ShortList.Of(changes, MaxShown);
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            return [$"{RunRecord.Folder}/{RunRecord.RunFile} cannot be read"];
        }
    }

    private static IEnumerable<string> Compare(
        IEnumerable<(string Key, string Value)> then, IEnumerable<(string Key, string Value)> now,
        Func<string, string?, string?, string> describe)
    {
        var (before, after) = (ByKey(then), ByKey(now));
        return before.Keys.Union(after.Keys).Where(key => before.GetValueOrDefault(key) != after.GetValueOrDefault(key))
            .Select(key => describe(key, before.GetValueOrDefault(key), after.GetValueOrDefault(key)));

        static Dictionary<string, string> ByKey(IEnumerable<(string Key, string Value)> facts) => facts.GroupBy(fact => fact.Key)
            .ToDictionary(same => same.Key, same => string.Join(", ", same.Select(fact => fact.Value).Distinct()));
    }

    private static IEnumerable<(string, string)> Facts(JsonNode? run) =>
    [
        ("the command", $"{run?["command"]}"),
        .. run?[RunRecord.Supplied]?.AsObject().Select(fact => (fact.Key, $"{fact.Value}")) ?? [],
        .. Items(run?["studies"]).SelectMany(study => (IEnumerable<(string, string)>)
        [
            ("model", $"{study?["model"]}"), ("seed", $"{study?["seed"]}"), .. Fields(study?["inputs"]),
            .. Fields(study?["program"]).Select(file => ($"the checksum of {file.Item1}", file.Item2)),

            // The inputs are told of above, as they resolve.
            .. from setting in Items(study?["settings"])
               let section = $"{setting?["section"]}"
               let key = $"{setting?["key"]}"
               where section != "inputs" && key != ""
               select (section == "" ? key : $"[{section}] {key}", string.Join(", ", Items(setting?["values"]))),
        ]),
    ];

    private static JsonArray Items(JsonNode? list) => list?.AsArray() ?? [];

    private static IEnumerable<(string, string)> Fields(JsonNode? json) =>
        json?.AsObject().Select(field => (field.Key, field.Value?.ToJsonString() ?? "")) ?? [];
}

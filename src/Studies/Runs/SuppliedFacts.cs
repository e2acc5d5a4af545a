using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Geotherm.Studies.Runs;

/// <summary>
/// Describes what a program gave a run and no file holds, as named facts such as <c>montecarlo.Samples</c>. They cannot rebuild
/// it, but they tell what has changed.
/// </summary>
internal static class SuppliedFacts
{
    /// <summary>A longer list, such as a table of sites, is described by a checksum.</summary>
    private const int MaxItems = 32;

    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Stored = new();

    /// <summary>Null if there is nothing to describe.</summary>
    /// <param name="ofOwnModel">The case, if its model is the program's own.</param>
    /// <param name="requests">Each with a name of its own.</param>
    public static JsonObject? Of(Case? ofOwnModel, IEnumerable<(string Name, AnalysisRequest Request)> requests)
    {
        var facts = new JsonObject();
        foreach (var (name, value) in ofOwnModel is null ? [] : OfModel(ofOwnModel))
        {
            facts[name] = value;
        }

        foreach (var (index, (name, request)) in requests.Index())
        {
            facts[$"request {index + 1}"] = request.GetType().Name;
            Describe(name, request, (path, value) => facts[path] = value);
        }

        return facts.Count > 0 ? facts : null;
    }

    /// <summary>Code cannot be compared, so its answer for the case stands for it, without the processor's last digits.</summary>
    private static IEnumerable<(string, string)> OfModel(Case start) =>
    [
        ("the own model", start.Model.Name),
        .. start.Model.Parameters.Select(input => (
            $"the model's input {input.Key}",
            FormattableString.Invariant($"{input.Default} {input.Unit} ({input.Min} to {input.Max})"))),
        .. start.Evaluate().Outputs.Select(output =>
            ($"the model's {output.Key} for the case", output.Value.ToString("G10", CultureInfo.InvariantCulture))),
    ];

    private static void Describe(string path, object? value, Action<string, string> note)
    {
        switch (value)
        {
            case null or Location or Delegate:
                break;
            case string text:
                note(path, Path.IsPathRooted(text) ? Path.GetFileName(text) : text);
                break;
            case IEnumerable list:
                DescribeList(path, [.. list.Cast<object?>()], note);
                break;
            case not Enum when value.GetType().Assembly == typeof(AnalysisRequest).Assembly:
                foreach (var property in StoredProperties(value.GetType()))
                {
                    // What is left unset is left out, so that a property that a later release adds changes no description.
                    if (property.GetValue(value) is var held && !IsUnset(property, held))
                    {
                        Describe($"{path}.{property.Name}", held, note);
                    }
                }

                break;
            default:
                note(path, Convert.ToString(value, CultureInfo.InvariantCulture)!);
                break;
        }
    }

    private static void DescribeList(string path, object?[] items, Action<string, string> note)
    {
        using var hash = items.Length > MaxItems ? IncrementalHash.CreateHash(HashAlgorithmName.SHA256) : null;
        foreach (var (index, item) in items.Index())
        {
            Describe(
                $"{path}[{index}]", item,
                hash is null ? note : (name, value) => hash.AppendData(Encoding.UTF8.GetBytes($"{name}={value}\n")));
        }

        if (hash is not null || items.Length == 0)
        {
            note(path, hash is null ? "empty" : $"{items.Length} items ({Convert.ToHexStringLower(hash.GetHashAndReset())})");
        }
    }

    /// <summary>Those that hold a value, from which the others derive. Not all are public: a sweep's points are not.</summary>
    private static PropertyInfo[] StoredProperties(Type? type) => type is null ? [] : Stored.GetOrAdd(type, _ =>
    [
        .. type.GetProperties(Declared)
            .Where(property => type.GetField($"<{property.Name}>k__BackingField", Declared) is not null)
            .Concat(StoredProperties(type.BaseType))
            .OrderBy(property => property.Name, StringComparer.Ordinal),
    ]);

    /// <summary>An empty list of outputs, say, is not unset: null would have taken those of the study.</summary>
    private static bool IsUnset(PropertyInfo property, object? value) => value switch
    {
        string => false,
        IEnumerable list => !list.Cast<object?>().Any()
            && new NullabilityInfoContext().Create(property).ReadState != NullabilityState.Nullable,
        _ => property.PropertyType.IsValueType && Equals(value, Activator.CreateInstance(property.PropertyType)),
    };
}

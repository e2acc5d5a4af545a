using System.Globalization;

namespace Geotherm.Studies.Execution;

/// <summary>One of several parts of a run. The pieces of work are dealt out in turn, so the parts take about as long.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Count">How many parts there are.</param>
internal readonly record struct Shard(int Number, int Count)
{
    public const int MaxCount = 10_000;

    /// <summary>Reads <c>I/N</c>. Null if that is not what the text is.</summary>
    public static Shard? Parse(string text, string separator = "/") =>
        text.Split(separator) is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && number >= 1 && number <= count && count <= MaxCount
            ? new(number, count)
            : null;

    public override string ToString() => $"{Number}/{Count}";
}

/// <summary>Ends an analysis at the point where it would need the pieces of the other shards.</summary>
internal sealed class ShardDoneException : Exception;

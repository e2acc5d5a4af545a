using System.Globalization;
using Geotherm.Studies.Problems;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Geotherm.Studies.Formats;

/// <summary>Flattens a TOML file into settings. It knows nothing of what they mean.</summary>
internal sealed class TomlFile
{
    public const int MaxNesting = 16;

    private const int MaxRecoveries = 3;

    /// <summary>The parser's tree takes a hundred times the memory of the text.</summary>
    private const int MaxCharacters = 1_000_000;

    private readonly List<Setting> _settings = [];
    private readonly string _path;
    private readonly Diagnostics _diagnostics;

    private TomlFile(string path, Diagnostics diagnostics)
    {
        _path = path;
        _diagnostics = diagnostics;
    }

    /// <summary>The settings in file order. After a syntax error, those of the other lines.</summary>
    public static IReadOnlyList<Setting> Read(string path, Diagnostics diagnostics, Location? namedAt = null) =>
        TextFile.ReadLines(path, diagnostics, namedAt) is string[] lines ? Read(path, lines, diagnostics) : [];

    public static IReadOnlyList<Setting> Read(string path, string[] lines, Diagnostics diagnostics)
    {
        var file = new TomlFile(path, diagnostics);
        if (file.Parse(Array.ConvertAll(lines, TomlHabits.WithLiteralPath)) is DocumentSyntax document)
        {
            file.AddDocument(document);
        }

        return file._settings;
    }

    private DocumentSyntax? Parse(string[] lines)
    {
        if (lines.Sum(line => line.Length + 1) > MaxCharacters)
        {
            _diagnostics.Error(TooLarge, new(_path), $"The study is longer than the limit of {MaxCharacters} characters.");
            return null;
        }

        DocumentSyntax Attempt() => SyntaxParser.Parse(string.Join('\n', lines) + "\n", _path);
        try
        {
            var document = Attempt();
            if (document.HasErrors)
            {
                lines = Array.ConvertAll(lines, line => TomlHabits.WithLiteralPath(TomlHabits.Straightened(line)));
                document = Attempt();
            }

            // Without its faulty lines the rest can still be checked. Faults that their removal causes are not the user's.
            for (int round = 0; document.HasErrors && round < MaxRecoveries; round++)
            {
                // After the first fault of a line the parser reports its own confusion.
                var faults = document.Diagnostics.Where(message => message.Kind == DiagnosticMessageKind.Error);
                int last = Math.Max(0, Array.FindLastIndex(lines, line => !string.IsNullOrWhiteSpace(line)));
                int IndexOf(DiagnosticMessage fault) => Math.Clamp(fault.Span.Start.Line, 0, last);
                string[] sound = [.. lines];
                foreach (var fault in faults.DistinctBy(IndexOf).OrderBy(IndexOf))
                {
                    int index = IndexOf(fault);
                    TomlHabits.Strike(sound, index);
                    if (round == 0)
                    {
                        bool isRepeat = fault.Message.Contains("already defined", StringComparison.Ordinal);
                        _diagnostics.Error(
                            BadSyntax, new(_path, index + 1), $"This is not valid TOML: {Typography.Quote(lines[index].Trim())}."
                            + (isRepeat ? " It is given twice. Keep one of the two." : Remedy(lines, index)));
                    }
                }

                lines = sound;
                document = Attempt();
            }

            return document.HasErrors ? null : document;
        }
        catch (TomlException e)
        {
            // The parser gives no line when brackets nest too deeply.
            int line = e.Line ?? 1 + Array.IndexOf(lines, lines.MaxBy(text => text.Count(c => c is '[' or '{')));
            _diagnostics.Error(TooLarge, new(_path, line), "This is not valid TOML: its brackets are nested too deeply.");
            return null;
        }
    }

    private static bool IsOpen(string line) =>
        line.Split('#')[0] is var text && text.Count(c => c is '[' or '{') > text.Count(c => c is ']' or '}');

    private static string Remedy(string[] lines, int index) => lines[index].Split('=', 2, StringSplitOptions.TrimEntries) switch
    {
        [_, _] when IsOpen(lines[index]) => " Close the bracket, and put words in quotes.",
        [_, _] when index > 0 && lines[index - 1].Contains('=') && IsOpen(lines[index - 1]) =>
            " Close the bracket on the line before.",
        ["", _] => " Put a name before the equals sign.",
        [['[', ..]] => " Write a section as [name].",
        [_] => " Write each setting as name = value.",
        [var key, _] when key.Contains(' ') && key is not ['"' or '\'', ..] =>
            $" Put a name with spaces in quotes: {Typography.Quote(key)}.",
        [_, var value] when value.Contains('\\') => " Write a path with forward slashes, or in single quotes.",
        [_, ""] => " Give a value, or remove the line.",
        [_, ['"' or '\'', ..]] => " Check the quotes.",
        _ => " Put words, and numbers with units, in quotes, as in \"3 km\"; write 0.5 for .5 or 0,5.",
    };

    private void AddDocument(DocumentSyntax document)
    {
        foreach (var pair in document.KeyValues)
        {
            Add([], pair);
        }

        foreach (var table in document.Tables)
        {
            string[] section = [.. Parts(table.Name!)];
            if (table is TableArraySyntax)
            {
                _diagnostics.Error(
                    BadSyntax, At(table.Name!), $"Arrays of tables are not read. Write [{string.Join('.', section)}], once.");
            }
            else
            {
                AddTable(section, [.. table.Items], At(table.Name!));
            }
        }
    }

    private void AddTable(string[] section, KeyValueSyntax[] pairs, Location at)
    {
        if (IsTooDeep(section, at))
        {
            return;
        }

        if (pairs.Length == 0)
        {
            _settings.Add(new(string.Join('.', section), "", [], IsList: false, at));
        }

        foreach (var pair in pairs)
        {
            Add(section, pair);
        }
    }

    private void Add(string[] section, KeyValueSyntax pair)
    {
        string[] path = [.. section, .. Parts(pair.Key!)];
        var at = At(pair.Key!);
        if (pair.Value is InlineTableSyntax table)
        {
            AddTable(path, [.. table.Items.Select(item => item.KeyValue!)], at);
            return;
        }

        ValueSyntax?[] values = pair.Value is ArraySyntax array ? [.. array.Items.Select(item => item.Value)] : [pair.Value];
        if (path[^1] == "")
        {
            _diagnostics.Error(BadSyntax, at, "A setting has an empty name. Name it, or remove it.");
        }
        else if (values.Any(value => value is ArraySyntax or InlineTableSyntax))
        {
            _diagnostics.Error(
                BadSyntax, at, $"{Typography.Quote(path[^1])} holds lists or tables within a list. Give plain values.");
        }
        else if (!IsTooDeep(path, at))
        {
            string[] texts = Array.ConvertAll(values, Text);
            _settings.Add(new(string.Join('.', path[..^1]), path[^1], texts, pair.Value is ArraySyntax, at));
        }
    }

    private bool IsTooDeep(string[] path, Location at)
    {
        if (path.Length > MaxNesting)
        {
            _diagnostics.Error(TooLarge, at, $"Tables are nested deeper than the limit of {MaxNesting}.");
        }

        return path.Length > MaxNesting;
    }

    private Location At(SyntaxNode node) => new(_path, node.Span.Start.Line + 1);

    private static IEnumerable<string> Parts(KeySyntax key) => key.DotKeys.Select(item => item.Key).Prepend(key.Key).Select(Text);

    private static string Text(SyntaxNode? node) => node switch
    {
        BareKeySyntax key => key.Key?.Text,
        StringValueSyntax text => text.Value,
        IntegerValueSyntax integer => integer.Value.ToString(CultureInfo.InvariantCulture),
        FloatValueSyntax number => number.Value.ToString("R", CultureInfo.InvariantCulture),
        BooleanValueSyntax truth => truth.Value ? "true" : "false",
        DateTimeValueSyntax date => date.Token?.Text,
        _ => null,
    } ?? "";
}

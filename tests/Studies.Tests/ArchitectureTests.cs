using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Geotherm.Studies.Tests;

/// <summary>
/// Holds the shape that docs/architecture.md describes. It asks the compiler what each name means: public types share one
/// namespace whatever their folder, and a constant leaves no trace in the built assembly.
/// </summary>
public class ArchitectureTests
{
    private const string Facade = "";

    private static readonly string[] Rooms =
        ["Problems", "Execution", "Analyses", "Potential", "Formats", "Simulators", "Runs", Facade];

    private static readonly string Source = Path.Combine(Repository.Root, "src"), Studies = Path.Combine(Source, "Studies");

    private static readonly Lazy<Use[]> Uses = new(FindUses);

    [Fact]
    public void Every_file_is_in_a_known_room() =>
        Assert.Equal(Rooms.Order(), FilesIn(Studies).Select(RoomOf).Distinct().Order());

    [Fact]
    public void Each_room_uses_only_those_before_it()
    {
        var between = Uses.Value.Where(use => use.To is not null && use.To != use.From).ToList();

        Assert.Contains(between, use => use is { From: "Analyses", To: "Problems" });
        AssertNone(between.Where(use => Array.IndexOf(Rooms, use.To) > Array.IndexOf(Rooms, use.From)));
    }

    [Fact]
    public void Problems_and_analyses_open_no_file()
    {
        var ofFiles = Uses.Value.Where(use => use.Namespace == "System.IO").ToList();

        Assert.Contains(ofFiles, use => use.From == "Formats");
        AssertNone(ofFiles.Where(use => use.From is "Problems" or "Analyses" or "Potential"));
    }

    [Fact]
    public void Problems_and_analyses_name_no_model()
    {
        var ofModels = Uses.Value.Where(use => use.Namespace.StartsWith("Geotherm.Model.", StringComparison.Ordinal)).ToList();

        Assert.Contains(ofModels, use => use.From == "Formats");
        AssertNone(ofModels.Where(use => use.From is "Problems" or "Execution" or "Analyses"));
    }

    [Fact]
    public void Analyses_leave_shards_journals_and_slowness_to_their_runner() => AssertNone(Uses.Value.Where(use =>
        use.From is "Problems" or "Analyses" or "Potential" && !use.Place.Contains("Effort.cs")
        && use.Name is "Shard" or "ShardDoneException" or "Journal" or "IsSlow"));

    [Fact]
    public void Projects_share_their_internals_in_at_most_four_places()
    {
        var grants =
            from project in Directory.GetFiles(Source, "*.csproj", SearchOption.AllDirectories)
            from grant in XDocument.Load(project).Descendants("InternalsVisibleTo")
            let friend = (string)grant.Attribute("Include")
            where !Regex.IsMatch(friend, @"\.(Tests|Benchmarks|Fits)$")
            select $"{Path.GetFileNameWithoutExtension(project)} to {friend}";

        Assert.True(grants.Count() <= 4, string.Join("; ", grants));
        Assert.DoesNotContain(FilesIn(Source), file => File.ReadAllText(file).Contains("InternalsVisibleTo"));
    }

    [Theory]
    [InlineData("Model")]
    [InlineData("Studies/Problems")]
    [InlineData("Studies/Analyses")]
    [InlineData("Studies/Simulators")]
    [InlineData("Reports")]
    public void No_message_names_a_flag(string folder) => Assert.Empty(
        from file in FilesIn(Path.Combine(Source, folder))
        from token in CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot().DescendantTokens()
        where token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken
        where Regex.IsMatch(token.ValueText, " --[a-z]")
        select $"{Path.GetFileName(file)}: {token.ValueText}");

    private static void AssertNone(IEnumerable<Use> uses) =>
        Assert.Equal("", string.Join('\n', uses.Select(use => $"{use.Place} uses {use.Name}").Distinct()));

    private static string[] FilesIn(string folder) => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);

    private static string RoomOf(string file) =>
        Path.GetRelativePath(Studies, file).Split(Path.DirectorySeparatorChar) is [var room, _, ..] ? room : Facade;

    private static Use[] FindUses()
    {
        const string Implied = "global using System; global using System.Collections.Generic; global using System.IO; "
            + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks; "
            + "global using static Geotherm.Studies.DiagnosticCode;";
        var trees = FilesIn(Studies).Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file)).ToList();
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("Geotherm.Studies", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            "Geotherm.Studies", [.. trees, CSharpSyntaxTree.ParseText(Implied)], references,
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));
        return [.. trees.SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree)))];
    }

    private static IEnumerable<Use> UsesIn(SemanticModel meaning)
    {
        string file = meaning.SyntaxTree.FilePath;

        // A name that did not resolve would go unseen. Only the bodies of generated regular expressions are missing.
        Assert.DoesNotContain(meaning.GetDiagnostics(),
            found => found is { Severity: DiagnosticSeverity.Error, Id: not "CS8795" });
        return
            from node in meaning.SyntaxTree.GetRoot().DescendantNodes()
            where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax
            let symbol = meaning.GetSymbolInfo(node).Symbol
            where symbol is { Kind: not SymbolKind.Namespace, ContainingNamespace: not null }
            let declared = symbol.OriginalDefinition.Locations.FirstOrDefault(place => place.IsInSource)?.SourceTree.FilePath
            select new Use(
                RoomOf(file), declared is null ? null : RoomOf(declared), symbol.ContainingNamespace.ToDisplayString(),
                symbol.Name,
                Path.GetRelativePath(Studies, file));
    }

    /// <summary>One name in one room, and the room that declares it; null if that is another project.</summary>
    private sealed record Use(string From, string To, string Namespace, string Name, string Place);
}

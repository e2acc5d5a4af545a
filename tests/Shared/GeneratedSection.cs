namespace Geotherm.Testing;

/// <summary>
/// A part of a page in docs/ that a test writes, between the lines <c>&lt;!-- begin NAME --&gt;</c> and
/// <c>&lt;!-- end NAME --&gt;</c>.
/// </summary>
internal static class GeneratedSection
{
    private const string RewriteVariable = "GEOTHERM_REWRITE_DOCS";

    /// <summary>Asserts that the section holds these lines. With the environment variable set to 1, puts them there.</summary>
    public static void Holds(string page, string name, IEnumerable<string> lines)
    {
        // Tests of other sections of the page may run at the same time, in other processes too.
        using var turn = new Mutex(initiallyOwned: false, $"geotherm-docs-{Path.GetFileName(page)}");
        turn.WaitOne();
        try
        {
            string path = Path.Combine(Repository.Root, "docs", page);
            string[] text = File.ReadAllLines(path), expected = [.. lines];
            int start = Array.IndexOf(text, $"<!-- begin {name} -->") + 1, end = Array.IndexOf(text, $"<!-- end {name} -->");
            Assert.True(start > 0 && end >= start, $"docs/{page} lacks the lines that begin and end the section {name}.");
            if (Environment.GetEnvironmentVariable(RewriteVariable) == "1")
            {
                File.WriteAllText(path, string.Join('\n', [.. text[..start], .. expected, .. text[end..], ""]));
                return;
            }

            Assert.True(
                expected.SequenceEqual(text.AsSpan(start..end)),
                $"The section {name} of docs/{page} is out of date. Run this test with {RewriteVariable}=1 to rewrite it. "
                    + $"New lines:\n"
                    + string.Join('\n', expected.Except(text[start..end])));
        }
        finally
        {
            turn.ReleaseMutex();
        }
    }
}

namespace Geotherm.Reports.Content;

/// <summary>What an analysis has to say, apart from where and how it is shown. All its text is plain text.</summary>
/// <param name="Title">What was analysed, and how.</param>
/// <param name="Answer">The result in a sentence.</param>
internal sealed record Report(string Title, string Answer)
{
    /// <summary>What a reader needs to interpret the result.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Table> Tables { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public IReadOnlyList<Attachment> Files { get; init; } = [];

    /// <summary>The inputs that the case uses, for the page and the workbook.</summary>
    public Table? Inputs { get; init; }

    /// <summary>What made the result: the program, the model and the seed.</summary>
    public string Origin { get; init; } = "";
}

/// <summary>A file that goes into the run folder as it is. The name includes the extension.</summary>
internal sealed record Attachment(string Name, Action<Stream> Write)
{
    public Attachment(string name, string text)
        : this(name, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)))
    {
    }
}

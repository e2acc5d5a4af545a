using Geotherm.Studies;
using Geotherm.Workbench.Answers;

namespace Geotherm.Workbench.Drafts;

/// <summary>
/// What the page opens: a model's defaults, an example or a dropped file. With none, the study of the command line.
/// </summary>
internal sealed record Source(string? Model = null, string? Example = null, string? Name = null, string? Text = null);

/// <summary>The only way from a request to a study. Everything that it reads is under a <see cref="Confinement"/>.</summary>
/// <param name="launched">The study named on the command line, whose tables stay available to the page.</param>
internal sealed class Reader(Study? launched)
{
    private const int MaxNameLength = 200;

    private readonly Confinement _terms = new() { Trusted = launched?.Case };

    public Study? Launched => launched;

    public Study Open(Source source) => source switch
    {
        { Model: { } model } => new StudyBuilder { Confinement = _terms }.With(Draft.Top, "model", model).Build(),
        { Example: { } example } => Examples.Open(example),
        { Text: { } text } => OpenText(source.Name is { Length: > 0 and <= MaxNameLength } name ? name : "dropped", text),
        _ => throw new RefusalException(MissingSetting, "Name a model or an example, or send the text of a file."),
    };

    /// <summary>Reads only the sections that are needed, so that a slip in one analysis does not hold up another.</summary>
    public Study Read(Draft draft, IEnumerable<string> sections)
    {
        if (draft.Keys.Except(Draft.AllSections).FirstOrDefault() is { } unknown)
        {
            throw RefusalException.Unknown(unknown, "a section that the workbench reads");
        }

        var builder = new StudyBuilder { Confinement = _terms };
        foreach (var setting in draft.SettingsIn(sections))
        {
            builder.With(setting);
        }

        return builder.Build();
    }

    private Study OpenText(string name, string text) =>
        new StudyBuilder(name) { Confinement = _terms with { Texts = new Dictionary<string, string> { [name] = text } } }.Build();
}

using Geotherm.Reports;
using Geotherm.Studies;

namespace Geotherm.Workbench.Answers;

/// <summary>A request that the workbench itself refuses, as an <see cref="InputException"/> is one that a study does.</summary>
internal sealed class RefusalException(Refusal refusal) : Exception(refusal.Errors[0].Text)
{
    private const int MaxQuoted = 100;

    public RefusalException(DiagnosticCode code, string text)
        : this(new([new Message(text, code)], []))
    {
    }

    public Refusal Refusal => refusal;

    public static RefusalException Unknown(string name, string what) =>
        new(UnknownName, $"\"{Readable.Line(name.Length > MaxQuoted ? $"{name[..MaxQuoted]}..." : name)}\" is not {what}.");
}

using Geotherm.Studies;
using Geotherm.Studies.Problems;

namespace Geotherm.Reports.Output;

/// <summary>Results cannot be saved. The message names the path and the cause, in the terms of the library.</summary>
internal sealed class OutputException(string text, Exception? cause = null, Remedy? remedy = null) : Exception(null, cause)
{
    public Diagnostic Diagnostic { get; } = Diagnostic.Error(DiagnosticCode.BadRunFolder, null, text, remedy);

    public override string Message => Diagnostic.Message;
}

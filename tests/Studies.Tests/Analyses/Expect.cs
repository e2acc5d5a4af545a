using Geotherm.Model;

namespace Geotherm.Studies.Tests.Analyses;

internal static class Expect
{
    /// <summary>Runs a request that must have an answer.</summary>
    public static TResult Answer<TResult>(this Study study, AnalysisRequest<TResult> request)
        where TResult : AnalysisResult
    {
        var result = study.Run(request);
        Assert.True(result.Status == Status.Ok, $"{result.Status}: {result.Reason}");
        return result;
    }

    public static void Warning(AnalysisResult result, DiagnosticCode code, string phrase) =>
        Holds(result.Diagnostics, DiagnosticKind.Warning, code, phrase);

    public static void Refusal(Func<object> run, DiagnosticCode code, params string[] phrases)
    {
        var fault = Assert.Throws<InputException>(run);
        Assert.All(phrases, phrase => Holds(fault.Diagnostics, DiagnosticKind.Error, code, phrase));
    }

    private static void Holds(IReadOnlyList<Diagnostic> found, DiagnosticKind kind, DiagnosticCode code, string phrase) =>
        Assert.True(
            found.Any(each => each.Kind == kind && each.Code == code && each.Message.Contains(phrase)),
            $"No {kind} {code} with \"{phrase}\" among: {string.Join('\n', found.Select(each => $"{each.Code} {each}"))}");
}

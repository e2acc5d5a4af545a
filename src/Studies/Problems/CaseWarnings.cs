using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>Puts into words what an evaluation found: idle inputs, overridden values, known mistakes and extrapolation.</summary>
internal static class CaseWarnings
{
    public static IReadOnlyList<Diagnostic> Of(CaseResult result)
    {
        if (result.Status != Status.Ok)
        {
            return [];
        }

        var found = new Diagnostics();
        var model = result.Inputs.Model;
        foreach (var parameter in model.Parameters)
        {
            if (result.Ignores(parameter))
            {
                found.Warn(IdleInput, result.OriginOf(parameter), Unused(result, parameter));
            }
        }

        foreach (var tie in result.Case.Ties.All)
        {
            foreach (var source in tie.Sources.Where(source =>
                    !result.Inputs.IsGiven(source) && result.UsedValue(source) != source.Default))
            {
                found.Warn(AssumedMeaning, tie.At, $"{source.Name} is not given, so the tie takes its default of "
                    + $"{Figures.Round(source.DefaultOrNaN, source.Unit)}, which the model does not use in this case.");
            }
        }

        if (result.Case.IsPriced && result.Case.MendedStart is { Length: > 0 } mended)
        {
            found.Warn(KnownMistake, result.OriginOf(null), mended);
        }

        string? corrected = null;
        foreach (var notice in result.Outcome.Notices)
        {
            string correction = notice.Finding.Kind == FindingKind.Mistake ? $" {corrected ??= MistakeWording.Of(result)}" : "";
            found.Warn(Diagnostic.CodeOf(notice.Finding), result.OriginOf(notice.Finding.About), $"{notice.Text}.{correction}");
        }

        foreach (var guard in model.Catalogue.Guards)
        {
            if (result.Outcome.ExtentOf(guard) is var extent && guard.WarnsOf(extent))
            {
                found.Warn(GuardExceeded, result.OriginOf(null), $"{guard.Describe(extent, result.Outcome.OriginOf(guard))}.");
            }
        }

        return found.Warnings;
    }

    /// <summary>Says that the case does not read a parameter, and why.</summary>
    public static string Unused(CaseResult result, Parameter parameter)
    {
        if (result.Inputs.Model.WhyIdle(parameter, result.Inputs) is string why)
        {
            return $"{parameter.Name} has no effect in this case. {why}";
        }

        string when = parameter.UsedOnly.Length == 0 ? "" : $" It is used only {parameter.UsedOnly}";
        string here = parameter.DecidedBy is { } decider && result.UsedValue(decider) is double value
            && parameter.IsMetAt?.Invoke(value) != true
            ? $", and {decider.Name} is {Spell(decider, value)}"
            : "";
        string hint = result.Context.IdleInputHint is { } sentence ? $" {sentence}" : "";
        return $"{parameter.Name} has no effect in this case.{when}{here}{(when.Length > 0 ? "." : "")}{hint}";
    }

    private static string Spell(Parameter parameter, double value) => parameter.Kind switch
    {
        ParameterKind.Switch => value == 0 ? "off" : "on",
        ParameterKind.Choice => $"{Figures.Exact(value)} ({parameter.ChoiceOf(value)?.Key})",
        _ => Figures.Exact(value),
    };
}

using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>What one evaluation can tell about a strict study's inputs, before any long work.</summary>
internal static class StrictCheck
{
    public static void Run(Basis basis, Diagnostics found)
    {
        var start = basis.Case.Evaluate();
        if (start.Status != Status.Ok)
        {
            return;
        }

        (StudyInput Input, double Value)[] varied =
        [
            .. basis.Design.Select(variable => (variable.Input, variable.High)),
            .. basis.Uncertain.Select(uncertain => (uncertain.Input, uncertain.Quantile(0.5))),
        ];

        // An option that varies may switch on what the starting case leaves idle.
        bool MayAct(Parameter parameter) => Array.Exists(varied, each => each.Input.Parameter == parameter.DecidedBy);
        foreach (var parameter in start.Model.Parameters.Where(parameter => start.Ignores(parameter) && !MayAct(parameter)))
        {
            found.Warn(IdleInput, start.OriginOf(parameter), CaseWarnings.Unused(start, parameter));
        }

        // An optional input, such as a fixed cost, is read only once it has a value.
        foreach (var (input, value) in varied.Where(each => !start.Uses(each.Input.Parameter) && !MayAct(each.Input.Parameter)))
        {
            var parameter = input.Parameter;
            if (parameter.Allows(value)
                && start.With([(parameter, value)]) is { Status: Status.Ok } moved
                && !moved.Uses(parameter))
            {
                found.Warn(IdleInput, input.At, CaseWarnings.Unused(start, parameter));
            }
        }

        foreach (var notice in start.Outcome.Notices)
        {
            if (notice.Finding.Kind == FindingKind.Override)
            {
                found.Warn(OverriddenInput, start.OriginOf(notice.Finding.About), $"{notice.Text}.");
            }
        }
    }
}

using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>A file that an input names, and the errors that reading it gave.</summary>
internal sealed record UnreadFile(Parameter Parameter, string Name, Location At, IReadOnlyList<Diagnostic> Errors)
{
    /// <summary>Whether a study or a flag has since named another file in its place.</summary>
    public bool IsReplaced { get; set; }

    /// <summary>
    /// Makes warnings of the errors of files that a case does without, such as a line left over from another plant.
    /// </summary>
    public static void ExcuseUnused(CaseDraft start, Diagnostics diagnostics)
    {
        // With any other fault, or a program to run, an evaluation would not show what the case needs.
        var files = start.UnreadFiles;
        if (files.Count == 0 || files.Sum(file => file.Errors.Count) != diagnostics.Errors.Count
            || start.Inputs.Simulator is not null)
        {
            return;
        }

        var trial = start.Model.CreateEvaluator(start.Inputs);
        bool ranToEnd = trial.Evaluate() == Status.Ok;
        foreach (var file in files)
        {
            var (parameter, name, at, errors) = file;
            if (file.IsReplaced || (ranToEnd && !trial.Reader.HasAskedFor(parameter)))
            {
                diagnostics.Withdraw(errors);
                diagnostics.Warn(UnreadableFile, at,
                    $"{parameter.Name} names {Typography.Quote(name.Trim())}, which cannot be read. This case does not use it.");
            }
        }
    }
}

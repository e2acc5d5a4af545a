using Geotherm.Model;

namespace Geotherm.Studies;

/// <summary>The kinds of reason for which an evaluation has no result.</summary>
public enum CauseKind
{
    /// <summary>It has a result.</summary>
    None,

    /// <summary>A value that was given is outside its input's limits, so the model was not run.</summary>
    OutsideLimits,

    /// <summary>The design cannot work, a tie leaves its input's limits, or an outside simulator has failed.</summary>
    Infeasible,

    /// <summary>The inputs contradict each other, or leave something essential out.</summary>
    InputError,
}

/// <summary>
/// Why an evaluation has no result, without its numbers. Evaluations that fail in the same way have equal causes, so they can be
/// counted. The default value stands for no failure.
/// </summary>
public readonly record struct Cause
{
    internal Cause(object? declaration) => Declaration = declaration;

    /// <summary>The kind of reason.</summary>
    public CauseKind Kind => Declaration switch
    {
        null => CauseKind.None,
        Parameter => CauseKind.OutsideLimits,
        Finding { Kind: FindingKind.InputError } => CauseKind.InputError,
        _ => CauseKind.Infeasible,
    };

    /// <summary>What the model found, if the verdict is its own.</summary>
    public Finding? Finding => Declaration as Finding;

    /// <summary>The input that is outside its limits, or that the finding points at.</summary>
    public Parameter? Input => Declaration as Parameter ?? Finding?.About;

    /// <summary>The cause as a clause; empty if there is none.</summary>
    public string Summary => Declaration is Parameter input
        ? $"{input.Name} is outside its limits of {Figures.Round(input.Min)} to {Figures.Round(input.Max, input.Unit)}"
        : Finding?.Summary ?? "";

    /// <summary>The parameter or the finding. One reference, since a run keeps a cause for each of millions of samples.</summary>
    internal object? Declaration { get; }

    internal bool IsFailure => Declaration is not null;

    /// <summary>Whether both are the same cause.</summary>
    public bool Equals(Cause other) => ReferenceEquals(Declaration, other.Declaration);

    /// <inheritdoc/>
    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(Declaration);

    /// <summary>The <see cref="Summary"/>.</summary>
    public override string ToString() => Summary;

    internal static Cause OutsideLimitsOf(Parameter input) => new(input);
}

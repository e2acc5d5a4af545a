using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>How far each uncertain input moves each output, over the whole range of the others.</summary>
public sealed class MorrisResult : GlobalResult
{
    internal MorrisResult(Experiment experiment, IReadOnlyList<MorrisScreening> screenings)
        : base(experiment) => Screenings = [.. screenings.Select(screening => screening.WithNotes())];

    /// <summary>One entry for each output analysed.</summary>
    public IReadOnlyList<MorrisScreening> Screenings { get; }

    /// <summary>The effects on one output.</summary>
    /// <exception cref="KeyNotFoundException">It was not analysed.</exception>
    public MorrisScreening this[Output output] =>
        Screenings.FirstOrDefault(each => each.Output == output) ?? throw NotAnalysed(output);
}

/// <summary>The elementary effects on one output.</summary>
/// <param name="Output">The output.</param>
/// <param name="Inputs">One entry for each input or group, the largest mu* first.</param>
public sealed record MorrisScreening(Output Output, IReadOnlyList<MorrisInput> Inputs)
{
    /// <summary>Ratios of sigma to mu*: below the first an input is nearly linear, and above the second far from it.</summary>
    internal const double Linear = 0.1, Uneven = 0.5;

    /// <summary>A share of the largest mu*.</summary>
    private const double Negligible = 0.01;

    internal double LargestSize => Inputs[0].Effects?.MuStar.Value ?? 0;

    internal MorrisScreening WithNotes() =>
        this with { Inputs = [.. Inputs.Select(input => input with { Note = NoteOf(input.Effects) })] };

    private string? NoteOf(MorrisEffects? effects) => effects switch
    {
        null => "unknown",
        { MuStar.High: 0 } => "no effect",
        _ when effects.MuStar.High < Negligible * LargestSize => "negligible",
        { MuStar.IsNoise: true } => "only noise",
        _ when effects.Sigma?.High < Linear * effects.MuStar.Value => "nearly linear",
        _ when effects.Sigma?.Low > Uneven * effects.MuStar.Value => "curved, or acts with others",
        _ => null,
    };
}

/// <summary>The elementary effects of one input or group.</summary>
/// <param name="Name">Its name, as the user gave it.</param>
/// <param name="Effects">Null if none of its moves had a result at both ends.</param>
public sealed record MorrisInput(string Name, MorrisEffects? Effects)
{
    /// <summary>How to read the effects, such as "negligible" or "nearly linear"; null if they need no remark.</summary>
    public string? Note { get; internal init; }
}

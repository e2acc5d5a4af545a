namespace Geotherm.Sensitivity;

/// <summary>How samples are spread over the inputs' probabilities.</summary>
public enum Sampling
{
    /// <summary>Each sample is independent of the others.</summary>
    Random,

    /// <summary>Each input's range is cut into as many equally likely parts as there are samples, and each gets one.</summary>
    LatinHypercube,

    /// <summary>A scrambled Sobol sequence, which is even in several inputs at once, most of all at a power of two.</summary>
    Sobol,
}

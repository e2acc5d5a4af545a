namespace Geotherm.Studies;

/// <summary>What a diagnostic is about. A message may be reworded in a later release, but its code stays.</summary>
public enum DiagnosticCode
{
    /// <summary>A file is not there, or cannot be read.</summary>
    UnreadableFile,

    /// <summary>A line or a setting is not written in its form.</summary>
    BadSyntax,

    /// <summary>A table lacks a column or a row, or its times make no sense.</summary>
    BadTable,

    /// <summary>A formula cannot be read, goes round in a circle or has no value.</summary>
    BadFormula,

    /// <summary>A value is no number, has the wrong unit or is outside its limits.</summary>
    BadValue,

    /// <summary>The arguments of a command or a call do not fit.</summary>
    BadArgument,

    /// <summary>A run folder is damaged, in use, or that of another study.</summary>
    BadRunFolder,

    /// <summary>A name is no input, output, key or section.</summary>
    UnknownName,

    /// <summary>The input asks for something that Geotherm does not model or read.</summary>
    UnsupportedFeature,

    /// <summary>Something that is needed is not given.</summary>
    MissingSetting,

    /// <summary>Something is given twice.</summary>
    RepeatedSetting,

    /// <summary>Two settings cannot both hold.</summary>
    ConflictingSettings,

    /// <summary>Two settings speak of the same thing, and the message says which holds where.</summary>
    OverlappingSettings,

    /// <summary>The input passes a limit of size.</summary>
    TooLarge,

    /// <summary>The study names a file or a program that it may not reach.</summary>
    NotAllowed,

    /// <summary>A line, a column or a setting was not used.</summary>
    IgnoredText,

    /// <summary>A row of a table was left out.</summary>
    SkippedRow,

    /// <summary>The input could be read in several ways, and the message says which was taken.</summary>
    AssumedMeaning,

    /// <summary>A value is allowed, but is likely to be a slip.</summary>
    DoubtfulValue,

    /// <summary>The model finds that the inputs contradict each other.</summary>
    InvalidCase,

    /// <summary>An input has no effect in this case.</summary>
    IdleInput,

    /// <summary>The model used another value than the one given.</summary>
    OverriddenInput,

    /// <summary>A mistake of the original program touches the result.</summary>
    KnownMistake,

    /// <summary>The model gives a result, with a caution.</summary>
    ModelCaution,

    /// <summary>The design has a cost, but may not work as it is costed.</summary>
    DesignFault,

    /// <summary>A quantity is outside the range in which the model can be trusted.</summary>
    GuardExceeded,

    /// <summary>The case, or some samples, lack an output.</summary>
    MissingOutput,

    /// <summary>Some evaluations, or all, have no result.</summary>
    NoResult,

    /// <summary>Nothing in the model holds a design variable back.</summary>
    NoTradeOff,

    /// <summary>A better design may exist.</summary>
    UnfinishedSearch,

    /// <summary>More than one value meets the target.</summary>
    SeveralAnswers,

    /// <summary>A distribution reaches past the limits of its input.</summary>
    DrawsOutsideLimits,

    /// <summary>Made-up distributions, or medians, stand in for the user's own.</summary>
    StandInDistributions,

    /// <summary>More samples are needed to trust a figure.</summary>
    TooFewSamples,

    /// <summary>A statistic or a fit may mislead, however many samples there are.</summary>
    UnreliableStatistic,

    /// <summary>A stored run was made by another release, or with other values.</summary>
    RunDiffers,

    /// <summary>The scheduler of a cluster has something to say, or one of its settings was ignored.</summary>
    ClusterMessage,

    /// <summary>The best design is on the edge of a step in the cost.</summary>
    OnCliff,
}

namespace Geotherm.Studies;

/// <summary>A jump in the levelized cost that one variable reaches from the best design, with the others held.</summary>
public sealed class CostStep
{
    private readonly Lazy<string> _name;

    internal CostStep(StudyInput input, double change, double rise, bool isCliff, Func<string> name) =>
        (Input, Change, Rise, IsCliff, _name) = (input, change, rise, isCliff, new(name));

    /// <summary>What happens there, such as "one more redrilling".</summary>
    public string Name => _name.Value;

    /// <summary>The variable.</summary>
    public StudyInput Input { get; }

    /// <summary>The share by which it must change to get there; negative for a fall.</summary>
    public double Change { get; }

    /// <summary>The jump, as a share of the best design's cost; infinity if the design stops working.</summary>
    public double Rise { get; }

    /// <summary>Whether moving the variable by 1% crosses it, and raises the cost by 2% or more.</summary>
    public bool IsCliff { get; }
}

namespace Geotherm.Model;

/// <summary>
/// One evaluator's means to price what differs from the <see cref="Baseline"/>. Every price restates an input, such as the cost
/// factor of the wells, before the stage that reads it. So no stage knows of prices, and the restated inputs are a plain case
/// with the same result.
/// </summary>
internal sealed class Departure
{
    private static readonly Finding NoBaseline = new(
        FindingKind.InputError, "the case as given has an error in its inputs, so no change from it can be priced", "", slot: -4);

    private readonly Baseline _baseline;
    private readonly double[] _facts, _given, _used;
    private readonly Parameter? _corrections;
    private readonly List<(int Slot, double Used)> _restated = new(capacity: 32);

    /// <param name="baseline">The case as given.</param>
    /// <param name="inputs">The evaluator's inputs.</param>
    /// <param name="used">The <see cref="InputReader.Used"/> of its reader.</param>
    public Departure(Baseline baseline, InputSet inputs, double[] used)
    {
        (_baseline, _facts, _given, _used) = (baseline, baseline.Facts, inputs.Values, used);
        Values = (double[])_given.Clone();
        _corrections = inputs.Model.FindParameter(GeothermalModel.CorrectionsKey);
    }

    /// <summary>By slot, the inputs as the stages read them.</summary>
    public double[] Values { get; }

    /// <summary>Starts from the inputs as they are, with the model's known mistakes mended.</summary>
    public void Begin()
    {
        _given.CopyTo(Values, 0);
        if (_corrections is not null)
        {
            Values[_corrections.Slot] = 1;
        }
    }

    /// <summary>
    /// Shows each input as used with its own value, since an analysis that varied the restated one would pay twice.
    /// </summary>
    public void End(Outcome outcome)
    {
        for (int i = _restated.Count - 1; i >= 0; i--)
        {
            _used[_restated[i].Slot] = _restated[i].Used;
        }

        _restated.Clear();
        if (_baseline.IsFaulty)
        {
            outcome.Refuse(NoBaseline);
        }
    }

    /// <summary>What the case as given has where this one has the value; the value itself if it has nothing.</summary>
    public double Own(Fact fact, double value) => Own((int)fact, value);

    /// <summary>An excess that the case as given has; 0 if it has none, or no such quantity.</summary>
    public double OwnOrNone(Fact fact, double value) => double.MaxNumber(0, Own(fact, _baseline.IsSurvey ? value : double.NaN));

    /// <summary>The value over that of the case as given.</summary>
    public double Ratio(Fact fact, double value) => Ratio(value, Own(fact, value));

    /// <summary>Moves a fixed cost, if it is given, with the amount that the model would compute in its place.</summary>
    public void Follow(Parameter fixedCost, double computed)
    {
        double ratio = Ratio(computed, Own((int)Fact.Count + fixedCost.Slot, computed));
        if (!double.IsNaN(Values[fixedCost.Slot]))
        {
            Scale(fixedCost, ratio);
        }
    }

    /// <summary>Multiplies an input that is given or has a default.</summary>
    public void Scale(Parameter input, double ratio)
    {
        if (ratio != 1)
        {
            double own = _used[input.Slot] = double.IsNaN(Values[input.Slot]) ? input.DefaultOrNaN : Values[input.Slot];
            Restate(input, ratio * own);
        }
    }

    public void Restate(Parameter input, double value)
    {
        _restated.Add((input.Slot, _used[input.Slot]));
        Values[input.Slot] = value;
    }

    /// <summary>1 where either amount is none, as there is then nothing to compare.</summary>
    public static double Ratio(double value, double own) => value > 0 && own > 0 ? value / own : 1;

    private double Own(int place, double value) =>
        _baseline.IsSurvey ? _facts[place] = value
        : double.IsNaN(_facts[place]) ? value
        : _facts[place];
}

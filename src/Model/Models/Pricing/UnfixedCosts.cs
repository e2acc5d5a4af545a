namespace Geotherm.Model.Pricing;

/// <summary>
/// A second view of the inputs, in which no cost is fixed. A cost stage that reads it tells what each fixed cost replaces, and
/// neither its reads nor its findings count.
/// </summary>
internal sealed class UnfixedCosts
{
    private readonly double[] _values;

    public UnfixedCosts(InputSet inputs)
    {
        _values = new double[inputs.Values.Length];
        Reader = new(inputs, _values);
        Outcome = new(inputs.Model.Catalogue) { Detail = Detail.Cost };
    }

    public InputReader Reader { get; }

    public Outcome Outcome { get; }

    public static bool AnyIsGiven(InputReader inputs, Parameter[] fixedCosts)
    {
        foreach (var cost in fixedCosts)
        {
            if (inputs.Has(cost))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes the inputs as they are restated so far, without these.</summary>
    public void Load(Departure departure, Parameter[] fixedCosts)
    {
        departure.Values.CopyTo(_values, 0);
        foreach (var cost in fixedCosts)
        {
            _values[cost.Slot] = double.NaN;
        }
    }
}

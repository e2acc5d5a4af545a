namespace Geotherm.Model;

/// <summary>
/// Takes what one evaluation finds. A declaration of another catalogue throws an <see cref="ArgumentException"/>.
/// </summary>
public sealed class ModelOutcome
{
    private readonly OwnModel _model;
    private readonly Outcome _outcome;
    private readonly Ledger _ledger;
    private bool _isLevelized;

    internal ModelOutcome(OwnModel model, Outcome outcome) => (_model, _outcome, _ledger) = (model, outcome, new(outcome));

    /// <summary>The sum of the capital costs booked so far, in M$.</summary>
    public double CapitalCost => _ledger.Capital;

    /// <summary>The sum of the yearly costs booked so far, in M$ a year.</summary>
    public double YearlyCost => _ledger.Yearly;

    /// <summary>Whether anyone wants time series of this evaluation. If not, the function may skip working them out.</summary>
    public bool KeepsSeries => _outcome.KeepsSeries;

    /// <summary>Sets an output. NaN, infinity or a negative levelized cost makes the design infeasible.</summary>
    public void Set(Output output, double value) =>
        _outcome.Set(_model.Own(output, output.Slot, _model.Catalogue.Outputs), value);

    /// <summary>Adds to a cost item, in M$ or M$ a year. A credit is negative. Book every item, if only as 0.</summary>
    /// <exception cref="InvalidOperationException">The costs have been levelized, so this one would be left out.</exception>
    public void Book(CostItem item, double amount) => _ledger.Book(
        _model.Own(item, item.Slot, _model.Catalogue.CostItems),
        _isLevelized ? throw new InvalidOperationException($"{item.Key} is booked after Levelize. Book it before.") : amount);

    /// <summary>Sets a levelized cost, and its split by contributor, from all that is booked.</summary>
    /// <param name="cost">Declared with <see cref="Catalogue.LevelizedCost(string, string, string)"/>.</param>
    /// <param name="perCapital">What 1 M$ of capital adds to it, in its unit.</param>
    /// <param name="perYearly">What 1 M$ in every year adds to it, in its unit.</param>
    /// <exception cref="ArgumentException">The output is not a levelized cost.</exception>
    public void Levelize(Output cost, double perCapital, double perYearly)
    {
        if (!cost.IsLevelizedCost)
        {
            throw new ArgumentException($"{cost.Key} is not declared as a levelized cost.", nameof(cost));
        }

        _isLevelized = true;
        Set(cost, (perCapital * _ledger.Capital) + (perYearly * _ledger.Yearly));
        if (_outcome.Detail >= Detail.AllOutputs)
        {
            _ledger.Split(cost, perCapital, perYearly);
        }
    }

    /// <summary>
    /// Makes the design infeasible, so that it has no outputs. The first reason stands. Read the inputs and check the guards
    /// before returning, so that an optimizer that starts from this design knows of them.
    /// </summary>
    /// <param name="reason">Declared with <see cref="Catalogue.Infeasible"/>.</param>
    /// <param name="first">The number for {0} in its details.</param>
    /// <param name="second">The number for {1}.</param>
    /// <param name="shortfall">How far the design is from working, from 0 to about 1. It leads a search back.</param>
    /// <exception cref="ArgumentException">The finding is a caution.</exception>
    public void Refuse(Finding reason, double first = 0, double second = 0, double shortfall = 1) => _outcome.Refuse(
        Own(reason).Kind == FindingKind.Infeasible
            ? reason
            : throw new ArgumentException($"\"{reason.Summary}\" is a caution. Raise it with Note.", nameof(reason)),
        first, second, shortfall);

    /// <summary>Warns the user, and leaves the result standing. A caution raised again keeps its first numbers.</summary>
    /// <param name="caution">Declared with <see cref="Catalogue.Caution"/>.</param>
    /// <param name="first">The number for {0} in its details.</param>
    /// <param name="second">The number for {1}.</param>
    /// <exception cref="ArgumentException">The finding is a reason why a design is infeasible.</exception>
    public void Note(Finding caution, double first = 0, double second = 0) => _outcome.Note(
        Own(caution).Kind == FindingKind.Caution
            ? caution
            : throw new ArgumentException($"\"{caution.Summary}\" is no caution. Raise it with Refuse.", nameof(caution)),
        first, second);

    /// <summary>Gives the value of a guarded quantity. Call it for each value of one that changes over the years.</summary>
    public void Check(Guard guard, double value)
    {
        var (min, max) = _outcome.ExtentOf(_model.Own(guard, guard.Slot, _model.Catalogue.Guards));
        _outcome.Check(guard, double.MinNumber(min, value), double.MaxNumber(max, value));
    }

    /// <summary>
    /// Keeps a copy of a time series if <see cref="KeepsSeries"/>, and otherwise does nothing. One with a number that is not
    /// finite is left out with a warning, since whether a design works must not hang on who asks for its series.
    /// </summary>
    /// <param name="series">Which one it is.</param>
    /// <param name="years">The time of each value, in years from start-up.</param>
    /// <param name="values">The values.</param>
    /// <exception cref="ArgumentException">There are no values, or not one for each time.</exception>
    public void Record(SeriesOutput series, ReadOnlySpan<double> years, ReadOnlySpan<double> values)
    {
        var declared = _model.Catalogue.SeriesOutputs;
        _model.Own(series, declared.IndexOf(series), declared);
        if (values.IsEmpty || values.Length != years.Length)
        {
            throw new ArgumentException(
                $"{series.Key} has {values.Length} values for {years.Length} times. It needs one for each, and at least one.",
                nameof(values));
        }

        if (!KeepsSeries)
        {
            return;
        }

        for (int i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(years[i]) || !double.IsFinite(values[i]))
            {
                _outcome.Note(series.NotFinite);
                return;
            }
        }

        _outcome.Series.Record(series, years, values);
    }

    internal void Open()
    {
        _ledger.Clear();
        _isLevelized = false;
    }

    internal void ReportCosts(Output? capital, Output? yearly)
    {
        Report(CostKind.Capital, capital, _ledger.Capital);
        Report(CostKind.Operating, yearly, _ledger.Yearly);
    }

    private void Report(CostKind kind, Output? total, double amount)
    {
        _ledger.Report(kind);
        if (total is not null)
        {
            _outcome.Set(total, amount);
        }
    }

    private Finding Own(Finding finding) => _model.Own(finding, finding.Slot, _model.Catalogue.Findings);
}

namespace Geotherm.Model;

/// <summary>
/// Takes what one evaluation finds. A declaration of another catalogue throws an <see cref="ArgumentException"/>.
/// </summary>
public sealed class ModelOutcome
{
    private readonly OwnModel _model;
    private readonly Outcome _outcome;

    internal ModelOutcome(OwnModel model, Outcome outcome) => (_model, _outcome) = (model, outcome);

    /// <summary>Whether anyone wants time series of this evaluation. If not, the function may skip working them out.</summary>
    public bool KeepsSeries => _outcome.Detail >= Detail.Profiles;

    /// <summary>Sets an output. NaN, infinity or a negative levelized cost makes the design infeasible.</summary>
    public void Set(Output output, double value) =>
        _outcome.Set(_model.Own(output, output.Slot, _model.Catalogue.Outputs), value);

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
    /// Keeps a copy of a time series if <see cref="KeepsSeries"/>, and otherwise does nothing. A number in it that is not finite
    /// makes the design infeasible.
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

        if (KeepsSeries)
        {
            Keep(new Profile(series.Key, series.Name, series.Unit, years.ToArray(), values.ToArray()));
        }
    }

    private void Keep(Profile profile)
    {
        _outcome.Profiles.RemoveAll(earlier => earlier.Key == profile.Key);
        _outcome.Profiles.Add(profile);
        if (!profile.Years.Concat(profile.Values).All(double.IsFinite))
        {
            _outcome.Refuse(Outcome.NotFinite);
        }
    }

    private Finding Own(Finding finding) => _model.Own(finding, finding.Slot, _model.Catalogue.Findings);
}

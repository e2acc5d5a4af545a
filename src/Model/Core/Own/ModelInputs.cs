namespace Geotherm.Model;

/// <summary>
/// The inputs of one evaluation, each in its declared unit. Analyses take an input to act in a case if the function reads it
/// there, so read it only where it matters. A parameter of another catalogue throws an <see cref="ArgumentException"/>.
/// </summary>
public sealed class ModelInputs
{
    private readonly OwnModel _model;
    private readonly InputReader _reader;
    private readonly Outcome _outcome;

    internal ModelInputs(OwnModel model, InputReader reader, Outcome outcome) =>
        (_model, _reader, _outcome) = (model, reader, outcome);

    /// <summary>The value given, or else the default. With neither it is NaN, and the case ends as an input error.</summary>
    public double this[Parameter parameter]
    {
        get
        {
            double value = _reader[Own(parameter)];
            if (double.IsNaN(value))
            {
                _outcome.Refuse(_model.NotGiven(parameter));
            }

            return value;
        }
    }

    /// <summary>A count, or the code of a choice. With no value it is the least, and the case is an input error.</summary>
    public int Whole(Parameter parameter) => (int)(this[parameter] is var value && double.IsNaN(value) ? parameter.Min : value);

    /// <summary>Whether a switch is on.</summary>
    public bool IsOn(Parameter parameter) => Whole(parameter) != 0;

    /// <summary>The value given, or else one that the function has derived from other inputs.</summary>
    public double Or(Parameter parameter, double derived) => _reader.Or(Own(parameter), derived);

    /// <summary>Whether a value is given. Asking does not count as reading it.</summary>
    public bool IsGiven(Parameter parameter) => _reader.Has(Own(parameter));

    private Parameter Own(Parameter parameter) => _model.Own(parameter, parameter.Slot, _model.Catalogue.Parameters);
}

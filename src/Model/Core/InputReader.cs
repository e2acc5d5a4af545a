using System.Numerics;
using System.Runtime.CompilerServices;

namespace Geotherm.Model;

/// <summary>
/// A model's view of its inputs. Each read is noted with the value used, so that which inputs act in a case, and the defaults
/// derived for it, come from the calculation itself and need no list of their own.
/// </summary>
/// <param name="inputs">The inputs.</param>
/// <param name="values">By slot, the numbers to read in place of theirs.</param>
internal sealed class InputReader(InputSet inputs, double[]? values = null)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly double[] _given = values ?? inputs.Values;
    private readonly bool[] _asked = new bool[inputs.Values.Length];

    /// <summary>By slot, the value last used; NaN for a parameter that was not read.</summary>
    public double[] Used { get; private init; } = new double[inputs.Values.Length];

    /// <summary>Null unless the run is priced.</summary>
    public Departure? Departure { get; private init; }

    public Simulator? Simulator { get; } = inputs.Simulator;

    /// <summary>The value given, or the declared default.</summary>
    public double this[Parameter parameter]
    {
        [MethodImpl(Inline)]
        get => Or(parameter, parameter.DefaultOrNaN);
    }

    /// <summary>The reader of an evaluator, which in a priced run reads the restated inputs.</summary>
    public static InputReader For(InputSet inputs)
    {
        if (inputs.Baseline is null)
        {
            return new(inputs);
        }

        double[] used = new double[inputs.Values.Length];
        var departure = new Departure(inputs.Baseline, inputs, used);
        return new(inputs, departure.Values) { Used = used, Departure = departure };
    }

    /// <summary>The value given, or one derived from other inputs.</summary>
    [MethodImpl(Inline)]
    public double Or(Parameter parameter, double derived)
    {
        double given = _given[parameter.Slot];
        return Used[parameter.Slot] = double.IsNaN(given) ? derived : given;
    }

    /// <summary>
    /// The value given, or the declared default, for a check that changes no output. That does not count as using it.
    /// </summary>
    public double Peek(Parameter parameter)
    {
        _asked[parameter.Slot] = true;
        return Glance(parameter);
    }

    /// <summary>
    /// The value given or the declared default, for a lesser output. That counts neither as use nor as a check.
    /// </summary>
    public double Glance(Parameter parameter) => Has(parameter) ? _given[parameter.Slot] : parameter.DefaultOrNaN;

    /// <summary>Whether a number is given. Asking does not count as using it.</summary>
    [MethodImpl(Inline)]
    public bool Has(Parameter parameter) => !double.IsNaN(_given[parameter.Slot]);

    /// <summary>Whether this very number is given. Asking does not count as using it.</summary>
    [MethodImpl(Inline)]
    public bool Is(Parameter parameter, double value) => _given[parameter.Slot] == value;

    /// <summary>Whether a number or a table is given.</summary>
    public bool IsGiven(Parameter parameter) => inputs.IsGiven(parameter);

    /// <summary>Whether a number is given for any of a run of parameters.</summary>
    public bool HasAny(Parameter first, Parameter last)
    {
        ReadOnlySpan<double> run = _given.AsSpan(first.Slot..(last.Slot + 1));
        for (; run.Length >= Vector<double>.Count; run = run[Vector<double>.Count..])
        {
            // Only NaN differs from itself.
            if (new Vector<double>(run) is var block && Vector.EqualsAny(block, block))
            {
                return true;
            }
        }

        foreach (double given in run)
        {
            if (!double.IsNaN(given))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Inline)]
    public int Whole(Parameter parameter) => double.ConvertToIntegerNative<int>(this[parameter]);

    [MethodImpl(Inline)]
    public bool IsOn(Parameter parameter) => this[parameter] != 0;

    public InputTable? Table(Parameter parameter)
    {
        var table = inputs.TableOf(parameter);
        _asked[parameter.Slot] = true;
        Used[parameter.Slot] = table is null ? double.NaN : 0;
        return table;
    }

    /// <summary>Whether any evaluation so far has wanted this table or peeked at this number, given or not.</summary>
    public bool HasAskedFor(Parameter parameter) => _asked[parameter.Slot];

    /// <summary>Notes that the model uses another value than the one it read.</summary>
    public double Replace(Parameter parameter, double value) => Used[parameter.Slot] = value;
}

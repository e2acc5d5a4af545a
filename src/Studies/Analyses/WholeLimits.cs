using System.Globalization;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>The limits of a setting that is a whole number, whether it is written as text or given by a program.</summary>
internal readonly record struct WholeLimits(string Key, long Min, long Max)
{
    public bool Allows(double value) => value >= Min && value <= Max && double.IsInteger(value);

    public string Refusal(string written) =>
        string.Create(CultureInfo.InvariantCulture, $"{Key} is {written}, but must be a whole number from {Min:N0} to {Max:N0}.");

    /// <summary>The value; null if there is none, and after an error.</summary>
    public long? Checked(long? value, Location? at, Diagnostics found)
    {
        if (value is long given && !Allows(given))
        {
            found.Error(BadValue, at, Refusal(given.ToString(CultureInfo.InvariantCulture)));
            return null;
        }

        return value;
    }
}

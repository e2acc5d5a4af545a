using System.Globalization;
using Geotherm.Reports.Output;

namespace Geotherm.Reports;

/// <summary>What every public method of this library promises, whatever program calls it.</summary>
internal static class LibraryCall
{
    /// <summary>
    /// The command always runs in the invariant culture. A calling program may not, and a decimal comma would spoil CSV and SVG.
    /// </summary>
    /// <exception cref="IOException">A folder is refused or cannot be written to.</exception>
    public static T Make<T>(Func<T> work)
    {
        var callers = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return work();
        }
        catch (OutputException failure)
        {
            throw new IOException(failure.Message, failure.InnerException);
        }
        finally
        {
            CultureInfo.CurrentCulture = callers;
        }
    }
}

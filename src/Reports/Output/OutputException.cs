namespace Geotherm.Reports.Output;

/// <summary>Results cannot be saved. The message names the path and the cause, and is fit to show as it is.</summary>
internal sealed class OutputException(string message, Exception? cause = null) : Exception(message, cause);

namespace Geotherm.Studies.Runs;

/// <summary>A command as it was typed, without the flags that cannot change a result.</summary>
/// <param name="Command">Its name.</param>
/// <param name="Options">Each as <c>--name</c> or <c>--name=value</c>.</param>
/// <param name="Arguments">The files that it names.</param>
internal sealed record Invocation(string Command, IReadOnlyList<string> Options, IReadOnlyList<string> Arguments);

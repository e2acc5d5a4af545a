namespace Geotherm.Studies;

/// <summary>How a front end names a setting in a remedy: as a flag, a field of a page or a property of a request.</summary>
/// <param name="section">The section of a study file that holds it; empty at the top.</param>
/// <param name="key">
/// Its key there; empty for the whole section. Some keys are in no file: <c>allow_exec</c> is the leave to start programs,
/// <c>out</c> the folder of the results, <c>resume</c> the way to go on with a run, <c>sbatch</c> an option for Slurm, and
/// <c>parameters</c> the list of a model's inputs.
/// </param>
/// <param name="value">The value to give it, as a study file would; null for none in particular.</param>
public delegate string Terms(string section, string key, string? value);

namespace Geotherm.Studies.Analyses;

/// <summary>How the steps of a tornado's row are stated.</summary>
internal enum StepKind
{
    Percent,
    Values,
    Options,
}

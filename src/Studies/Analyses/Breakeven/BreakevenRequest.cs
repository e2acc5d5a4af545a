using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Asks at which value of an input an output meets a target.</summary>
/// <param name="Output">The output.</param>
/// <param name="Target">The value that it should have, in its own unit.</param>
/// <param name="Input">The input to solve for.</param>
/// <param name="Low">The least value to try.</param>
/// <param name="High">The greatest.</param>
public sealed record BreakevenRequest(Output Output, double Target, StudyInput Input, double Low, double High)
    : VariationRequest<BreakevenResult>
{
    internal Parameter Parameter => Input.Parameter;

    internal override string Name => BreakevenAnalysis.SectionName;

    internal string InputText(double value) => Figures.Round(value, Parameter.Unit);

    internal string OutputText(double value) => Figures.Round(value, Output.Unit);

    private protected override Analysis Create(Basis basis, Diagnostics found) => new BreakevenAnalysis(this, basis, found);
}

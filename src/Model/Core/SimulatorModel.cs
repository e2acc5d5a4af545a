namespace Geotherm.Model;

/// <summary>
/// A model whose outputs all come from a <see cref="Simulator"/>. The first of them stands for the levelized cost.
/// </summary>
internal sealed class SimulatorModel(string name, Catalogue catalogue) : GeothermalModel(name, catalogue)
{
    /// <summary>Its name where it borrows the inputs of no built-in model.</summary>
    public const string OwnName = "simulator";

    private static readonly Finding NoSimulator =
        new(FindingKind.InputError, "these inputs are not those of a study", "", slot: -1);

    public override IReadOnlyList<DesignRange> DesignRanges => [];

    public override Output LevelizedCostOf(InputSet inputs) => Outputs[0];

    private protected override Evaluator NewEvaluator(InputSet inputs) => new Chain(inputs);

    private sealed class Chain(InputSet inputs) : Evaluator(inputs)
    {
        private protected override void Run()
        {
            var answer = Reader.Simulator?.Ask(Reader, reservoir: null);
            if (answer is not { Failure: null })
            {
                Outcome.Refuse(answer?.Failure ?? new Raised(NoSimulator, 0, 0));
                return;
            }

            foreach (var output in Inputs.Model.Outputs)
            {
                Outcome.Set(output, answer.Values[output.Slot]);
            }
        }
    }
}

using System.Diagnostics.CodeAnalysis;

namespace Geotherm.Model;

/// <summary>
/// One evaluation of a model. It reads the inputs and sets every output, or refuses the design. The result must depend on the
/// inputs alone. It may run millions of times, so it should allocate nothing.
/// </summary>
/// <param name="inputs">The values of this evaluation.</param>
/// <param name="outcome">Takes the outputs and findings. It starts empty.</param>
public delegate void ModelFunction(ModelInputs inputs, ModelOutcome outcome);

/// <summary>A model that a user has made from a catalogue and a function.</summary>
internal sealed class OwnModel(string name, Catalogue catalogue, Func<ModelFunction> newFunction)
    : GeothermalModel(name, catalogue)
{
    private readonly Output _cost = catalogue.Outputs.First(output => output.IsLevelizedCost);
    private readonly Output[] _required = [.. catalogue.Outputs.Where(output => output is { MayBeMissing: false, PartOf: null })];
    private readonly Output? _capital = catalogue.Outputs.Find(output => output.TotalOf == CostKind.Capital);
    private readonly Output? _yearly = catalogue.Outputs.Find(output => output.TotalOf == CostKind.Operating);
    private readonly Finding[] _notGiven =
    [
        .. catalogue.Parameters.Select(parameter =>
            new Finding(FindingKind.InputError, $"{parameter.Name} is not given", ", and it has no default", slot: -1)
            {
                About = parameter,
            }),
    ];

    public override IReadOnlyList<DesignRange> DesignRanges => Catalogue.DesignRanges;

    internal override IEnumerable<Output> Headlines => Outputs.Where(output => output is { PartOf: null, IsMinor: false });

    public override Output LevelizedCostOf(InputSet inputs) => _cost;

    public Finding NotGiven(Parameter parameter) => _notGiven[parameter.Slot];

    /// <summary>Unchecked, the slot of another catalogue's declaration would quietly reach the wrong value.</summary>
    public T Own<T>(T declaration, int slot, List<T> declared)
        where T : class
    {
        if ((uint)slot >= (uint)declared.Count || !ReferenceEquals(declared[slot], declaration))
        {
            ThrowForeign(declaration);
        }

        return declaration;
    }

    private protected override Evaluator NewEvaluator(InputSet inputs) => new Chain(
        inputs, this, newFunction() ?? throw new InvalidOperationException($"The model {Name} was given no function."));

    private InvalidOperationException Forgotten(Output output) => new(Catalogue.CostItems.Exists(item => item.ShownAs == output)
        ? $"The function of the model {Name} did not book {output.Key}. Book 0 for a design that does not pay it."
        : $"The function of the model {Name} did not set {output.Key}. "
            + "Set it, refuse the design, or declare it with OptionalOutput.");

    [DoesNotReturn]
    private void ThrowForeign(object declaration)
    {
        string what = declaration switch
        {
            Finding finding => $"The finding \"{finding.Summary}\"",
            Guard guard => $"The guard on {guard.Quantity}",
            SeriesOutput series => $"The series {series.Key}",
            _ => $"{declaration}",
        };
        throw new ArgumentException($"{what} belongs to another catalogue than that of the model {Name}.");
    }

    private sealed class Chain : Evaluator
    {
        private readonly OwnModel _model;
        private readonly ModelFunction _function;
        private readonly ModelInputs _inputs;
        private readonly ModelOutcome _outcome;

        public Chain(InputSet inputs, OwnModel model, ModelFunction function)
            : base(inputs) =>
            (_model, _function, _inputs, _outcome) = (model, function, new(model, Reader, Outcome), new(model, Outcome));

        private protected override void Run()
        {
            _outcome.Open();
            _function(_inputs, _outcome);
            _outcome.ReportCosts(_model._capital, _model._yearly);
            if (Outcome.Verdict is not null)
            {
                return;
            }

            foreach (var output in _model._required)
            {
                if (double.IsNaN(Outcome.Values[output.Slot]))
                {
                    throw _model.Forgotten(output);
                }
            }
        }
    }
}

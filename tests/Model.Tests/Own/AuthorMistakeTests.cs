namespace Geotherm.Model.Tests.Own;

public class AuthorMistakeTests
{
    private static readonly Limits Any = new(0, 10);
    private static readonly Doublet Other = new();

    private readonly Catalogue _catalogue = new();
    private readonly Parameter _depth;
    private readonly Output _cost;

    public AuthorMistakeTests()
    {
        _depth = _catalogue.Number("depth", "Well depth", "km", byDefault: 2, Any);
        _cost = _catalogue.LevelizedCost("lcoh", "LCOH", "$/MWh");
    }

    private Dictionary<string, Action> Declarations => new()
    {
        ["Two inputs are called \"DEPTH\""] = () => _catalogue.Switch("DEPTH", "Deep", byDefault: true),
        ["Two inputs are called \"Well depth\""] = () => _catalogue.Switch("deep", "Well depth", byDefault: true),
        ["Two outputs are called \"lcoh\""] = () => _catalogue.Output("lcoh", "Cost", ""),
        ["\"net power\" cannot be a key"] = () => _catalogue.Output("net power", "Power", "MW"),
        ["\"2nd\" cannot be a key"] = () => _catalogue.Series("2nd", "Second", ""),
        ["series rise_time has a key that stands for times"] = () => _catalogue.Series("rise_time", "Rise", "h"),
        ["\"status\" already heads a column"] = () => _catalogue.Switch("status", "State", byDefault: true),
        ["power has no name"] = () => _catalogue.Output("power", " ", "MW"),
        ["\"depth\" is the key of both an input and an output"] = () => _catalogue.Output("depth", "Depth", "km"),
        ["The default of flow is 11, outside its limits of 0 to 10"] = () => _catalogue.Number("flow", "Flow", "", 11, Any),
        ["The limits of flow are 9 to 1"] = () => _catalogue.Number("flow", "Flow", "", null, new(9, 1)),
        ["The limits of flow are 0 to Infinity"] = () => _catalogue.Number("flow", "Flow", "", 1, new(0, 1 / 0.0)),
        ["those of a count must be whole"] = () => _catalogue.Count("wells", "Wells", "", 1, new(0.5, 2)),
        ["The default of rig is 3, which is not the code"] = () => _catalogue.OneOf("rig", "Rig", 3, [new(1, "a"), new(4, "b")]),
        ["Two options of rig share a code"] = () => _catalogue.OneOf("rig", "Rig", 1, [new(1, "a"), new(1, "b")]),
        ["Two options of rig share a word"] = () => _catalogue.OneOf("rig", "Rig", 1, [new(1, "a"), new(2, "A")]),
        ["The design variable depth belongs to another"] = () => _catalogue.DesignVariable(Other.Depth, new(1, 2)),
        ["The usual range of depth is 1 to 20"] = () => _catalogue.DesignVariable(_depth, new(1, 20)),
        ["neither a number nor a count"] = () => _catalogue.DesignVariable(_catalogue.Switch("on", "On", true), new(0, 1)),
        ["depth is made a design variable twice"] = () => Array.ForEach([1, 2], _ => _catalogue.DesignVariable(_depth, Any)),
        ["The details of \"it is cold\" may hold only"] = () => _catalogue.Infeasible("it is cold", " ({2})"),
        ["Two outputs are called \"lcoh_wells\""] = () => Array.ForEach([1, 2], _ => _catalogue.Contributor("wells", "Wells")),
        ["rig counts under wells, a contributor of another catalogue"] =
            () => _catalogue.CapitalCost("rig", "Rig", under: new Catalogue().Contributor("wells", "Wells")),
        ["The guard on the heat runs from 5 to 1"] = () => _catalogue.Guard("the heat", "MW", new(5, 1), "it is fitted there"),
    };

    public static TheoryData<string> Faults() => [.. new AuthorMistakeTests().Declarations.Keys];

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_faulty_declaration_is_named(string fault)
    {
        Declarations[fault]();

        Assert.Contains(fault, Assert.Throws<InvalidOperationException>(() => _catalogue.ToModel("mine", SetCost)).Message);
    }

    [Fact]
    public void A_model_needs_a_cost() => Assert.Contains(
        "no cost to minimize", Assert.Throws<InvalidOperationException>(() => new Catalogue().ToModel("mine", SetCost)).Message);

    [Theory]
    [InlineData("GETEM", "built-in")]
    [InlineData("simulator", "built-in")]
    [InlineData("my model", "cannot name a model")]
    [InlineData("", "cannot name a model")]
    public void A_model_needs_a_plain_name_of_its_own(string name, string fault) =>
        Assert.Contains(fault, Assert.Throws<ArgumentException>(() => _catalogue.ToModel(name, SetCost)).Message);

    [Fact]
    public void Nothing_can_be_declared_once_the_model_is_made()
    {
        var model = _catalogue.ToModel("mine", SetCost);

        Assert.Contains(
            "before ToModel", Assert.Throws<InvalidOperationException>(() => _catalogue.Output("a", "A", "")).Message);
        Assert.Single(model.Outputs);
    }

    [Fact]
    public void A_forgotten_output_is_named()
    {
        _catalogue.Output("heat_output", "Heat", "MW");

        Assert.Contains("did not set heat_output", Thrown<InvalidOperationException>(SetCost));
    }

    [Fact]
    public void A_cost_item_cannot_be_left_out_of_the_levelized_cost()
    {
        var wells = _catalogue.CapitalCost("wells", "Wells");

        Assert.Contains("did not book wells", Thrown<InvalidOperationException>((_, outcome) => outcome.Levelize(_cost, 1, 1)));
        Assert.Contains("wells is booked after Levelize", Thrown<InvalidOperationException>((_, outcome) =>
        {
            outcome.Levelize(_cost, 1, 1);
            outcome.Book(wells, 1);
        }));
        Assert.Contains("not declared as a", Thrown<ArgumentException>((_, outcome) => outcome.Levelize(wells.Output, 1, 1)));
    }

    [Fact]
    public void A_declaration_of_another_catalogue_is_refused_even_in_the_same_slot()
    {
        var foreign = new Catalogue();
        var (output, series) = (foreign.Output("lcoh", "LCOH", "$/MWh"), foreign.Series("heat", "Heat", "MW"));
        var item = foreign.CapitalCost("wells", "Wells");
        var finding = foreign.Caution("it is cold");
        _catalogue.Caution("it is cold");

        Assert.StartsWith("depth belongs to another", Thrown<ArgumentException>((inputs, _) => inputs.Whole(Other.Depth)));
        Assert.StartsWith("lcoh belongs to another", Thrown<ArgumentException>((_, outcome) => outcome.Set(output, 1)));
        Assert.StartsWith("wells belongs to another", Thrown<ArgumentException>((_, outcome) => outcome.Book(item, 1)));
        Assert.StartsWith("The finding", Thrown<ArgumentException>((_, outcome) => outcome.Note(finding)));
        Assert.StartsWith("The guard", Thrown<ArgumentException>((_, outcome) => outcome.Check(Other.Fitted, 1)));
        Assert.StartsWith("The series heat", Thrown<ArgumentException>((_, outcome) => outcome.Record(series, [0], [1])));
    }

    [Fact]
    public void A_finding_is_raised_as_the_kind_that_it_is()
    {
        var (caution, reason) = (_catalogue.Caution("it is cool"), _catalogue.Infeasible("it is cold"));

        Assert.Contains("Raise it with Note", Thrown<ArgumentException>((_, outcome) => outcome.Refuse(caution)));
        Assert.Contains("Raise it with Refuse", Thrown<ArgumentException>((_, outcome) => outcome.Note(reason)));
    }

    [Fact]
    public void A_series_needs_a_value_for_each_time()
    {
        var series = _catalogue.Series("heat", "Heat", "MW");

        Assert.Contains("1 values for 2 times", Thrown<ArgumentException>((_, outcome) => outcome.Record(series, [0, 1], [1])));
    }

    [Theory]
    [InlineData(double.NaN, "no finite result")]
    [InlineData(-1, "is negative")]
    public void A_cost_that_is_no_cost_is_a_verdict(double value, string reason)
    {
        var evaluator = EvaluatorOf((_, outcome) => outcome.Set(_cost, value));

        Assert.Equal(Status.Infeasible, evaluator.Evaluate());
        Assert.Contains(reason, evaluator.Reason);
    }

    private void SetCost(ModelInputs inputs, ModelOutcome outcome) => outcome.Set(_cost, inputs[_depth]);

    private Evaluator EvaluatorOf(ModelFunction function)
    {
        var model = _catalogue.ToModel("mine", function);
        return model.CreateEvaluator(new InputSet(model));
    }

    private string Thrown<T>(ModelFunction function)
        where T : Exception => Assert.Throws<T>(() => EvaluatorOf(function).Evaluate()).Message;
}

namespace Geotherm.Model;

/// <summary>
/// The declarations of one model. Declare each parameter, output, finding and guard once, keep what is returned, and give
/// <see cref="ToModel(string, ModelFunction)"/> a function that uses them. After that, a further declaration throws an
/// <see cref="InvalidOperationException"/>.
/// </summary>
/// <remarks>A key has letters, digits and <c>_</c>, with a letter first. Keys and names are matched in any letter case.</remarks>
public sealed class Catalogue
{
    /// <summary>The unit of a share of one. Users may write such a value in percent.</summary>
    public const string Fraction = "fraction";

    private const string OwnGroup = "inputs";

    private bool _isClosed;

    /// <summary>Whether this group joined a model after the first release: see <see cref="Parameter.YieldsItsKey"/>.</summary>
    internal bool IsAddition { get; init; }

    internal List<Parameter> Parameters { get; } = [];

    internal List<Output> Outputs { get; } = [];

    internal List<SeriesOutput> SeriesOutputs { get; } = [];

    internal List<Finding> Findings { get; } = [];

    internal List<Guard> Guards { get; } = [];

    internal List<DesignRange> DesignRanges { get; } = [];

    internal List<CostItem> CostItems { get; } = [];

    internal List<Contributor> Contributors { get; } = [];

    /// <summary>Declares an input that takes any number within its limits.</summary>
    /// <param name="key">The short key, such as <c>depth</c>.</param>
    /// <param name="name">The readable name.</param>
    /// <param name="unit">The unit in which the function gets it, such as <c>km</c>; empty for a factor.</param>
    /// <param name="byDefault">The value when none is given; null if it must be given, or if the function derives it.</param>
    /// <param name="limits">The values allowed. Both ends are finite.</param>
    /// <param name="meaning">One line on what it means.</param>
    public Parameter Number(string key, string name, string unit, double? byDefault, Limits limits, string meaning = "") =>
        Add(OwnGroup, NewParameter.Number(key, name, unit, byDefault, limits, meaning));

    /// <summary>Declares an input that takes a whole number within its limits.</summary>
    /// <inheritdoc cref="Number" path="/param"/>
    public Parameter Count(string key, string name, string unit, int? byDefault, Limits limits, string meaning = "") =>
        Add(OwnGroup, NewParameter.Count(key, name, unit, byDefault, limits, meaning));

    /// <summary>Declares an input that is off or on.</summary>
    /// <inheritdoc cref="Number" path="/param"/>
    public Parameter Switch(string key, string name, bool? byDefault, string meaning = "") =>
        Add(OwnGroup, NewParameter.Switch(key, name, byDefault, meaning));

    /// <summary>Declares an input that takes one of several options. The function reads the option's code.</summary>
    /// <param name="key">The short key, such as <c>plant</c>.</param>
    /// <param name="name">The readable name.</param>
    /// <param name="byDefault">The code when none is given; null if it must be given, or if the function derives it.</param>
    /// <param name="choices">The options, each with its own code and word.</param>
    /// <param name="meaning">One line on what it means.</param>
    /// <exception cref="ArgumentException">There is no option.</exception>
    public Parameter OneOf(string key, string name, int? byDefault, IReadOnlyList<Choice> choices, string meaning = "") =>
        choices.Count > 0
            ? Add(OwnGroup, NewParameter.OneOf(key, name, byDefault, meaning, [.. choices.OrderBy(choice => choice.Code)]))
            : throw new ArgumentException($"{key} has no option to choose.", nameof(choices));

    /// <summary>Marks an input as a matter of design. An optimizer varies those so marked, unless it is told which.</summary>
    /// <param name="parameter">A number or a count of this catalogue.</param>
    /// <param name="usually">The range to search, within the input's limits.</param>
    public void DesignVariable(Parameter parameter, Limits usually) =>
        Append(DesignRanges, new DesignRange(parameter, usually.Min, usually.Max));

    /// <summary>
    /// Declares a cost per unit of product. A design for which it is negative is infeasible. The first one declared is what
    /// analyses minimize and report unless they are told otherwise.
    /// </summary>
    public Output LevelizedCost(string key, string name, string unit) => LevelizedCost(key, name, unit, aliases: []);

    /// <summary>Declares a figure that every working design has. The function must set it.</summary>
    public Output Output(string key, string name, string unit) => Output(key, name, unit, Detail.Cost);

    /// <summary>Declares a figure that some designs lack, such as a payback period. Where it is not set, it is missing.</summary>
    public Output OptionalOutput(string key, string name, string unit) => OptionalOutput(key, name, unit, aliases: []);

    /// <summary>
    /// Declares a capital cost in M$, for <see cref="ModelOutcome.Book"/>. It is an output too, and so is the sum of all such
    /// costs, <c>capital_cost</c>.
    /// </summary>
    /// <param name="key">The short key, such as <c>well_cost</c>.</param>
    /// <param name="name">The readable name.</param>
    /// <param name="under">What it counts under. By default it is a contributor of its own, with the same key and name.</param>
    public CostItem CapitalCost(string key, string name, Contributor? under = null) =>
        Item(CostKind.Capital, Output(key, name, "M$"), under ?? Contributor(key, name));

    /// <summary>
    /// Declares a cost in M$ that is paid in every year, for <see cref="ModelOutcome.Book"/>. It is an output too, and so is the
    /// sum of all such costs, <c>om_cost</c>.
    /// </summary>
    /// <inheritdoc cref="CapitalCost" path="/param"/>
    public CostItem YearlyCost(string key, string name, Contributor? under = null) =>
        Item(CostKind.Operating, Output(key, name, "M$/yr"), under ?? Contributor(key, name));

    /// <summary>
    /// Declares a heading for several cost items. Each levelized cost gets an output for its part, such as <c>lcoe_wells</c>.
    /// </summary>
    public Contributor Contributor(string key, string name) => Contributor(key, name, wholes: []);

    /// <summary>Declares a quantity over time, which a simulation tabulates and plots.</summary>
    public SeriesOutput Series(string key, string name, string unit) => Append(SeriesOutputs, new SeriesOutput(key, name, unit));

    /// <summary>Declares a reason why a design cannot work, for <see cref="ModelOutcome.Refuse"/>.</summary>
    /// <param name="summary">A clause without numbers, such as "the pumps use more power than the plant makes".</param>
    /// <param name="details">What follows it, with {0} and {1} for two numbers, such as " ({0} against {1} MW)".</param>
    public Finding Infeasible(string summary, string details = "") => Finding(FindingKind.Infeasible, summary, details);

    /// <summary>Declares a warning that leaves the result standing, for <see cref="ModelOutcome.Note"/>.</summary>
    /// <inheritdoc cref="Infeasible" path="/param"/>
    public Finding Caution(string summary, string details = "") => Finding(FindingKind.Caution, summary, details);

    /// <summary>Declares a range in which the model can be trusted, for <see cref="ModelOutcome.Check"/>.</summary>
    /// <param name="quantity">What is measured, such as "the plant inlet temperature".</param>
    /// <param name="unit">Its unit.</param>
    /// <param name="limits">The range. One end may be infinite.</param>
    /// <param name="why">A clause on what the limits stand for, such as "the efficiency is fitted up to there".</param>
    public Guard Guard(string quantity, string unit, Limits limits, string why) =>
        Add(new Guard(quantity, unit, limits.Min, limits.Max, why));

    /// <summary>Makes the model. Several threads call the function at once, so it must change nothing outside itself.</summary>
    /// <param name="name">What reports call it: letters, digits, <c>-</c> and <c>_</c>, and no built-in model's name.</param>
    /// <param name="function">Computes the outputs from the inputs.</param>
    /// <exception cref="ArgumentException">The name cannot be used.</exception>
    /// <exception cref="InvalidOperationException">The declarations have faults, all of which the message lists.</exception>
    public GeothermalModel ToModel(string name, ModelFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return ToModel(name, () => function);
    }

    /// <summary>Makes a model whose function needs scratch space, such as an array for the years.</summary>
    /// <param name="name">What reports call it: letters, digits, <c>-</c> and <c>_</c>, and no built-in model's name.</param>
    /// <param name="newFunction">
    /// Makes the scratch space, and returns a function that uses it. It is called once for each <see cref="Evaluator"/>, and only
    /// one thread at a time calls the function returned.
    /// </param>
    /// <inheritdoc cref="ToModel(string, ModelFunction)" path="/exception"/>
    public GeothermalModel ToModel(string name, Func<ModelFunction> newFunction)
    {
        ArgumentNullException.ThrowIfNull(newFunction);
        CatalogueCheck.ThrowIfUnusable(name);
        DeclareTotal(CostKind.Capital, "capital_cost", "Capital cost", "M$");
        DeclareTotal(CostKind.Operating, "om_cost", "O&M cost", "M$/yr");
        CatalogueCheck.ThrowIfFaulty(name, Close());
        return new OwnModel(name, this, newFunction);
    }

    /// <summary>One model's groups of declarations. They take their slots in this order, whichever was declared first.</summary>
    internal static Catalogue Of(params Catalogue[] groups)
    {
        var whole = new Catalogue();
        foreach (var group in groups)
        {
            group.Close();
            group.Parameters.ForEach(parameter => parameter.Slot += whole.Parameters.Count);
            group.Outputs.ForEach(output => output.Slot += whole.Outputs.Count);
            group.Findings.ForEach(finding => finding.Slot += whole.Findings.Count);
            group.Guards.ForEach(guard => guard.Slot += whole.Guards.Count);
            group.CostItems.ForEach(item => item.Slot += whole.CostItems.Count);
            whole.Take(group);
        }

        return whole;
    }

    internal Parameter Add(string group, Parameter parameter, When? when = null) => Append(
        Parameters,
        parameter with
        {
            Group = group,
            Slot = Parameters.Count,
            YieldsItsKey = IsAddition,
            UsedOnly = when?.Text ?? "",
            DecidedBy = when?.DecidedBy,
            IsMetAt = when?.IsMetAt,
        });

    internal Guard Add(Guard guard) => Append(Guards, guard with { Slot = Guards.Count });

    internal Output Output(string key, string name, string unit, Detail detail, params string[] aliases) =>
        Add(new Output(key, name, unit) { Detail = detail, Aliases = aliases });

    internal Output OptionalOutput(string key, string name, string unit, params string[] aliases) =>
        Add(new Output(key, name, unit) { Detail = Detail.AllOutputs, MayBeMissing = true, Aliases = aliases });

    internal Output MinorOutput(string key, string name, string unit, params string[] aliases) =>
        Add(new Output(key, name, unit) { Detail = Detail.AllOutputs, IsMinor = true, Aliases = aliases });

    /// <summary>The number of some thing that comes whole, and so makes steps in the cost.</summary>
    internal Output CountOutput(string key, string name, string thing, params string[] aliases) =>
        Add(new Output(key, name, "") { Steps = ($"one more {thing}", $"one {thing} fewer"), Aliases = aliases });

    /// <summary>A lesser output that is there to name a step in the cost.</summary>
    internal Output StepOutput(string key, string name, string unit, string up, string down) =>
        Add(new Output(key, name, unit) { Detail = Detail.AllOutputs, IsMinor = true, Steps = (up, down) });

    internal Output LevelizedCost(string key, string name, string unit, params string[] aliases) =>
        Add(new Output(key, name, unit) { IsLevelizedCost = true, Aliases = aliases });

    /// <summary>A contributor to these levelized costs, which another group may have declared.</summary>
    internal Contributor Contributor(string key, string name, params Output[] wholes) =>
        Append(Contributors, new Contributor(key, name, wholes));

    /// <summary>A cost item that is shown as this output.</summary>
    internal CostItem Item(CostKind kind, Output output, Contributor under) =>
        Append(CostItems, new CostItem(output.Key, output.Name, kind, under, output) { Slot = CostItems.Count });

    /// <summary>A cost item that shows only in the totals and the split.</summary>
    internal CostItem Item(CostKind kind, string key, string name, Contributor under) =>
        Append(CostItems, new CostItem(key, name, kind, under, shownAs: null) { Slot = CostItems.Count });

    internal Finding Finding(FindingKind kind, string summary, string details = "", Parameter? about = null) =>
        Append(Findings, new Finding(kind, summary, details, Findings.Count) { About = about });

    /// <summary>A finding of another model that holds for this one too.</summary>
    internal Finding Like(Finding declared) => Finding(declared.Kind, declared.Summary, declared.Details);

    /// <summary>A catalogue to add to, in which these parameters keep their slots.</summary>
    internal Catalogue CopyOfParameters()
    {
        var copy = new Catalogue();
        copy.Parameters.AddRange(Parameters);
        return copy;
    }

    /// <summary>A catalogue to add to, in which all these declarations keep their slots.</summary>
    internal Catalogue Copy()
    {
        var copy = new Catalogue();
        copy.Take(this);
        return copy;
    }

    /// <summary>Ends the declarations, since evaluators size their arrays by them.</summary>
    internal Catalogue Close()
    {
        if (!_isClosed)
        {
            DeclareParts();
        }

        _isClosed = true;
        return this;
    }

    /// <summary>An author who has taken the key keeps it.</summary>
    private void DeclareTotal(CostKind kind, string key, string name, string unit)
    {
        var taken = Outputs.SelectMany(output => new[] { output.Key, output.Name }).Concat(Parameters.Select(each => each.Key));
        if (CostItems.Exists(item => item.Kind == kind) && !taken.Intersect([key, name], StringComparer.OrdinalIgnoreCase).Any())
        {
            Add(new Output(key, name, unit) { TotalOf = kind });
        }
    }

    /// <summary>Each contributor's part of each levelized cost, under a key such as <c>lcoe_wells</c>.</summary>
    private void DeclareParts()
    {
        var fresh = Contributors.FindAll(contributor => contributor.Parts.Length == 0);
        var own = Outputs.FindAll(output => output.IsLevelizedCost);
        foreach (var whole in own.Union(fresh.SelectMany(contributor => contributor.Wholes)))
        {
            foreach (var contributor in fresh.FindAll(each => each.Wholes.Length == 0 || each.Wholes.Contains(whole)))
            {
                var part = new Output($"{whole.Key}_{contributor.Key}", contributor.Name, whole.Unit)
                {
                    Detail = Detail.AllOutputs,
                    PartOf = whole,
                };
                contributor.Parts = [.. contributor.Parts, Add(part)];
            }
        }
    }

    private Output Add(Output output)
    {
        output.Slot = Outputs.Count;
        return Append(Outputs, output);
    }

    private T Append<T>(List<T> declarations, T declaration)
    {
        if (_isClosed)
        {
            throw new InvalidOperationException("A model has been made from this catalogue. Declare everything before ToModel.");
        }

        declarations.Add(declaration);
        return declaration;
    }

    private void Take(Catalogue other)
    {
        Parameters.AddRange(other.Parameters);
        Outputs.AddRange(other.Outputs);
        SeriesOutputs.AddRange(other.SeriesOutputs);
        Findings.AddRange(other.Findings);
        Guards.AddRange(other.Guards);
        DesignRanges.AddRange(other.DesignRanges);
        CostItems.AddRange(other.CostItems);
        Contributors.AddRange(other.Contributors);
    }
}

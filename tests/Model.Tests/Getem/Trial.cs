using System.Globalization;
using Geotherm.Model.Getem;

namespace Geotherm.Model.Tests.Getem;

/// <summary>One evaluation of inputs written as "key=value key=value"; a later value wins.</summary>
internal sealed class Trial
{
    public Trial(string inputs)
        : this(Read(inputs))
    {
    }

    public Trial(InputSet inputs)
    {
        Evaluator = Model.CreateEvaluator(inputs);
        Evaluator.Outcome.Detail = Detail.Profiles;
        Status = Evaluator.Evaluate();
    }

    public static GeothermalModel Model => GetemModel.Instance;

    public Evaluator Evaluator { get; }

    public Status Status { get; }

    /// <summary>The verdict, the notices and the broken guards.</summary>
    public object[] Complaints =>
    [
        .. Evaluator.Outcome.Verdict is { } verdict ? [verdict.Finding] : Array.Empty<Finding>(),
        .. Evaluator.Outcome.Notices.ToArray().Select(notice => notice.Finding),
        .. Model.Catalogue.Guards.Where(guard => !guard.Contains(Evaluator.Outcome.ExtentOf(guard))),
    ];

    public double this[string output] =>
        Evaluator[Model.FindOutput(output) ?? throw new ArgumentException($"No output {output}.")]
        ?? throw new InvalidOperationException($"No {output}: {Evaluator.Reason}");

    public static InputSet Read(string inputs)
    {
        var set = new InputSet(Model);
        foreach (string[] pair in inputs.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(text => text.Split('=')))
        {
            var parameter = Model.FindParameter(pair[0]) ?? throw new ArgumentException($"No parameter {pair[0]}.");
            set[parameter] = parameter.Choices.FirstOrDefault(choice => choice.Key == pair[1])?.Code
                ?? (bool.TryParse(pair[1], out bool isOn) ? (isOn ? 1 : 0) : double.Parse(pair[1], CultureInfo.InvariantCulture));
        }

        return set;
    }

    public static string Describe(InputSet inputs) =>
        string.Join(' ', Model.Parameters.Where(inputs.IsGiven).Select(parameter => $"{parameter.Key}={inputs[parameter]}"));

    public double Part(string contributor) => this[$"lcoe_{contributor}"];

    public IReadOnlyList<double> Profile(string key) => Evaluator.Outcome.Profiles.Single(profile => profile.Key == key).Values;
}

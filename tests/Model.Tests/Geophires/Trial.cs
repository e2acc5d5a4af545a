using System.Globalization;
using Geotherm.Model.Geophires;

namespace Geotherm.Model.Tests.Geophires;

/// <summary>One evaluation of inputs written as "key=value key=value"; a later value wins, and an empty one removes it.</summary>
internal sealed class Trial
{
    /// <summary>A 5 MW subcritical ORC plant on 180 °C rock. Figures quoted for it come from GEOPHIRES-X 3.11.12.</summary>
    public const string Power = "reservoir_model=4 depth=3 gradient=55 flow=60 end_use=1 plant=1";

    /// <summary>Direct use of 120 °C rock.</summary>
    public const string Heat = "reservoir_model=4 depth=3 gradient=35 flow=60 end_use=2";

    public Trial(string inputs)
    {
        var set = new InputSet(Model);
        foreach (string[] pair in inputs.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(text => text.Split('=')))
        {
            var parameter = Model.FindParameter(pair[0]) ?? throw new ArgumentException($"No parameter {pair[0]}.");
            set[parameter] = pair[1] == "" ? null : double.Parse(pair[1], CultureInfo.InvariantCulture);
        }

        Evaluator = Model.CreateEvaluator(set);
        Evaluator.Outcome.Detail = Detail.Profiles;
        Status = Evaluator.Evaluate();
    }

    public static GeothermalModel Model => GeophiresModel.Instance;

    public Evaluator Evaluator { get; }

    public Status Status { get; }

    public Finding[] Notices => [.. Evaluator.Outcome.Notices.ToArray().Select(notice => notice.Finding)];

    public double this[string output] =>
        Evaluator[Model.FindOutput(output)] ?? throw new InvalidOperationException($"No {output}: {Evaluator.Reason}");

    public IReadOnlyList<double> Profile(string key) => Evaluator.Outcome.Profiles.Single(profile => profile.Key == key).Values;

    public bool Breaks(Guard guard) => !guard.Contains(Evaluator.Outcome.ExtentOf(guard));

    /// <summary>Compares with a printed figure, to half a unit of its last digit plus the error of the fitted water.</summary>
    public void Shows(string output, string printed)
    {
        decimal expected = decimal.Parse(printed, CultureInfo.InvariantCulture);
        double allowed = (0.5 * Math.Pow(10, -expected.Scale)) + (2e-5 * Math.Abs((double)expected));
        Close.To((double)expected, this[output], 0, allowed, output);
    }
}

using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Finds the value of one input at which an output meets a target.</summary>
internal sealed class BreakevenAnalysis : Analysis
{
    public const string SectionName = "breakeven";

    private const int MaxListed = 5;

    public BreakevenAnalysis(BreakevenRequest request, Basis basis, Diagnostics found)
        : base(request, basis)
    {
        Question = request;
        var (output, target, input, low, high) = request;
        Case.CheckVaried([input], found);
        string name = input.Parameter.Name;
        string? fault = !input.Parameter.IsNumeric ? $"{name} is a choice, so it has no break-even value."
            : !double.IsFinite(high - low) ? $"{name} needs a low and a high limit that are finite."
            : low >= high ? $"{name} needs its low limit below its high limit."
            : !double.IsFinite(target) ? $"the target of {output.Key} must be a finite number."
            : input.Refusal(low) ?? input.Refusal(high);
        if (fault is not null)
        {
            found.Error(BadValue, input.At, fault);
        }
    }

    public override string WhyIndivisible => "it is one search, whose every step depends on the one before";

    private BreakevenRequest Question { get; }

    protected override AnalysisResult Compute(RunOptions options)
    {
        var question = Question;
        var start = BaseCase(question.AtOptimum, options);
        start.Require(question.Output, question.PlaceOf("target"));
        var shown = start.OutputsToAnalyse().Prepend(question.Output).Distinct().ToList();
        var function = new ObjectiveFunction(start.Case, [question.Parameter], [question.Output]);
        double own = start.ValueOf(question.Parameter) ?? question.Low;
        bool isWhole = question.Parameter.Kind == ParameterKind.Count;
        var scan = new Scan(
            x => OutputAt(function, x, options),
            question.Target,
            question.Low,
            question.High,
            isWhole,
            own,
            Basis.Effort.Scan);
        var gaps = scan.Gaps.ConvertAll(gap =>
            new BreakevenGap(gap.From.X, gap.To.X, CausesIn(gap, scan, function), scan.PassesIn(gap)));
        var obstacles = Obstacles(scan, gaps);
        double[] values =
        [
            .. scan.Crossings.Select(crossing => isWhole ? crossing.From.X : Math.Clamp(own, crossing.From.X, crossing.To.X)),
        ];
        if (values.Length == 0)
        {
            // What keeps the output from the target, such as a capped price, often shows only at an end of the range.
            double[] places = [.. new[] { question.Low, question.High, scan.Nearest?.X ?? question.Low }.Distinct()];
            var cases = Array.ConvertAll(places, x => CaseAt(start, x));
            if (Array.TrueForAll(cases, each => each.Status == Status.Error))
            {
                cases[0].UnlessInputError();
            }

            var found = places.Zip(cases)
                .SelectMany(place => place.Second.Diagnostics.Except(start.Diagnostics),
                    (place, warning) => (place.First, warning))
                .DistinctBy(each => each.warning)
                .Select(each =>
                    each.warning with { Postscript = $" (With {question.Input.Label} at {question.InputText(each.First)}.)" });
            return new BreakevenResult(start, question, scan, gaps)
            {
                Status = Status.Infeasible,
                Reason = string.Join("; ", obstacles.Prepend(WhyNone(scan))),
                Diagnostics = [.. start.Diagnostics, .. found],
            };
        }

        double value = values.MinBy(x => Math.Abs(x - own));
        var answer = CaseAt(start, value);
        return new BreakevenResult(start, question, scan, gaps)
        {
            Value = value,
            Values = values,
            Case = answer,
            Shown = shown,
            Obstacles = obstacles,
            IsAtOptimum = question.AtOptimum,
            Diagnostics =
                [.. answer.Diagnostics,
                    .. Ambiguities(scan, values).Select(text => Diagnostic.Warning(SeveralAnswers, null, text))],
        };
    }

    private CaseResult CaseAt(CaseResult start, double value) => start.With([(Question.Parameter, value)]);

    private double OutputAt(ObjectiveFunction function, double value, RunOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        function.Evaluate([value]);
        return function[Question.Output];
    }

    private string CausesIn(Stretch gap, Scan scan, ObjectiveFunction function)
    {
        var causes = scan
            .Grid.Where(sample => sample.X > gap.From.X && sample.X < gap.To.X)
            .DefaultIfEmpty(gap.From)
            .Select(sample =>
                function.Evaluate([sample.X]) == Status.Ok
                    ? $"the case has no {Question.Output.Key}"
                    : function.Cause.Summary);
        return string.Join(", or ", causes.Distinct());
    }

    private string WhyNone(Scan scan)
    {
        var q = Question;
        string none = $"no value of {q.Input.Label} from {Figures.Round(q.Low)} to {q.InputText(q.High)} "
            + $"gives {q.Output.Key} = {q.OutputText(q.Target)}";
        return scan.Nearest is not { } nearest ? none
            : scan.Samples.All(sample => sample.Y == nearest.Y) ? $"{none}; it stays at {q.OutputText(nearest.Y)} throughout"
            : $"{none}; the nearest is {q.OutputText(nearest.Y)}, at {q.InputText(nearest.X)}";
    }

    /// <summary>The jumps across the target and the stretches without a result, as clauses.</summary>
    private List<string> Obstacles(Scan scan, List<BreakevenGap> gaps)
    {
        var q = Question;
        var jumps = scan.Jumps.Select(jump =>
            $"at {q.InputText(jump.To.X)} {q.Output.Key} "
            + (
                scan.IsPole(jump)
                    ? "runs to infinity, which is no crossing"
                    : $"jumps across the target, from {Figures.Round(jump.From.Y)} to {q.OutputText(jump.To.Y)}, and a step "
                        + $"is no solution"));
        var holes = gaps.Select(gap =>
            (Figures.Round(gap.From) == Figures.Round(gap.To) ? "at " : $"from {Figures.Round(gap.From)} to ")
            + $"{q.InputText(gap.To)} there is no result ({gap.Reason})"
            + (gap.HidesTarget ? $", and {q.Output.Key} is above the target on one side of that and below it on the other" : ""));
        return [.. ShortList.Of(jumps, MaxListed), .. ShortList.Of(holes, MaxListed)];
    }

    private IEnumerable<string> Ambiguities(Scan scan, double[] values)
    {
        var q = Question;
        if (values.Length > 1)
        {
            yield return $"{q.Output.Key} meets the target at {values.Length} values of {q.Input.Label}: "
                + $"{string.Join(", ", ShortList.Of(values.Select(q.InputText), MaxListed))}. "
                + "The answer is the one nearest the case's own.";
        }

        foreach (var (from, to) in scan.Crossings.Where(
            crossing => Figures.Round(crossing.From.X) != Figures.Round(crossing.To.X)))
        {
            yield return $"{q.Output.Key} is on the target for every {q.Input.Label} from {Figures.Round(from.X)} to "
                + $"{q.InputText(to.X)}.";
        }
    }
}

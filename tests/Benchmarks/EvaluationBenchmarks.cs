using System.Globalization;
using BenchmarkDotNet.Attributes;
using Geotherm.Model;
using Geotherm.Studies;

namespace Geotherm.Benchmarks;

/// <summary>One evaluation of a model on one core, with other inputs at each call, as in a Monte Carlo run.</summary>
[MemoryDiagnoser]
public class EvaluationBenchmarks
{
    private const int Samples = 1024;

    private Evaluator _levelizedCost, _allOutputs;
    private ObjectiveFunction _function, _functionWithSeries;
    private Output _lcoe;
    private (Parameter Parameter, double[] Values)[] _varied;
    private int _sample;

    [Params("drawdown", "fractures", "single-loop", "getem-binary", "getem-flash")]
    public string Case { get; set; }

    [GlobalSetup]
    public void Read()
    {
        bool isGetem = Case.StartsWith("getem", StringComparison.Ordinal);
        var model = GeothermalModel.Find(isGetem ? "getem" : "geophires");
        var inputs = new InputSet(model);

        // The binary plant's brine effectiveness is left to be optimized in every evaluation.
        var lines = Case switch
        {
            "getem-binary" => ["plant,1", "temperature,175", "depth,1.5", "flow,110", "power_sales,30"],
            "getem-flash" => ["plant,2", "temperature,250", "depth,2.5", "flow,80", "power_sales,40"],
            _ => File.ReadLines(Repository.Data($"bench/{Case}.txt")),
        };
        foreach (string[] fields in lines.Select(line => line.Split(',')))
        {
            if (model.FindParameter(fields[0]) is { } parameter)
            {
                inputs[parameter] = double.Parse(fields[1], CultureInfo.InvariantCulture);
            }
        }

        _lcoe = model.FindOutput("lcoe");
        _allOutputs = model.CreateEvaluator(inputs);
        _levelizedCost = model.CreateEvaluator(inputs);
        _levelizedCost.ComputeOnly([_lcoe]);

        var random = new Random(1);
        string depth = Case == "single-loop" ? "cylinder_input_depth" : "depth";

        // A CO2 loop works only close to its design.
        double reach = Case == "single-loop" ? 0.05 : 0.2;
        _varied = [Around(isGetem ? "temperature" : "gradient"), Around(depth), Around("flow")];

        Parameter[] varied = [.. _varied.Select(each => each.Parameter)];
        _function = new(new Case(inputs), varied, [_lcoe]);
        _functionWithSeries = new(new Case(inputs), varied, [_lcoe], model.Series);

        (Parameter, double[]) Around(string key)
        {
            var parameter = model.FindParameter(key);
            double given = inputs[parameter].Value;
            var shares = Enumerable.Range(0, Samples).Select(_ => double.Lerp(1 - reach, 1 + reach, random.NextDouble()));
            return (parameter, [.. shares.Select(share => share * given)]);
        }
    }

    [Benchmark]
    public double LevelizedCost() => EvaluateNext(_levelizedCost);

    [Benchmark]
    public double AllOutputs() => EvaluateNext(_allOutputs);

    [Benchmark]
    public double Function() => EvaluateNext(_function);

    [Benchmark]
    public double FunctionWithSeries() => EvaluateNext(_functionWithSeries);

    private double EvaluateNext(ObjectiveFunction function)
    {
        _sample = (_sample + 1) % Samples;
        function.Evaluate(_varied[0].Values[_sample], _varied[1].Values[_sample], _varied[2].Values[_sample]);
        return function.Reason is { } reason ? throw new InvalidOperationException(reason) : function[_lcoe];
    }

    private double EvaluateNext(Evaluator evaluator)
    {
        _sample = (_sample + 1) % Samples;
        foreach (var (parameter, values) in _varied)
        {
            evaluator.Inputs[parameter] = values[_sample];
        }

        evaluator.Evaluate();
        return evaluator[_lcoe] ?? throw new InvalidOperationException(evaluator.Reason);
    }
}

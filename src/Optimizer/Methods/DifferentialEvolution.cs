namespace Geotherm.Optimizer.Methods;

/// <summary>
/// One run of adaptive differential evolution: JADE without an archive (Zhang and Sanderson 2009). Its population holds several
/// basins, teeth of a saw or integers at once, where CMA-ES commits to one.
/// </summary>
internal sealed class DifferentialEvolution(Subspace space, int population, SplitMix random)
{
    private const double LeadingShare = 0.2;
    private const double LearningRate = 0.1;

    private readonly int n = space.Dimension;
    private readonly Score[] scores = new Score[population];
    private readonly int[] order = new int[population];
    private double meanWeight = 0.6;
    private double meanCrossover = 0.9;

    public static int DefaultPopulation(int n) => 20 + 4 * n;

    /// <summary>Runs until the better half of the population agrees within a relative tolerance, or the run is spent.</summary>
    public IEnumerable<Batch> Minimize(Run run, double tolerance)
    {
        double[][] members = LatinHypercube.Fractions(n, population, random);
        Batch first = run.Evaluate(Array.ConvertAll(members, member => space.PointAt(member)));
        yield return first;
        first.Scores.CopyTo(scores, 0);

        Trial[] trials = [.. members.Select(_ => new Trial(new double[n], 0, 0))];
        for (Score.Rank(scores, order); !run.IsSpent; Score.Rank(scores, order))
        {
            if (scores[order[0]].IsNear(scores[order[population / 2]], tolerance))
            {
                yield break;
            }

            for (int k = 0; k < population; k++)
            {
                trials[k] = Breed(members, k, trials[k].Fractions);
            }

            Batch batch = run.Evaluate(Array.ConvertAll(trials, trial => space.PointAt(trial.Fractions)));
            yield return batch;
            Select(members, trials, batch.Scores);
        }
    }

    private Trial Breed(double[][] members, int index, double[] child)
    {
        double weight;
        do
        {
            weight = Math.Min(1, meanWeight + 0.1 * Math.Tan(Math.PI * (random.Uniform() - 0.5)));
        }
        while (weight <= 0);

        double crossover = Math.Clamp(meanCrossover + 0.1 * random.Normal(), 0, 1);
        int one = random.Below(population), another = (one + 1 + random.Below(population - 1)) % population;
        double[] parent = members[index], leader = members[order[random.Below((int)Math.Ceiling(LeadingShare * population))]];
        int alwaysCrossed = random.Below(n);
        for (int i = 0; i < n; i++)
        {
            double value = parent[i];
            if (i == alwaysCrossed || random.Uniform() < crossover)
            {
                value += weight * (leader[i] - parent[i] + members[one][i] - members[another][i]);
            }

            child[i] = value < 0 ? parent[i] / 2 : value > 1 ? (parent[i] + 1) / 2 : value;
        }

        return new Trial(child, weight, crossover);
    }

    /// <summary>Keeps each trial that is no worse than its parent, and learns from those that are better.</summary>
    private void Select(double[][] members, Trial[] trials, Score[] trialScores)
    {
        double successes = 0, weights = 0, squaredWeights = 0, crossovers = 0;
        for (int k = 0; k < population; k++)
        {
            if (trialScores[k].IsBetterThan(scores[k]))
            {
                successes++;
                weights += trials[k].Weight;
                squaredWeights += trials[k].Weight * trials[k].Weight;
                crossovers += trials[k].Crossover;
            }

            if (!scores[k].IsBetterThan(trialScores[k]))
            {
                trials[k].Fractions.CopyTo(members[k], 0);
                scores[k] = trialScores[k];
            }
        }

        if (successes > 0)
        {
            meanWeight += LearningRate * (squaredWeights / weights - meanWeight);
            meanCrossover += LearningRate * (crossovers / successes - meanCrossover);
        }
    }

    private readonly record struct Trial(double[] Fractions, double Weight, double Crossover);
}

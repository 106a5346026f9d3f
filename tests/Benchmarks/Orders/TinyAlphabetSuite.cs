using Xunit;

namespace HeapLang.Benchmarks.Orders;

internal sealed class TinyAlphabetSuite : Suite
{
    private const int Length = 10;

    public override string Name => "alpha/tiny";

    public override string Summary => $"alpha of every permutation of length {Length}, on one thread";

    public override void Run()
    {
        (long withWitness, TimeSpan witnessTime) =
            Time(() => Sum(p => AlphabetSize.Minimum(Dag.FromSequence(p)).Labelling.Size));
        (long sizeOnly, TimeSpan sizeTime) = Time(() => Sum(p => AlphabetSize.OfSequence(p)));
        Assert.Equal(withWitness, sizeOnly);

        double count = (double)SequenceFamily.Permutations(Length).Count();
        Header("result", "sum of alpha", "time", "ns for each");
        Row("with a labelling", withWitness, witnessTime, witnessTime.TotalNanoseconds / count);
        Row("the size alone", sizeOnly, sizeTime, sizeTime.TotalNanoseconds / count);
    }

    private static long Sum(Func<int[], int> alpha) => SequenceFamily.Permutations(Length).Sum(p => (long)alpha(p));
}

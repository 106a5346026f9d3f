using System.Runtime.CompilerServices;
using HeapLang;

namespace Hosts;

internal static class Escapes
{
    public static void Try(HeapEngine engine)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            Expect.Failure("as under Native AOT", () => engine.Run("csharp { 1 }"));
            return;
        }

        engine.Run("""
            let σ = [1, 5, 3, 2, 4]
            let r = { name: "n", G: dag { leaf -> stem } }
            let n = 100_000
            assert csharp { σ[1..^1].Where(x => x > 2).Sum(x => x * x) } == 34
            assert csharp { n * n * n * n } == 10 ^ 20
            assert csharp { LongestHeapable.Find(σ) }.values == [1, 5, 3, 4]
            assert csharp { $"{r.name.ToUpper()} {r.G.Labels[0]} {Math.Cbrt(8):F1}" } == "N leaf 2.0"
            assert csharp { σ.GroupBy(x => x % 2).Select(g => new { g.Key, Top = g.Max() }) }[2].Top == 4
            assert csharp {
              record Step(int At, string Word);
              IEnumerable<Step> Steps() { foreach (var (i, x) in σ.Index()) yield return new(i, new string('a', x)); }
              var queue = new PriorityQueue<Step, int>();
              foreach (var step in Steps()) queue.Enqueue(step with { At = step.At + 1 }, -step.Word.Length);
              var seen = new SortedDictionary<int, List<long>> { [1] = [2, 3] };
              try { Console.WriteLine(new StringBuilder().Insert(0, 1)); } catch (FormatException) { }
              (at: queue.Peek().At, more: seen[1] is [_, var last] ? last : 0, grid: new int[2, 3].Length)
            } == { at: 2, more: 3, grid: 6 }
            """);
    }
}

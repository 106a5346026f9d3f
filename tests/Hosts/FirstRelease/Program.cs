using HeapLang;
using HeapLang.Algorithms;
using HeapLang.Solvers;

var engine = new HeapEngine(new HeapOptions { Backend = new OrToolsBackend(), Timeout = TimeSpan.FromMinutes(1) });
engine.Set("prices", new[] { 1.0, 5.0, 3.0, 2.0, 4.0 });
int embedded = engine.Evaluate<int>("lhs prices");
int bySat = engine.Evaluate<int>("mbt star_graph(9) by sat");
Expect.Equal("4 4 2", $"{embedded} {bySat} {LongestHeapable.Length([2, 1, 3])}");
Console.Write("ok");

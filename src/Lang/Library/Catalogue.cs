namespace HeapLang.Library;

/// <summary>All the queries and built-in functions.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<Query> Queries { get; } =
        [.. SequenceQueries.All, .. DagQueries.All, .. GraphQueries.All];

    /// <summary>The functions, under the headings of the reference page.</summary>
    public static IReadOnlyList<(string Area, Function[] Functions)> Areas => Table.Areas;

    public static IEnumerable<Function> Functions => Areas.SelectMany(area => area.Functions);

    public static Query FindQuery(string name) => Queries.First(query => query.Name == name);

    public static Function? FindFunction(string name) => Table.ByName.GetValueOrDefault(name);

    // A class of its own, so that a script which calls no function does not pay to declare them.
    private static class Table
    {
        public static readonly (string Area, Function[] Functions)[] Areas =
        [
            ("Lists", ListFunctions.All),
            ("Functions as arguments", LoopFunctions.All),
            ("Reductions", ReductionFunctions.All),
            ("Statistics", StatisticFunctions.All),
            ("Numbers", NumberFunctions.All),
            ("Text", TextFunctions.All),
            ("Sequences", SequenceFunctions.All),
            ("Permutations", PermutationFunctions.All),
            ("Sources", SourceFunctions.All),
            ("Random", RandomFunctions.All),
            ("Dags", DagFunctions.All),
            ("Graphs", GraphFunctions.All),
            ("Named graphs", GraphFamilyFunctions.All),
            ("Files", FileFunctions.All),
            ("Writing and figures", FigureFunctions.All),
        ];

        public static readonly Dictionary<string, Function> ByName =
            Areas.SelectMany(area => area.Functions).ToDictionary(function => function.Name);
    }
}

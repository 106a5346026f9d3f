using HeapLang.Library;

namespace HeapLang.Assistance;

/// <summary>The help on the keywords that are not queries, and on `|>` and `=>`.</summary>
internal static class KeywordTopics
{
    private static readonly HelpTopic Conditional = new(
        "if",
        ["if condition then value else value"],
        "Chooses between two values. The `else` may be left out when the first branch gives nothing. "
            + "In a comprehension or a quantifier, `if` keeps only some of the elements.",
        new("if heapable [2, 1] then \"yes\" else \"no\"", "\"no\""));

    private static readonly HelpTopic Loop = new(
        "for",
        ["for name in list { statements }", "[value for name in list if condition]"],
        "Goes through a list, as a loop or a comprehension. Without its brackets, as the argument of a function such "
            + "as `count` or `sum`, a comprehension builds no list.",
        new("[x * x for x in 1..5 if x != 3]", "[1, 4, 16, 25]"));

    public static readonly HelpTopic[] All =
    [
        Topic("let", "let name = value",
            "Names a value, for good. A pattern in brackets takes a list apart, and `name: Type` states the type.",
            new("let [a, b] = [1, 2]\na + b", "3")),
        Topic("fn", "fn name(parameter: Type, …) = value",
            "Defines a function. It may call itself and its neighbours, and its body may be a block in braces.",
            new("fn gain(p: [Int]) = lhs p - lis(p)\ngain([1, 5, 3, 2, 4])", "1")),
        Topic("param", "param name = default",
            "Names a value that `--set name=value` can override.",
            new("param n = 4\nlen(permutations(n))", "24")),
        Topic("import", "import \"file.heap\"",
            "Runs another script, once, and takes in its names. The path is relative to this script.",
            null),
        Topic("assert", "assert claim, \"optional message\"",
            "Stops the script unless the claim holds. A failure shows both sides of a comparison, and the "
                + "counterexample of a `forall`.",
            new("assert lhs [1, 5, 3, 2, 4] == 4", "")),
        Topic("test", "test \"name\" { statements }",
            "Groups assertions under a name, for `heaplang test` to report.",
            new("test \"sorted is heapable\" { assert heapable (1..9) }", "")),
        Conditional,
        Conditional with { Name = "then" },
        Conditional with { Name = "else" },
        Loop,
        new("in", ["x in list", "x not in list", "for name in list"],
            "Whether a list has an element. After `for`, `forall` or `exists`, it gives the list to go through.",
            new("[3 in 1..5, 3 not in [3]]", "[true, false]")),
        Topic("forall", "forall name in list: claim",
            "Whether the claim holds for every element.",
            new("forall p in permutations(4): lhs p >= lis(p)", "true")),
        Topic("exists", "exists name in list: claim",
            "Whether the claim holds for some element.",
            new("exists p in permutations(4): lhs p > lis(p)", "true")),
        Topic("and", "a and b",
            "Whether both hold. The second is not evaluated when the first is false.",
            new("1 < 2 and 2 < 1", "false")),
        Topic("or", "a or b",
            "Whether either holds. The second is not evaluated when the first is true.",
            new("1 < 2 or 2 < 1", "true")),
        Topic("not", "not a", "The opposite of a truth value.", new("not heapable [2, 1]", "true")),
        Topic("true", "true", "The Bool of a claim that holds.", new("(1 < 2) == true", "true")),
        Topic("false", "false", "The Bool of a claim that fails.", new("(1 < 2) == false", "false")),
        Topic("inf", "inf",
            "The Int above all others. `alpha` gives it when no sequence fits.",
            new("inf > 10^100", "true")),
        Topic("witness", "witness query subject clauses",
            "The object behind a query's answer: a heap, a labelling, a tree or a decomposition. Before `exists` or "
                + "`forall`, it is the first example or counterexample, as a record of the variables.",
            new("(witness heapable [1, 3, 2]).parents\nwitness forall n in 1..9: n < 4", "[0, 1, 1]\n{ n: 4 }")),
        Topic("bounds", "bounds query subject clauses",
            "What a query has reached when its time is up, in place of an error. It is the record "
                + "`{ lower, upper, exact, witness }`.",
            new("(bounds lhs [1, 5, 3, 2, 4] within 10s).upper", "4")),
        Topic("graph", "graph { a -- b -- c; d }",
            "An undirected graph. Vertices are names, whole numbers or quoted text.",
            new("len(graph { a -- b -- c; d }.vertices)", "4")),
        Topic("dag", "dag { child -> parent; … }",
            "A directed acyclic graph, whose arcs point from child to parent.",
            new("mbt dag { b -> a; c -> a; d -> a }", "3")),
        Topic("order", "order { a, b, c }",
            "An order of vertices, parents first.",
            new("alpha dag { b -> a } under order { a, b }", "1")),
        Topic("decomposition", "decomposition { x: { a, b }; y: { b, c }; x -- y }",
            "A tree decomposition: its bags, and the edges between them.",
            new("decomposition { x: { a, b }; y: { b, c }; x -- y }.width", "1")),
        Topic("csharp", "csharp { expression }",
            "The value of a C# expression, or of statements that end in one. It reads the variables in scope by name.",
            new("let σ = [1, 2, 3]\ncsharp { σ.Select(x => x * x).ToList() }", "[1, 4, 9]")),
        new("=>", ["x => value", "(a, b) => value", "[a, b] => value"],
            "A function as a value, for `map`, `fold`, `by:` and the like, or to be named with `let`. Its types are "
                + "those of each call. Brackets take one list apart.",
            new("let twice = x => x + x\nmap([1, 2], twice)", "[2, 4]")),
        Topic("|>", "subject |> query clauses",
            "Passes a value on, as the subject of a query or the first argument of a function. It binds loosest.",
            new("[4, 2, 3, 5, 1] |> reverse |> lhs", "4")),
    ];

    private static HelpTopic Topic(string name, string form, string meaning, Example? example) =>
        new(name, [form], meaning, example);
}

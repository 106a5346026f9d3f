namespace HeapLang.Lang.Tests;

/// <summary>A formatted script that has every construct of the grammar but imports and escapes.</summary>
internal static class Specimen
{
    public const string Script = """
        # Sequences
        param n: Int = 4
        let σ = [1, 5, -3, 2.5e1, 4]  # five values
        let [a, b] = [n^2, -n]        # a pair
        assert not heapable σ and lhs σ - 1 >= 2 or false, "{a+b} is {"so"}"
        (σ |> lhs arity (n - 1) by search) - -1
        (σ |> witness heaps arity 1)[1].values

        let G = dag { b -> a; d -> a; d -> c; -1 -> "x y"; then -> if }
        let γ = order { c, a, d, b, "x y", -1, if, then }
        alpha permdag([2, 1]) under [2, 1] within 10s
        let T = decomposition {
          x: { hub, a, b }; y: { hub, c }
          x -- y
        }
        graph { hub -- a -- b; hub -- c } |> mbt treewidth using T root hub
        len(graph {}.vertices)

        fn depth(k: Int, r: { in: Int, xs: [Int] }) -> Int =
          if k <= 0 then r.in
          else if k % 2 == 1 then
            depth(k // 2, r)
          else
            depth(k - 1, r) +
            1

        fn twice(x: Int) {
          # A block's value is its last expression.
          let y = x * 2; assert y != 1
          y
          # That is all.
        }

        test "every small case" {
          assert forall p in permutations(3),
            q in 1..2:
              lhs p * q >= 1,
            "too short"
          for v in γ { print(v) }
        }

        let rows = [
          { in: 1, xs: [] },
          {
            in: 2
            xs: [3],
          },
        ]
        sum(
          depth(i, rows[2])
          for i in 1..twice(n)
          if exists j in [i]: j < inf
        )
        [x / 2
          for x in random_word(3, 1, seed: 7)]
        let word = if true
          then "yes"
          else "no"
        σ
          # Backwards.
          |> reverse
          |> lis()

        """;
}

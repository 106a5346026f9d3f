using HeapLang.Algorithms;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Lang.Tests;

public class ListEditTests
{
    [Theory]
    [InlineData(0, 0.8)]
    [InlineData(65, 0.5)]
    [InlineData(3000, 0.1)]
    public void Edits_agree_with_a_plain_list_and_leave_older_versions_alone(int length, double growth)
    {
        (var random, var meter) = (new Random(length), new Meter(SolveOptions.Default));
        List<long> plain = [.. Enumerable.Range(0, length).Select(value => (long)value)];
        ListValue list = ListValue.From(plain.Select(Value.Of), meter);
        var versions = new List<(long[] Plain, ListValue List)>();
        for (int step = 0; step < 9000; step++)
        {
            int removed = plain.Count > 0 && random.NextDouble() > growth ? 1 : 0;
            int position = random.Next(3) == 0 ? plain.Count - removed : random.Next(plain.Count + 1 - removed);
            long[] added = removed == 1 && random.Next(3) > 0 ? [] : [random.Next(200) == 0 ? 1L << 40 : step];
            plain.RemoveRange(position, removed);
            plain.InsertRange(position, added);
            list = TreeList.Splice(list, position, removed, [.. added.Select(Value.Of)], meter);
            if (step % 97 == 0)
            {
                versions.Add(([.. plain], list));
            }
        }

        Assert.All(versions, version =>
        {
            Assert.Equal(version.Plain, version.List.Elements(meter).Select(value => value.Small));
            Assert.Equal(version.Plain, version.List.Flat(meter).Elements(meter).Select(value => value.Small));
        });
    }

    [Theory]
    [InlineData("fold(1..300, [], (xs, x) => xs + [x]) == 1..300")]
    [InlineData("fold(1..300, [], (xs, x) => [x] + xs) == reverse(1..300)")]
    [InlineData("fold(1..300, 1..300, (xs, _) => remove_at(xs, 1)) == []")]
    [InlineData("replace_at([1, 2], 1, 0.5) == [0.5, 2.0] and insert_at([], 1, 1..2) == [[1, 2]]")]
    [InlineData("insert_at(tally([true]), 2, [false, 0])[2][2] == 0")]
    [InlineData(
        "let p = insert_at(random_permutation(99), 7, 100); inverse(inverse(p)) == p and lhs p == lhs [x for x in p]")]
    [InlineData("let xs = (1..99) + [100]; csharp { xs.Sum() } == 5050")]
    [InlineData(
        "let xs = sort(random_word(99, 30)); forall x in 0..31: bisect(xs, x) == count(y for y in xs if y <= x)")]
    public void An_edited_list_is_a_list_like_any_other(string claim) => Assert.Equal("true", Scripts.Run(claim));

    [Theory]
    [InlineData("replace_at([1], «2», 0)")]
    [InlineData("insert_at([1], «3», 0)")]
    [InlineData("remove_at([1], «0»)")]
    public void A_position_must_be_in_the_list(string marked) => Scripts.AssertError(marked, "HL0301", "no position");
}

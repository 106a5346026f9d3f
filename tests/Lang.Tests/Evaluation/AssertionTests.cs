namespace HeapLang.Lang.Tests;

public class AssertionTests
{
    [Theory]
    [InlineData("assert lhs [2, 1] == 2", "left: lhs [2, 1] is 1|right: 2")]
    [InlineData("assert 1 < 2 < 1 + 1", "left: 2|right: 1 + 1 is 2")]
    [InlineData("assert 1 == 1 and 2 == 3", "left: 2|right: 3")]
    [InlineData("assert (1 == 2 or true) and 2 == 3", "left: 2|right: 3")]
    [InlineData("assert 1 == 2 or 3 == 4", "left: 1|right: 2|left: 3|right: 4")]
    [InlineData("assert not 1 == 1", "left: 1|right: 1")]
    [InlineData("assert heapable [2, 1]", "")]
    [InlineData(
        "assert forall p in permutations(3): lhs p == lis(p)",
        "counterexample: p = [1, 3, 2]|left: lhs p is 3|right: lis(p) is 2")]
    [InlineData(
        "assert forall n in 1..3: forall [a, b] in [[n, 2]]: a != b",
        "counterexample: n = 2|counterexample: a = 2, b = 2|left: a is 2|right: b is 2")]
    [InlineData("assert not exists x in 1..9: x > 3", "example: x = 4|left: x is 4|right: 3")]
    [InlineData("fn small(n: Int) = n < 2\nassert small(5)", "left: n is 5|right: 2")]
    [InlineData("for n in 1..3 { assert n < 3 }", "with n = 3|left: n is 3|right: 3")]
    public void A_failure_shows_its_reasons(string script, string notes)
    {
        HeapException failure = Scripts.Fail(script);
        Assert.Equal(HeapErrorKind.Assertion, failure.Kind);
        Assert.Equal(notes, string.Join('|', Assert.Single(failure.Diagnostics).Notes));
    }

    [Fact]
    public void A_message_is_evaluated_only_on_failure() =>
        Scripts.AssertError(
            "assert true, \"{1 / 0}\"\nassert «false», \"n is {1 + 1}\"", "HL0501", "assertion failed: n is 2");

    [Fact]
    public void Long_lists_are_shortened_and_their_first_difference_is_found()
    {
        IReadOnlyList<string> notes =
            Scripts.Fail("assert [x for x in 1..9000] == [x % 5000 for x in 1..9000]").Diagnostics[0].Notes;
        Assert.All(notes, note => Assert.InRange(note.Length, 1, 300));
        Assert.EndsWith("the first 4999 elements agree", notes[^1]);
    }

    [Fact]
    public void An_infinite_alphabet_size_is_explained() =>
        Scripts.AssertError("assert «alpha dag { c -> b -> a } == 1»", "HL0501", "Hasse diagram");
}

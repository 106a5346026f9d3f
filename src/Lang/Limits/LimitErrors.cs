using HeapLang.Diagnostics;
using HeapLang.Formats;

namespace HeapLang.Limits;

/// <summary>The wording of errors about depth and size.</summary>
internal static class LimitErrors
{
    public const string RecursionHint = "check that the recursion reaches its base case.";

    public static Problem TooDeep(int limit) =>
        new(Code.DepthLimit, $"calls are nested more than {DisplayText.Counted(limit, "level")} deep", RecursionHint);

    public static Problem OutOfStack(int depth) =>
        new(
            Code.DepthLimit,
            $"the stack is full, with calls nested {DisplayText.Counted(depth, "level")} deep",
            RecursionHint);

    public static Problem IntTooLarge(long mostBits) =>
        new(Code.MemoryLimit, $"this Int would have more than {DisplayText.Counted(mostBits, "bit")}");
}

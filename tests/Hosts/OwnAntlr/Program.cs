using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using HeapLang;

// The host sees its own runtime, and no second type of the same name.
Expect.Equal(4, ATNDeserializer.SerializedVersion);
string digits = new AntlrInputStream("15324").ToString();
foreach (bool escapes in (bool[])[false, true])
{
    using var engine = new HeapEngine(new HeapOptions { AllowCSharp = escapes, Timeout = null });
    engine.Set("σ", digits.Select(digit => (int)digit));
    Expect.Equal(4, await engine.EvaluateAsync<int>(escapes ? "lhs csharp { σ.Select(x => x * x) }" : "lhs σ"));
}

Expect.Failure("HL01", () => new HeapEngine().Run("lhs [1,"));
Console.Write("ok");

using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;

namespace HeapLang.Checking;

// The script's own functions. The result type and the effects of a recursive one depend on themselves, so the bodies
// of a group are checked again until no call has relied on a signature that then changed.
internal sealed partial class Checker
{
    // A result type can widen a few times, as from the empty list to [Int] to [Real]; one that goes on is infinite.
    private const int SpareRounds = 5;

    private Constant CheckFunctions(FunctionSyntax[] group)
    {
        FunctionSymbol[] symbols = [.. group.Select(DeclareFunction)];
        int before = _diagnostics.Count;
        bool isSettled = false;
        for (int round = 0; !isSettled && round < group.Length + SpareRounds; round++)
        {
            TakeBack(before);
            ForgetInstances();
            Array.ForEach(symbols, symbol => symbol.IsReliedOn = false);
            isSettled = true;
            foreach ((FunctionSyntax syntax, FunctionSymbol symbol) in group.Zip(symbols))
            {
                Signature inferred = CheckBody(syntax, symbol);
                isSettled &= inferred == symbol.Signature || !symbol.IsReliedOn;
                symbol.Signature = inferred;
            }
        }

        ForgetInstances();
        foreach ((FunctionSyntax syntax, FunctionSymbol symbol) in group.Zip(symbols))
        {
            bool isVague = symbol.Signature.Result.Mentions(type => type == HeapType.Unknown) && !HasErrors;
            if (syntax.Result is null && (isVague || (!isSettled && symbol.IsReliedOn)))
            {
                Report(syntax.Name.Span, CheckErrors.UninferredResult(symbol.Name));
                symbol.Signature = symbol.Signature with { Result = HeapType.Unknown };
            }
        }

        return Constant.Nothing;
    }

    private FunctionSymbol DeclareFunction(FunctionSyntax syntax)
    {
        RefuseDuplicates(syntax.Parameters.Select(parameter => parameter.Name), "parameter");
        var code = new ScriptFunction();
        var signature = new Signature(
            [.. syntax.Parameters.Select(parameter => new Parameter(parameter.Name.Text, ResolveType(parameter.Type)))],
            syntax.Result is null ? HeapType.Unknown : ResolveType(syntax.Result),
            Effects.None);
        var symbol =
            new FunctionSymbol(syntax.Name.Text, Locate(syntax.Name.Span), signature, code.Invoke) { Code = code };
        Define(syntax.Name, symbol);
        return symbol;
    }

    private Signature CheckBody(FunctionSyntax syntax, FunctionSymbol symbol)
    {
        Signature declared = symbol.Signature;
        (Node body, int slotCount, Effects effects) = InOwnFrame(() => InNewScope(() =>
        {
            Variable[] parameters = [.. syntax.Parameters.Zip(
                declared.Parameters, (written, parameter) => Declare(written.Name, parameter.Type, isGlobal: false))];
            int start = _uses.Mark();
            Node result = syntax.Result is null
                ? CheckExpression(syntax.Body)
                : Convert(
                    CheckExpression(syntax.Body, declared.Result),
                    declared.Result,
                    syntax.Body.Span,
                    $"the result of `{symbol.Name}`");
            Array.ForEach(parameters, parameter => WarnOfRepeatedDraws(start, [parameter], isLoop: false));
            return result;
        }));
        (symbol.Code!.Body, symbol.Code.SlotCount) = (body, slotCount);
        return declared with { Result = syntax.Result is null ? body.Type : declared.Result, Effects = effects };
    }
}

using HeapLang.Evaluation;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

// Queries and their clauses.
internal sealed partial class Checker
{
    private Node CheckQuery(QuerySyntax syntax)
    {
        Query query = Catalogue.FindQuery(syntax.Name.Text);
        Node subject = CheckValue(syntax.Subject);
        subject = query.Subjects.FirstOrDefault(type => Conversion.Find(subject.Type, type) is not null) is { } fitting
            ? Convert(subject, fitting, syntax.Subject.Span, "the subject")
            : Report(syntax.Subject.Span, QueryErrors.WrongSubject(query, subject.Type));

        var clauses = new ClauseArgument?[Clause.All.Length];
        int method = 0;
        foreach (ClauseSyntax given in syntax.Clauses)
        {
            (Word word, ExpressionSyntax argument) = given;
            if (given.IsBareName)
            {
                Report(word.Span, SyntaxErrors.UnnamedClause(query.Name));
            }
            else if (query.AllClauses.FirstOrDefault(known => known.Word == word.Text) is not { } clause)
            {
                Report(word.Span, QueryErrors.UnknownClause(query, word.Text));
            }
            else if (clauses[clause.Index] is not null)
            {
                Report(word.Span, QueryErrors.RepeatedClause(clause));
            }
            else
            {
                method = clause == Clause.By ? CheckMethod(query, argument) : method;
                clauses[clause.Index] = new ClauseArgument(CheckClause(clause, argument), Locate(argument.Span));
            }
        }

        if (query.MethodsNeed is { } needed && clauses[needed.Index] is null && clauses[Clause.By.Index] is { } by)
        {
            Report(by.Location.Span, QueryErrors.MethodNeedsClause(query, needed));
        }

        QueryAnswer? answer = syntax.Mode switch
        {
            QueryMode.Value => query.Value,
            QueryMode.Witness => query.Witness,
            _ => query.Bounds,
        };
        if (query.ValueOfPermutationDag is { } direct && SequenceUnderDag(syntax, subject) is { } sequence)
        {
            (answer, subject) = (direct, sequence);
        }

        return answer is null
            ? Report(syntax.Name.Span, QueryErrors.NoBounds(query))
            : new QueryNode(answer, subject, method, clauses, query.TypeOf(syntax.Mode), Locate(syntax.Span));
    }

    /// <summary>The σ of a query on `permdag(σ)` that asks for nothing but the value, and names no vertex.</summary>
    private Node? SequenceUnderDag(QuerySyntax syntax, Node subject) =>
        syntax is { Mode: QueryMode.Value, Subject: CallSyntax { Function.Text: "permdag" } call }
        && Find(call.Function.Text) is not FunctionSymbol
        && syntax.Clauses.All(clause => clause.Name.Text == Clause.Arity.Word || clause.Name.Text == Clause.Within.Word)
            ? (subject as CallNode)?.Arguments[0]
            : null;

    private int CheckMethod(Query query, ExpressionSyntax argument)
    {
        int method = Array.IndexOf(query.Methods, _source[argument.Span]) + 1;
        if (method == 0)
        {
            Report(argument.Span, QueryErrors.UnknownMethod(query, _source[argument.Span]));
        }

        return method;
    }

    private Node CheckClause(Clause clause, ExpressionSyntax argument)
    {
        if (clause == Clause.By)
        {
            return Constant.Nothing;
        }

        // A bare name is a vertex's label, as in a graph literal, unless a variable of that name holds a vertex.
        if (clause.Type == HeapType.Vertex && argument is NameSyntax name
            && !(Find(name.Name) is VariableSymbol symbol
                && Conversion.Find(symbol.Variable.Type, HeapType.Vertex) is not null))
        {
            return new Constant(Value.Vertex(name.Name), HeapType.Vertex);
        }

        return Expect(argument, clause.Type, $"the argument of `{clause.Word}`");
    }
}

using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Values;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Tool.Interactive;

/// <summary>Paths start from a script's folder, so they must change when a statement moves to another.</summary>
/// <param name="source">Where the statement is from.</param>
/// <param name="folder">The folder that it moves to.</param>
/// <param name="warn">Told of each path that is computed, and so stays as it is.</param>
internal sealed class PathMover(SourceText source, string folder, Action<string> warn)
{
    private const string PathParameter = "path";

    private readonly string _wayBack = Path.GetRelativePath(folder, source.Folder ?? Environment.CurrentDirectory)
        .Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/');

    public IEnumerable<Edit> Edits(PlacedStatement statement)
    {
        List<Token> tokens = statement.Tokens;
        for (int index = 0; index < tokens.Count && _wayBack != "."; index++)
        {
            if (PathOfCall(tokens, index) is not { } path)
            {
                continue;
            }

            if (tokens[path].Kind != OPEN_QUOTE || tokens[path + 1].Kind != CHARACTERS)
            {
                warn($"`{DisplayText.Brief(source[statement.Span])}` computes a path. "
                    + $"If that is relative, it now needs {Scalars.Quoted(_wayBack + "/")} before it");
            }
            else if (source[tokens[path + 1].Span] is not "-" and var start && !Path.IsPathRooted(start))
            {
                yield return Edit.Insert(tokens[path].Span.End, Scalars.Quoted(_wayBack + "/")[1..^1]);
            }
        }
    }

    /// <summary>The first token of the path that the import or the call at a token is given, if it takes one.</summary>
    private int? PathOfCall(List<Token> tokens, int index)
    {
        if (tokens[index].Kind != NAME)
        {
            return tokens[index].Kind == IMPORT ? index + 1 : null;
        }

        bool isPiped = index > 0 && tokens[index - 1].Kind == PIPE;
        bool hasArguments = index + 1 < tokens.Count && tokens[index + 1].Kind == OPEN_PAREN;
        bool isDefinition = index > 0 && tokens[index - 1].Kind == FN;
        int position = isDefinition || !(isPiped || hasArguments) ? -1 : PathPosition(source[tokens[index].Span]);
        if (position < 0)
        {
            return null;
        }

        if (isPiped && position == 0)
        {
            return IsWholeText(tokens, index - 4) ? index - 4 : index;
        }

        List<int> arguments = hasArguments ? Arguments(tokens, index + 1) : [];
        int named = arguments.Find(
            start => source[tokens[start].Span] == PathParameter && tokens[start + 1].Kind == COLON);
        position -= isPiped ? 1 : 0;
        return named > 0 ? named + 2 : position < arguments.Count ? arguments[position] : null;
    }

    private static int PathPosition(string function) => Catalogue.FindFunction(function) is { } found
        ? found.Overloads[0].Signature.Parameters.Select(parameter => parameter.Name).ToList().IndexOf(PathParameter)
        : -1;

    private static bool IsWholeText(List<Token> tokens, int start) =>
        start >= 0 && tokens[start].Kind == OPEN_QUOTE && (start == 0 || tokens[start - 1].Kind != PLUS);

    /// <summary>The first token of each argument.</summary>
    private static List<int> Arguments(List<Token> tokens, int opening)
    {
        List<int> starts = [opening + 1];
        for (int index = opening + 1, depth = 1; depth > 0; index++)
        {
            depth += tokens[index].IsOpener ? 1 : tokens[index].IsCloser ? -1 : 0;
            if (depth == 1 && tokens[index].Kind == COMMA)
            {
                starts.Add(index + 1);
            }
        }

        return starts;
    }
}

using System.Text;
using HeapLang.Formats;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.ScriptLayout;

/// <summary>Sets pieces out in lines, and puts the comments in their places.</summary>
internal sealed class Layout
{
    private const int IndentWidth = 2;
    private const int CommentGap = 2;

    private readonly List<Line> _lines = [];
    private readonly Indentation _indentation = new();
    private readonly Spacing _spacing = new();

    public static string Write(List<Piece> pieces, string lineEnd)
    {
        var layout = new Layout();
        pieces.ForEach(layout.Add);
        layout.AlignComments();
        return string.Concat(layout._lines.Select(line => line + lineEnd));
    }

    private void Add(Piece piece)
    {
        bool startsLine = piece.Breaks > 0 || _lines.Count == 0;
        for (int count = startsLine ? Math.Max(piece.Breaks, 1) : 0; count > 0; count--)
        {
            _lines.Add(new Line());
        }

        if (piece.Kind == COMMENT)
        {
            _lines[^1].Comment = piece.Text;
            return;
        }

        int inside = _indentation.Inside;
        int level = _indentation.Take(piece, startsLine);
        string gap = _spacing.Before(piece);
        if (startsLine)
        {
            IndentCommentsAbove(piece.IsCloser ? inside : level);
        }

        _lines[^1].Code.Append(startsLine ? new string(' ', IndentWidth * level) : gap).Append(piece.Text);
    }

    // A comment on a line of its own belongs to the code below it.
    private void IndentCommentsAbove(int level)
    {
        for (int index = _lines.Count - 2; index >= 0 && _lines[index].Code.Length == 0; index--)
        {
            _lines[index].Padding = IndentWidth * level;
        }
    }

    // The comments that end neighbouring lines start in one column.
    private void AlignComments()
    {
        for (int start = 0, end; start < _lines.Count; start = end + 1)
        {
            end = _lines.FindIndex(start, line => line.Comment is null || line.Code.Length == 0);
            end = end < 0 ? _lines.Count : end;
            List<Line> run = _lines[start..end];
            int column = run.Select(line => line.Width).DefaultIfEmpty().Max() + CommentGap;
            run.ForEach(line => line.Padding = column - line.Width);
        }
    }

    private sealed class Line
    {
        /// <summary>The code, with its indentation. An escape can bring line ends of its own.</summary>
        public StringBuilder Code { get; } = new();

        public string? Comment { get; set; }

        /// <summary>The number of spaces before the comment.</summary>
        public int Padding { get; set; }

        public int Width => DisplayText.Width(Code.ToString().Split('\r', '\n')[^1]);

        public override string ToString() => Comment is null ? $"{Code}" : $"{Code}{new string(' ', Padding)}{Comment}";
    }
}

using System.Text.RegularExpressions;

namespace HeapLang.Formats;

/// <summary>Tells a file's format from the name a user gives it, from its extension, or from how it begins.</summary>
internal static partial class FileFormats
{
    private static readonly (FileFormat Format, string Name, string[] Others)[] Spellings =
    [
        (FileFormat.PlainText, "text", ["plain", "txt"]),
        (FileFormat.Numbers, "numbers", []),
        (FileFormat.BFile, "bfile", ["b-file", "oeis"]),
        (FileFormat.Csv, "csv", []),
        (FileFormat.Tsv, "tsv", ["tab"]),
        (FileFormat.Json, "json", ["jsonl", "ndjson"]),
        (FileFormat.Pace, "gr", ["pace"]),
        (FileFormat.PaceDecomposition, "td", []),
        (FileFormat.Dimacs, "dimacs", ["col", "clq"]),
        (FileFormat.EdgeList, "edgelist", ["edges", "el", "snap", "ncol"]),
        (FileFormat.Graph6, "graph6", ["g6"]),
        (FileFormat.Sparse6, "sparse6", ["s6"]),
        (FileFormat.Digraph6, "digraph6", ["d6"]),
        (FileFormat.Dot, "dot", ["gv", "graphviz"]),
        (FileFormat.GraphML, "graphml", []),
        (FileFormat.Gml, "gml", []),
        (FileFormat.MatrixMarket, "mtx", ["mm", "matrixmarket", "matrix-market"]),
        (FileFormat.Svg, "svg", []),
        (FileFormat.Tikz, "tikz", []),
        (FileFormat.Latex, "tex", ["latex"]),
        (FileFormat.LinearProgram, "lp", []),
    ];

    public static string Name(this FileFormat format) => Array.Find(Spellings, entry => entry.Format == format).Name;

    /// <summary>The names of some formats, quoted, as a hint lists them.</summary>
    public static string List(IEnumerable<FileFormat> formats) =>
        string.Join(", ", formats.Select(format => $"\"{format.Name()}\""));

    public static FileFormat? Named(string name)
    {
        string plain = name.Trim().TrimStart('.').Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant();
        int found = Array.FindIndex(Spellings, entry => entry.Name == plain || entry.Others.Contains(plain));
        return found < 0 ? null : Spellings[found].Format;
    }

    public static bool IsGzipped(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the path says no more than that the file is text.</summary>
    public static bool IsPlainText(string path) =>
        path == "-" || Named(Path.GetExtension(UnpackedName(path))) == FileFormat.PlainText;

    /// <summary>The format that the extension names, looking past <c>.gz</c>.</summary>
    public static FileFormat? OfPath(string path) => BFileName().IsMatch(UnpackedName(path)) ? FileFormat.BFile
        : IsPlainText(path) ? null
        : Named(Path.GetExtension(UnpackedName(path)));

    /// <summary>The format of a graph file that begins with this text. What bears no mark is an edge list.</summary>
    public static FileFormat OfGraphText(string start) => start.TrimStart() switch
    {
        ['<', ..] when start.Contains("graph", StringComparison.Ordinal) => FileFormat.GraphML,
        ['{', ..] => FileFormat.Json,
        var text when text.StartsWith("%%MatrixMarket", StringComparison.OrdinalIgnoreCase) => FileFormat.MatrixMarket,
        var text when DimacsStart().IsMatch(text) => FileFormat.Dimacs,
        var text when DotStart().IsMatch(text) => FileFormat.Dot,
        var text when GmlStart().IsMatch(text) => FileFormat.Gml,
        var text when NautyStart().IsMatch(text) => FileFormat.Graph6,
        _ => FileFormat.EdgeList,
    };

    private static string UnpackedName(string path) => Path.GetFileName(IsGzipped(path) ? path[..^3] : path);

    [GeneratedRegex(@"^b\d{6}\.txt$", RegexOptions.IgnoreCase)]
    private static partial Regex BFileName();

    [GeneratedRegex(@"\A(?>c[^\r\n]*\s+)*(p[ \t]+[a-z]+|s[ \t]+td)[ \t]+\d+[ \t]+\d")]
    private static partial Regex DimacsStart();

    [GeneratedRegex(
        """\A(?>(//|\#)[^\r\n]*\s*|/\*[\s\S]*?\*/\s*)*(strict\s+)?(di)?graph\b\s*(?>"[^"]*"|[\w.]+)?\s*\{""",
        RegexOptions.IgnoreCase)]
    private static partial Regex DotStart();

    [GeneratedRegex("""\A(?>\#[^\r\n]*\s*|\w+\s+("[^"]*"|[\d.]+)\s+)*graph\s*\[""")]
    private static partial Regex GmlStart();

    // A lone word in nauty's alphabet could also be the heading of an edge list, so two lines are looked at.
    [GeneratedRegex(@"\A(>>\w+6<<|[:&]?[?-~]+([ \t]*(\z|[\r\n]\s*(\z|(;|[:;&]?[?-~]+)[ \t]*(\z|[\r\n])))))")]
    private static partial Regex NautyStart();
}

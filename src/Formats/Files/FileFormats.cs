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
        (FileFormat.Excel, "xlsx", ["excel", "xls", "xlsm", "xlsb"]),
        (FileFormat.Json, "json", ["jsonl", "ndjson"]),
        (FileFormat.Pace, "gr", ["pace"]),
        (FileFormat.PaceDecomposition, "td", []),
        (FileFormat.Dimacs, "dimacs", ["col", "clq"]),
        (FileFormat.EdgeList, "edgelist", ["edges", "el", "snap", "ncol"]),
        (FileFormat.Pairs, "pairs", []),
        (FileFormat.Matrix, "matrix", ["adjacency", "adjmat", "mat"]),
        (FileFormat.AdjacencyList, "adjlist", ["adj", "lst"]),
        (FileFormat.Metis, "metis", ["graph", "chaco"]),
        (FileFormat.Pajek, "pajek", ["net", "paj"]),
        (FileFormat.Steiner, "stp", ["steinlib"]),
        (FileFormat.Hcp, "hcp", ["tsplib"]),
        (FileFormat.Lgl, "lgl", []),
        (FileFormat.Leda, "leda", ["lgr", "gw"]),
        (FileFormat.Graph6, "graph6", ["g6"]),
        (FileFormat.Sparse6, "sparse6", ["s6"]),
        (FileFormat.Digraph6, "digraph6", ["d6"]),
        (FileFormat.Dot, "dot", ["gv", "graphviz"]),
        (FileFormat.GraphML, "graphml", []),
        (FileFormat.Gexf, "gexf", []),
        (FileFormat.Gml, "gml", []),
        (FileFormat.MatrixMarket, "mtx", ["mm", "matrixmarket", "matrix-market"]),
        (FileFormat.Svg, "svg", []),
        (FileFormat.Tikz, "tikz", []),
        (FileFormat.Latex, "tex", ["latex"]),
        (FileFormat.Markdown, "md", ["markdown"]),
        (FileFormat.LinearProgram, "lp", []),
    ];

    // People give these to all sorts of files, so for a reader they only suggest a format.
    private static readonly string[] LooseExtensions =
        [".GRAPH", ".NET", ".MAT", ".MATRIX", ".ADJ", ".ADJACENCY", ".LST", ".PAIRS", ".GW", ".XLS", ".MD"];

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

    /// <summary>The extension in capitals, looking past <c>.gz</c>.</summary>
    public static string Extension(string path) => Path.GetExtension(UnpackedName(path)).ToUpperInvariant();

    /// <summary>Whether the path says no more than that the file is text.</summary>
    public static bool IsPlainText(string path) => path == "-" || Named(Extension(path)) == FileFormat.PlainText;

    /// <summary>The format that the extension names.</summary>
    public static FileFormat? OfPath(string path) => BFileName().IsMatch(UnpackedName(path)) ? FileFormat.BFile
        : IsPlainText(path) ? null
        : Named(Extension(path));

    /// <summary>The format that the extension names, unless files of other formats have it too.</summary>
    public static FileFormat? StatedBy(string path) => LooseExtensions.Contains(Extension(path)) ? null : OfPath(path);

    /// <summary>The format whose mark stands at the start of a text, if there is one.</summary>
    public static FileFormat? MarkedIn(string start) => start.TrimStart() switch
    {
        [>= '0' and <= '9', ..] text => text.StartsWith("33D32945", StringComparison.OrdinalIgnoreCase)
            ? FileFormat.Steiner
            : null,
        ['<', ..] when start.Contains("<gexf", StringComparison.Ordinal) => FileFormat.Gexf,
        ['<', ..] when start.Contains("graph", StringComparison.Ordinal) || XmlStart().IsMatch(start) =>
            FileFormat.GraphML,
        var text when text.StartsWith("%%MatrixMarket", StringComparison.OrdinalIgnoreCase) => FileFormat.MatrixMarket,
        var text when DimacsStart().IsMatch(text) => FileFormat.Dimacs,
        var text when DotStart().IsMatch(text) => FileFormat.Dot,
        var text when GmlStart().IsMatch(text) => FileFormat.Gml,
        var text when PajekStart().IsMatch(text) => FileFormat.Pajek,
        var text when SteinerStart().IsMatch(text) => FileFormat.Steiner,
        var text when TsplibStart().IsMatch(text) => FileFormat.Hcp,
        var text when LedaStart().IsMatch(text) => FileFormat.Leda,
        ['{', ..] text when JsonStart().IsMatch(text) => FileFormat.Json,
        var text when NautyStart().IsMatch(text) => FileFormat.Graph6,
        _ => null,
    };

    public static InputException Unfit(
        string fileName, FileFormat format, string content, IEnumerable<FileFormat> fitting) =>
        new(fileName, $"the format \"{format.Name()}\" does not hold {content}")
        {
            Hint = $"the formats that do are {List(fitting)}",
        };

    private static string UnpackedName(string path) => Path.GetFileName(IsGzipped(path) ? path[..^3] : path);

    [GeneratedRegex(@"^b\d{6}\.txt$", RegexOptions.IgnoreCase)]
    private static partial Regex BFileName();

    [GeneratedRegex(@"\A\s*<\?xml")]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"\A\{\s*[""/}]")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"\A(?>c[^\r\n]*\s+)*(p[ \t]+[a-z]+|s[ \t]+td)[ \t]+\d+[ \t]+\d")]
    private static partial Regex DimacsStart();

    [GeneratedRegex(
        """\A(?>(//|\#)[^\r\n]*\s*|/\*[\s\S]*?\*/\s*)*(strict\s+)?(di)?graph\b\s*(?>"[^"]*"|[\w.]+)?\s*\{""",
        RegexOptions.IgnoreCase)]
    private static partial Regex DotStart();

    [GeneratedRegex("""\A(?>\#[^\r\n]*\s*|\w+\s+("[^"]*"|[\d.]+)\s+)*graph\s*\[""")]
    private static partial Regex GmlStart();

    [GeneratedRegex(@"\A(?>(%|/\*).*\s*)*\*(vertices[ \t]+\d|network\b)", RegexOptions.IgnoreCase)]
    private static partial Regex PajekStart();

    [GeneratedRegex(@"\A(?>\#.*\s*)*section[ \t]+(graph|comments?)[ \t]*\n", RegexOptions.IgnoreCase)]
    private static partial Regex SteinerStart();

    [GeneratedRegex(@"\A(?>(NAME|COMMENT|DIMENSION)[ \t]*:.*\s*)*TYPE[ \t]*:[ \t]*(HCP|A?TSP|SOP|CVRP|TOUR)\b")]
    private static partial Regex TsplibStart();

    [GeneratedRegex(@"\A(?>\#.*\s*)*LEDA\.GRAPH")]
    private static partial Regex LedaStart();

    // A lone word in nauty's alphabet could also be the heading of an edge list, so two lines are looked at.
    [GeneratedRegex(@"\A(>>\w+6<<|[:&]?[?-~]+([ \t]*(\z|[\r\n]\s*(\z|(;|[:;&]?[?-~]+)[ \t]*(\z|[\r\n])))))")]
    private static partial Regex NautyStart();
}

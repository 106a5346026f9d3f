namespace HeapLang.Formats;

internal enum FileFormat
{
    PlainText,
    Numbers,
    BFile,
    Csv,
    Tsv,
    Json,
    Pace,
    PaceDecomposition,
    Dimacs,
    EdgeList,
    Graph6,
    Sparse6,
    Digraph6,
    Dot,
    GraphML,
    Gml,
    MatrixMarket,
    Svg,
    Tikz,
    Latex,
    LinearProgram,
}

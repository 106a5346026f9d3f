using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>The graphs of a file, which is read anew on each walk.</summary>
internal sealed class GraphsInFile(FileSource source) : LazyList
{
    public override bool IsStream => true;

    public override Cursor Open(Meter meter) => new Walk(source.Open(meter));

    private sealed class Walk(InputFile file) : Cursor
    {
        private IEnumerator<LabelledGraph>? _graphs;

        public override bool MoveNext(out Value element)
        {
            _graphs ??= GraphFiles.ReadGraphs(file).GetEnumerator();
            bool hasMore = _graphs.MoveNext();
            element = hasMore ? Value.Of(new NamedGraph(_graphs.Current)) : default;
            return hasMore;
        }

        public override void Dispose()
        {
            _graphs?.Dispose();
            file.Dispose();
            base.Dispose();
        }
    }
}

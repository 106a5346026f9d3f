using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>The graphs or sequences of a file, which is read anew on each walk.</summary>
internal sealed class FileList(FileSource source, Func<InputFile, Meter, IEnumerable<Value>> read) : LazyList
{
    public override bool IsStream => true;

    public override Cursor Open(Meter meter)
    {
        InputFile file = source.Open(meter);
        return new Walk(file, read(file, meter).GetEnumerator());
    }

    private sealed class Walk(InputFile file, IEnumerator<Value> elements) : Cursor
    {
        public override bool MoveNext(out Value element)
        {
            bool hasMore = elements.MoveNext();
            element = hasMore ? elements.Current : default;
            return hasMore;
        }

        public override void Dispose()
        {
            elements.Dispose();
            file.Dispose();
            base.Dispose();
        }
    }
}

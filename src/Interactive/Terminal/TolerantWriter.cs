using System.Text;

namespace HeapLang.Tool.Terminal;

/// <summary>A writer that drops its text, instead of failing, at the failures that it is told to ignore.</summary>
internal sealed class TolerantWriter(TextWriter inner, Func<Exception, bool> ignores) : TextWriter(inner.FormatProvider)
{
    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        try
        {
            inner.Write(buffer);
        }
        catch (Exception failure) when (ignores(failure))
        {
        }
    }

    public override void Flush()
    {
        try
        {
            inner.Flush();
        }
        catch (Exception failure) when (ignores(failure))
        {
        }
    }
}

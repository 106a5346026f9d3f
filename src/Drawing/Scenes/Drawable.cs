namespace HeapLang.Drawing;

/// <summary>Something to draw, before it is laid out for a format and a page.</summary>
internal abstract class Drawable
{
    public abstract Scene Draw(Easel easel);

    public virtual void WriteDot(Easel easel, TextWriter output) => PinnedDotWriter.Write(Draw(easel), output);
}

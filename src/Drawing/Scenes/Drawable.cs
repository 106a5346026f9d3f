namespace HeapLang.Drawing;

/// <summary>Something to draw, before it is laid out for a format and a page.</summary>
internal abstract class Drawable
{
    /// <summary>How many points of data it has copied, for a host that counts memory.</summary>
    public virtual long HeldPoints => 0;

    public abstract Scene Draw(Easel easel);

    public virtual void WriteDot(Easel easel, TextWriter output) => PinnedDotWriter.Write(Draw(easel), output);
}

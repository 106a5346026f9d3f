using System.Text;
using HeapLang.Algorithms.Limits;
using HeapLang.Formats;

namespace HeapLang.Drawing;

/// <summary>The file that a picture is drawn for: what its format can show, and how much.</summary>
internal sealed class Easel(
    string fileName, FileFormat format, Budget budget, Action<InputException> warn, double? width = null)
{
    private const int LongestLabel = 40;

    private bool _warnedOfLetters;

    public Budget Budget { get; } = budget;

    public Page Page { get; private set; } = Page.For(width, format is FileFormat.Tikz or FileFormat.Latex);

    private bool IsTex => format is FileFormat.Tikz or FileFormat.Latex;

    public void Write(Drawable picture, TextWriter output)
    {
        if (format == FileFormat.Dot)
        {
            picture.WriteDot(this, output);
        }
        else if (format == FileFormat.Svg)
        {
            SvgWriter.Write(Fit(picture), output);
        }
        else
        {
            WriteTex(Fit(picture), output);
        }
    }

    /// <summary>Draws the picture for the page, and shrinks it as far as it needs and stays legible.</summary>
    public Scene Fit(Drawable picture)
    {
        Page page = Page;
        Scene scene = picture.Draw(this);
        if (!page.IsBinding)
        {
            return scene;
        }

        // What is far too much for a narrow page grows into a strip, which may be longer than TeX allows.
        if (IsTex && scene.Frame().Size.Y > TikzWriter.LongestSide)
        {
            Page = Page.Screen;
            scene = picture.Draw(this);
            Page = page;
        }

        scene.Scale = Math.Clamp(Math.Floor(1000 / page.Excess(scene.Frame().Size)) / 1000, Page.LeastScale, 1);
        if (!page.Holds(scene.Frame().Size))
        {
            string room = double.IsFinite(page.Height) ? $"{page.Width:0} by {page.Height:0}" : $"{page.Width:0}";
            Warn($"too dense to fit {room} points with legible text: it takes {scene.Size.X:0} by {scene.Size.Y:0}",
                "give it a larger width, or draw a part of it");
        }

        return scene;
    }

    public void Warn(string message, string hint) => warn(new InputException(fileName, message) { Hint = hint });

    /// <summary>Refuses a picture that would be illegible, or slow to lay out.</summary>
    public void Require(long count, int limit, string things, string hint)
    {
        if (count > limit)
        {
            throw new InputException(fileName,
                $"too large to draw: {Wording.Number(count)} {things}, and this picture takes {Wording.Number(limit)}")
            {
                Hint = hint,
                IsLimit = true,
            };
        }
    }

    /// <summary>
    /// A label as it will be shown: on one line, cut if very long, and in letters that the format has.
    /// </summary>
    public string Legible(string label) => LegibleUpTo(label, LongestLabel);

    /// <inheritdoc cref="Legible(string)"/>
    public string LegibleUpTo(string label, int longest)
    {
        Rune[] runes = [.. label.EnumerateRunes().Take(Math.Min(longest, label.Length) + 1)];
        return runes.Length > longest
            ? string.Concat(runes.Take(longest - 1).Select(Legible)) + "…"
            : string.Concat(runes.Select(Legible));
    }

    private string Legible(Rune rune)
    {
        if (Rune.IsControl(rune) || Rune.IsWhiteSpace(rune))
        {
            return " ";
        }

        if (!IsTex || TexText.CanSet(rune))
        {
            return rune.ToString();
        }

        if (!_warnedOfLetters)
        {
            _warnedOfLetters = true;
            Warn($"pdflatex cannot set \"{rune}\", so such letters are shown by their code points",
                "SVG and Markdown show every letter");
        }

        return $"[U+{rune.Value:X4}]";
    }

    private void WriteTex(Scene scene, TextWriter output)
    {
        const string Hint = "TeX has limits of its own; write SVG instead";
        var writer = new TikzWriter(scene, output);
        if (writer.ShapeCount > TikzWriter.MostShapes
            && scene.Shapes.RemoveAll(shape => shape is Caption { IsOptional: true }) > 0
            && writer.ShapeCount <= TikzWriter.MostShapes)
        {
            Warn("too many shapes for TeX, so the small print at each node is left out", "SVG shows it all");
        }

        Require(writer.ShapeCount, TikzWriter.MostShapes, "shapes", Hint);
        Require((long)Math.Max(scene.Size.X, scene.Size.Y), (int)TikzWriter.LongestSide, "points across", Hint);
        Action write = format == FileFormat.Latex ? writer.WriteDocument : writer.WritePicture;
        write();
    }
}

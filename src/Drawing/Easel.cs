using System.Text;
using HeapLang.Algorithms.Limits;
using HeapLang.Formats;

namespace HeapLang.Drawing;

/// <summary>The file that a picture is drawn for: what its format can show, and how much.</summary>
internal sealed class Easel(string fileName, FileFormat format, Budget budget, Action<InputException> warn)
{
    private const int LongestLabel = 40;

    private bool _warnedOfLetters;

    public Budget Budget { get; } = budget;

    private bool IsTex => format is FileFormat.Tikz or FileFormat.Latex;

    public void Write(Picture picture, TextWriter output)
    {
        if (format == FileFormat.Dot)
        {
            picture.WriteDot(this, output);
        }
        else if (format == FileFormat.Svg)
        {
            SvgWriter.Write(picture.Draw(this), output);
        }
        else
        {
            WriteTex(picture.Draw(this), output);
        }
    }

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
    public string Legible(string label)
    {
        Rune[] runes = [.. label.EnumerateRunes().Take(LongestLabel + 1)];
        return runes.Length > LongestLabel
            ? string.Concat(runes.Take(LongestLabel - 1).Select(Legible)) + "…"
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
            warn(new InputException(
                fileName, $"pdflatex cannot set \"{rune}\", so such letters are shown by their code points")
            {
                Hint = "SVG shows every letter",
            });
        }

        return $"[U+{rune.Value:X4}]";
    }

    private void WriteTex(Scene scene, TextWriter output)
    {
        const string Hint = "TeX has limits of its own; write SVG instead";
        Point size = scene.Frame().Size;
        var writer = new TikzWriter(scene, output);
        Require(writer.ShapeCount, TikzWriter.MostShapes, "shapes", Hint);
        Require((long)Math.Max(size.X, size.Y), (int)TikzWriter.LongestSide, "points across", Hint);
        Action write = format == FileFormat.Latex ? writer.WriteDocument : writer.WritePicture;
        write();
    }
}

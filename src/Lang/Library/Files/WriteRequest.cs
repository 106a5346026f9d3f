using HeapLang.Diagnostics;
using HeapLang.Drawing;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using static HeapLang.Formats.FileFormat;

namespace HeapLang.Library;

/// <summary>One call of <c>write</c>: it settles the format, and sends data or a picture to the file.</summary>
internal sealed record WriteRequest(
    Value Value, HeapType Type, string FileName, Meter Meter, Action<InputException> Warn)
{
    public const int ViewArgument = 3;
    public const int OrderArgument = 4;

    private const int PathArgument = 1;
    private const int FormatArgument = 2;

    private static readonly FileFormat[] PictureFormats = [Svg, Latex, Tikz, Dot];

    /// <summary>The type of the elements, if the value is a list.</summary>
    public HeapType? Element => Type.ElementAt(0);

    public IEnumerable<Value> Elements => Value.Source.Elements(Meter);

    public static Value Run(Call call)
    {
        string path = call[PathArgument].Text;
        RunContext context = call.Frame.Context;
        string? fullPath = path == "-" ? null : context.Files.Resolve(path, call.Node.Location.Source);
        var request = new WriteRequest(
            call[0], call.TypeOf(0), fullPath is null ? "<stdout>" : path, call.Frame, FileSource.WarningsOf(call));
        Action<TextWriter> write = request.Writer(call, path);
        if (fullPath is null)
        {
            write(OutputFile.Watched(context.Output.Writer, call.Frame.NewBudget()));
        }
        else
        {
            OutputFile.Replace(fullPath, path, call.Frame.NewBudget(), write);
        }

        return Value.Nothing;
    }

    private Action<TextWriter> Writer(Call call, string path)
    {
        FileFormat format = ReadArguments.FormatIn(call, FormatArgument) ?? FileFormats.OfPath(path)
            ?? (FileFormats.IsPlainText(path) ? ValueData.PlainFormat(this) : null)
            ?? throw call.Blame(PathArgument, Unfit("this path does not say which format to write"));
        int? pictureOption = !call[ViewArgument].IsAbsent ? ViewArgument
            : !call[OrderArgument].IsAbsent ? OrderArgument
            : null;

        // A graph or a dag in DOT is data, unless a view is asked for. A tree is shown in its graph.
        bool prefersPicture = pictureOption is not null || (format == Dot && Type == HeapType.Tree);
        if (!prefersPicture && ValueData.Writer(this, format) is { } data)
        {
            return data;
        }

        if (PictureFormats.Contains(format) && ValuePictures.ViewsOf(Type).Length > 0)
        {
            var easel = new Easel(FileName, format, Meter.NewBudget(), Warn);
            Picture picture = new ValuePictures(call, this, easel).Choose(format);
            return output => easel.Write(picture, output);
        }

        throw pictureOption is int option && !PictureFormats.Contains(format)
            ? call.Blame(option,
                new Problem(Code.BadValue, $"this is for pictures, and \"{format.Name()}\" is not one"))
            : call.Blame(0, Unfit($"the format \"{format.Name()}\" does not hold a value of type {Type}"));
    }

    private Problem Unfit(string cause)
    {
        IEnumerable<FileFormat> fitting = Enum.GetValues<FileFormat>().Where(format =>
            ValueData.Writer(this, format) is not null
            || (PictureFormats.Contains(format) && ValuePictures.ViewsOf(Type).Length > 0));
        return new Problem(Code.BadValue, cause, $"the extension or format: may be {FileFormats.List(fitting)}.");
    }
}

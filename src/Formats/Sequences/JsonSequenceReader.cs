using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace HeapLang.Formats;

/// <summary>Reads a JSON array of numbers; or a column of an array of objects or rows; or an object's array.</summary>
internal sealed partial class JsonSequenceReader(InputText input)
{
    private readonly NumberReader _numbers = new(input, '.');
    private readonly NameOrNumber? _column = input.Options.Column;

    public NumberList Read()
    {
        var json = new JsonCursor(input);
        json.Next();
        if (json.Kind == JsonTokenType.StartArray)
        {
            while (json.NextItem())
            {
                ReadItem(ref json);
            }

            return json.Next() ? throw json.Unexpected("the end of the file") : _numbers.Finish();
        }

        if (_column is null && json.Kind == JsonTokenType.StartObject && PandasStart().Match(input.Text) is
            { Success: true } pandas)
        {
            return ReadPandas(ref json, isFrame: pandas.Groups["frame"].Success);
        }

        // One value to a line, or one object.
        do
        {
            ReadItem(ref json);
        }
        while (json.Next());
        return _numbers.Finish();
    }

    // pandas writes a series as an object from row names to values, and a frame as an object of such series.
    private NumberList ReadPandas(ref JsonCursor json, bool isFrame)
    {
        string? first = isFrame ? json.NextField() : null;
        ReadNumbers(ref json);
        if (isFrame && json.NextField() is { } second)
        {
            throw input.Ask(0, $"the file has several columns, {Wording.Quote([first!, second])} among them",
                $"choose one, as in column: {QuotedText.Write(second)}");
        }

        return json.Next() ? throw json.Unexpected("the end of the file") : _numbers.Finish();
    }

    private void ReadItem(ref JsonCursor json)
    {
        if (json.Kind == JsonTokenType.StartObject)
        {
            ReadField(ref json);
        }
        else if (json.Kind == JsonTokenType.StartArray && _column is { Name: null })
        {
            ReadCell(ref json);
        }
        else if (_column is null or { Number: 1 })
        {
            ReadNumber(ref json);
        }
        else
        {
            throw json.Unexpected(
                _column.Name is null ? "an array" : "an object", "leave out column: for an array of numbers");
        }
    }

    private void ReadField(ref JsonCursor json)
    {
        int start = json.RoughOffset;
        List<string> others = [];
        bool found = false;
        while (json.NextField() is { } field)
        {
            if (_column?.Name is not { } name || (field != name && Words.Fold(field) != Words.Fold(name)))
            {
                others.Add(field);
                json.SkipValue();
                continue;
            }

            if (found)
            {
                throw json.Error($"two fields are named {Wording.Quote(name)}");
            }

            found = true;
            ReadNumbers(ref json);
        }

        if (!found && (_column?.Name is null || !input.Options.SkipsMissing))
        {
            string cause = _column?.Name is { } name
                ? $"this object has no field {Wording.Quote(name)}"
                : "expected a number, but found an object";
            string fields = Wording.Quote(others);
            throw json.ErrorAt(start, cause, $"column: names one of its fields, which are {fields}");
        }
    }

    private void ReadCell(ref JsonCursor json)
    {
        int count = 0;
        while (json.NextItem())
        {
            if (++count == _column!.Number)
            {
                ReadNumber(ref json);
            }

            json.SkipValue();
        }

        if (count < _column!.Number || _column.Number < 1)
        {
            throw json.Error($"there is no column {_column.Number}: this row has {DisplayText.Counted(count, "cell")}");
        }
    }

    private void ReadNumbers(ref JsonCursor json)
    {
        JsonTokenType kind = json.Kind;
        if (kind is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
        {
            ReadNumber(ref json);
            return;
        }

        // The values of an object are a column only in the outermost one. Deeper down they are parts of one element.
        if (kind == JsonTokenType.StartObject && json.Depth > 1)
        {
            throw json.Unexpected("a number");
        }

        while (kind == JsonTokenType.StartArray ? json.NextItem() : json.NextField() is not null)
        {
            ReadNumber(ref json);
        }
    }

    // Large whole numbers often travel as strings, so that JavaScript does not round them.
    private void ReadNumber(ref JsonCursor json)
    {
        if (json.Kind is JsonTokenType.StartArray or JsonTokenType.StartObject or JsonTokenType.None)
        {
            throw json.Unexpected("a number",
                json.Kind == JsonTokenType.StartArray
                    ? "read_sequences reads each row as a sequence, and column: picks a cell of each, as in column: 2"
                    : null);
        }

        Span<char> buffer = stackalloc char[32];
        int length = 0;
        bool isShort = json.Kind == JsonTokenType.Number && Encoding.UTF8.TryGetChars(json.Raw, buffer, out length);
        ReadOnlySpan<char> cell = isShort ? buffer[..length] : json.Text.Trim();
        if (_numbers.TryAdd(cell, json.RoughOffset) is var (cause, hint))
        {
            throw json.Error(cause, hint);
        }
    }

    // The first row is named 0, or by a time in milliseconds.
    [GeneratedRegex("""\A\s*\{\s*(?<frame>"[^"]*"\s*:\s*\{\s*)?"(0|-?\d{9,13})"\s*:\s*[^\s{\[]""")]
    private static partial Regex PandasStart();
}

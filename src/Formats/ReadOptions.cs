using System.Text;

namespace HeapLang.Formats;

/// <summary>What a user says about a file, where the file itself does not settle it.</summary>
internal sealed record ReadOptions
{
    public FileFormat? Format { get; init; }

    /// <summary>The encoding of a file that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>How many lines at the top to pass over.</summary>
    public int Skip { get; init; }

    /// <summary>What parts the cells of a row; a space stands for any run of blanks.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the first row of a table names its columns.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>Whether the last row of a table is a total or a note.</summary>
    public bool? HasFooter { get; init; }

    public ColumnChoice? Column { get; init; }

    /// <summary>A point or a comma. The other one may then part thousands.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>What parts thousands, when it could also part numbers.</summary>
    public char? ThousandsMark { get; init; }

    /// <summary>Whether gaps and text among the numbers are left out instead of refused.</summary>
    public bool SkipsMissing { get; init; }

    /// <summary>The attribute that names the vertices in GML and GraphML.</summary>
    public string? Labels { get; init; }

    /// <summary>Whether an option is given that only a table can have.</summary>
    public bool NeedTable => Column is not null || HasFooter == true;
}

/// <summary>A column by its heading or, when that is null, by its number from 1.</summary>
internal sealed record ColumnChoice(string? Name, int Number = 0);

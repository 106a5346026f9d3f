namespace HeapLang.Tool.Interactive;

/// <summary>What a key asks of the editor. The moves stand together, and so do the cuts.</summary>
internal enum KeyKind
{
    Unbound,
    Text,
    Enter,
    Tab,
    BackTab,
    Left,
    Right,
    Up,
    Down,
    WordLeft,
    WordRight,
    Home,
    End,
    Backspace,
    Delete,
    DeleteOrLeave,
    CutWordLeft,
    CutWordRight,
    CutToSpace,
    CutToHome,
    CutToEnd,
    PutBack,
    Swap,
    Search,
    ClearScreen,
    Interrupt,
    Suspend,
    Closed,
}

/// <summary>A key, or a run of typed or pasted text.</summary>
internal readonly record struct Key(KeyKind Kind, string Text = "")
{
    /// <summary>The key for which terminals send this control character or escape sequence.</summary>
    public static Key Of(string sequence) => sequence == "\e\r" ? new(KeyKind.Text, "\n") : new(sequence switch
    {
        "\r" or "\n" or "\eOM" => KeyKind.Enter,
        "\t" => KeyKind.Tab,
        "\e[Z" => KeyKind.BackTab,
        "\e[D" or "\eOD" => KeyKind.Left,
        "\e[C" or "\eOC" => KeyKind.Right,
        "\e[A" or "\eOA" => KeyKind.Up,
        "\e[B" or "\eOB" => KeyKind.Down,
        "\e[1;5D" or "\e[1;3D" or "\e[5D" or "\eOd" or "\eb" => KeyKind.WordLeft,
        "\e[1;5C" or "\e[1;3C" or "\e[5C" or "\eOc" or "\ef" => KeyKind.WordRight,
        "\e[H" or "\eOH" or "\e[1~" or "\e[7~" => KeyKind.Home,
        "\e[F" or "\eOF" or "\e[4~" or "\e[8~" => KeyKind.End,
        "\u007f" => KeyKind.Backspace,
        "\e[3~" => KeyKind.Delete,
        "\e\u007f" => KeyKind.CutWordLeft,
        "\ed" or "\e[3;5~" => KeyKind.CutWordRight,
        [var control] => WithControl((char)(control + '@')),
        _ => KeyKind.Unbound,
    });

    private static KeyKind WithControl(char letter) => letter switch
    {
        'A' => KeyKind.Home,
        'B' => KeyKind.Left,
        'C' => KeyKind.Interrupt,
        'D' => KeyKind.DeleteOrLeave,
        'E' => KeyKind.End,
        'F' => KeyKind.Right,
        'H' => KeyKind.Backspace,
        'K' => KeyKind.CutToEnd,
        'L' => KeyKind.ClearScreen,
        'N' => KeyKind.Down,
        'P' => KeyKind.Up,
        'R' => KeyKind.Search,
        'T' => KeyKind.Swap,
        'U' => KeyKind.CutToHome,
        'W' => KeyKind.CutToSpace,
        'Y' => KeyKind.PutBack,
        'Z' => KeyKind.Suspend,
        _ => KeyKind.Unbound,
    };
}

namespace HeapLang.Tool.Interactive;

/// <summary>The REPL's colours. Each has the value of its terminal code.</summary>
internal enum Style : byte
{
    Plain = 0,
    Prompt = 1,
    Faint = 2,
    Text = 32,
    Keyword = 35,
    Number = 36,
}

internal static class Styles
{
    /// <summary>The escape sequence that switches to the style.</summary>
    public static string Code(this Style style) => style == Style.Plain ? "\e[0m" : $"\e[0;{(int)style}m";
}

namespace HeapLang.Formats;

/// <summary>
/// Digits with at most a minus sign and a decimal mark, as nearly every number is written, read in one pass.
/// </summary>
/// <param name="Length">The number of characters.</param>
/// <param name="Digits">The digits as one signed whole number, if there are at most 18.</param>
/// <param name="DigitCount">The number of digits.</param>
/// <param name="Decimals">How many of the digits follow the mark; -1 if there is no mark.</param>
internal readonly record struct PlainNumber(int Length, long Digits, int DigitCount, int Decimals)
{
    public bool IsWhole => Decimals < 0 && DigitCount is >= 1 and <= 18;

    /// <summary>
    /// Whether both the digits and the power of ten are exact reals, so that <see cref="Real"/> rounds once.
    /// </summary>
    public bool IsShortReal => Decimals >= 0 && DigitCount is >= 1 and <= 15;

    public bool IsLongReal => Decimals >= 0 && DigitCount is 16 or 17;

    public double Real => Digits / PowersOfTen[Decimals];

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static PlainNumber AtStartOf(ReadOnlySpan<char> text, char? decimalMark)
    {
        int start = text.StartsWith('-') ? 1 : 0;
        int mark = -1;
        long digits = 0;
        int end = start;
        for (; end < text.Length; end++)
        {
            if (char.IsAsciiDigit(text[end]))
            {
                digits = (digits * 10) + (text[end] - '0');
            }
            else if (mark < 0 && text[end] == decimalMark)
            {
                mark = end;
            }
            else
            {
                break;
            }
        }

        int digitCount = end - start - (mark < 0 ? 0 : 1);
        return new PlainNumber(end, start == 0 ? digits : -digits, digitCount, mark < 0 ? -1 : end - mark - 1);
    }
}

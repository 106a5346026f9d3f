namespace HeapLang.Formats;

/// <summary>Finds different numbers that round to the same real, since a false tie can change an answer.</summary>
internal sealed class RoundingCheck
{
    /// <summary>Programs print a real in at most this many digits, unless they pad it.</summary>
    private const int RoundTripDigits = 17;

    private readonly List<(double Real, int Offset, ulong Fingerprint)> _overlong = [];

    public void NoteReal(int offset, string plain, double real)
    {
        ReadOnlySpan<char> digits = plain.Split('e')[0].AsSpan().Trim("-0.");
        if (digits.Length - digits.Count('.') > RoundTripDigits || (real == 0 && !digits.IsEmpty))
        {
            ulong fingerprint = 0;
            foreach (char digit in digits)
            {
                fingerprint = digit == '.' ? fingerprint : (fingerprint * 1_099_511_628_211) + digit;
            }

            _overlong.Add((real, offset, fingerprint));
        }
    }

    public void Check(InputText input)
    {
        _overlong.Sort();
        for (int index = 1; index < _overlong.Count; index++)
        {
            (double real, int offset, ulong fingerprint) = _overlong[index];
            if (real == _overlong[index - 1].Real && fingerprint != _overlong[index - 1].Fingerprint)
            {
                input.Warn(offset,
                    "this number differs from an earlier one only in digits that a real does not hold, so they tie",
                    "write the numbers as whole numbers, which are exact at any size");
                return;
            }
        }
    }
}

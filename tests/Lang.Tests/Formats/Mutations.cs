using System.Text;

namespace HeapLang.Lang.Tests.Formats;

/// <summary>Damages files as bad transfers and careless edits do.</summary>
internal static class Mutations
{
    private static readonly string[] Inserts =
    [
        "\"", "\\", "\n", "\r", "\0", " ", "\t", ",", ";", "#", "%", "-", ".", "{", "}", "[", "]", "(", ")", "<", ">",
        "&", "~", ":",
        "0", "-1", "999", "2147483648", "99999999999999999999", "1e999", "NaN", "\\ud800", "\uFEFF", "😀",
        "\"\"", "/*", "sep=",
    ];

    public static byte[] Of(byte[] original, Random random)
    {
        List<byte> bytes = [.. original];
        for (int edits = 1 + random.Next(3); edits > 0; edits--)
        {
            int place = random.Next(bytes.Count + 1);
            int length = Math.Min(bytes.Count - place, 1 + random.Next(12));
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(place, bytes.Count - place);
                    break;
                case 1 or 2:
                    bytes.RemoveRange(place, length);
                    break;
                case 3:
                    bytes.InsertRange(random.Next(bytes.Count + 1), bytes.GetRange(place, length));
                    break;
                case 4:
                    bytes.Insert(place, (byte)random.Next(256));
                    break;
                default:
                    bytes.InsertRange(place, Encoding.UTF8.GetBytes(Inserts[random.Next(Inserts.Length)]));
                    break;
            }
        }

        return [.. bytes];
    }
}

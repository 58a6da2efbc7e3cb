namespace FastRosen.Fuzz;

/// <summary>Damages a file in a few places, the same way for the same seed.</summary>
internal sealed class Mutator(Random random)
{
    private const int MostEdits = 4, LongestPiece = 40, MostRepeats = 300;

    /// <summary>What means something to one of the readers.</summary>
    private static readonly byte[][] Tokens =
    [
        .. ((string[])
        [
            "\"", "'", ",", ";", "\t", "\n", "\r", " ", "|", "#", ".", "-", "/", "(", ")", "[", "]", "{", "}",
            ":", "\\", "\0", "0", "1", "1.250", "1,250", "999999", "2147483647", "1e308", "1e999", "1e-320", "0/0",
            "NaN", "null", "½", "Ø", "径", "😀", "\uFEFF", "\\ud800", "in", "ft", "mm", "d", "R", "x", "ID", "qty",
            "Total", "diameter", "radius", "unit", "<", "&", "XFD", "<row>", "<c/>", "<f/>",
        ]).Select(Encoding.UTF8.GetBytes),
    ];

    public byte[] Mutate(byte[] original)
    {
        List<byte> bytes = [.. original];
        for (int edits = random.Next(1, MostEdits + 1); edits > 0 && bytes.Count > 0; edits--)
            Edit(bytes, random.Next(bytes.Count));
        return [.. bytes];
    }

    private void Edit(List<byte> bytes, int at)
    {
        int length = random.Next(1, Math.Min(LongestPiece, bytes.Count - at) + 1);
        byte[] token = Tokens[random.Next(Tokens.Length)];
        switch (random.Next(10))
        {
            case 0:
                bytes[at] = (byte)random.Next(256);
                break;
            case 1:
                bytes.RemoveRange(at, random.Next(4) == 0 ? bytes.Count - at : length);
                break;
            case 2:
                bytes.InsertRange(random.Next(bytes.Count), bytes[at..(at + length)]);
                break;
            case 3:
                bytes.InsertRange(at, Enumerable.Repeat(bytes[at..(at + length)], random.Next(MostRepeats))
                    .SelectMany(piece => piece));
                break;
            case 4 or 5:
                bytes.InsertRange(at, token);
                break;
            default:
                ReplaceWord(bytes, at, token);
                break;
        }
    }

    /// <summary>This leaves the syntax whole more often than not, and so reaches the code behind the parser.</summary>
    private static void ReplaceWord(List<byte> bytes, int at, byte[] token)
    {
        int start = bytes.FindLastIndex(at, IsPunctuation) + 1, end = bytes.FindIndex(start, IsPunctuation);
        bytes.RemoveRange(start, (end < 0 ? bytes.Count : end) - start);
        bytes.InsertRange(start, token);

        static bool IsPunctuation(byte value) => !char.IsLetterOrDigit((char)value) && value != '.';
    }
}

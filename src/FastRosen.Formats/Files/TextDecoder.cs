using System.Buffers;
using System.Text.Unicode;

namespace FastRosen.Formats.Files;

/// <summary>Turns the bytes of a text file into text with Unix line ends, whatever saved it.</summary>
internal static class TextDecoder
{
    private const int WesternCodePage = 1252;

    /// <summary>How much of a file is looked at to tell text from binary data.</summary>
    private const int SampleLength = 4096;

    /// <summary>How much is read in each code page that is tried: a letterhead, the header and a row.</summary>
    private const int TriedLength = 2048;

    /// <summary>Text has a few stray control codes at most; compressed data has one in every ten bytes.</summary>
    private const int CharactersPerControlCode = 20;

    /// <summary>UTF-32 comes first because its mark begins with that of UTF-16.</summary>
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>Central European, Cyrillic, Japanese, two of Chinese, Korean, Turkish and Greek.</summary>
    private static readonly int[] OtherCodePages = [1250, 1251, 932, 936, 950, 949, 1254, 1253];

    /// <param name="bytes">The file.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">They may name the encoding, and hear when one had to be assumed.</param>
    /// <param name="rate">How much sense the start of the file makes in a code page that is tried.</param>
    public static string Decode<TRating>(
        ReadOnlySpan<byte> bytes, string name, ReadOptions options, Func<string, TRating> rate)
    {
        Encoding? known = FindUnicode(ref bytes) ?? options.Encoding;
        string text = known?.GetString(bytes) ?? DecodeWestern(bytes);
        if (IsBinary(text))
            throw new InputException(name, "this is not a text file. Save it as CSV, xlsx or JSON.");
        if (known is not null)
            return Tidy(text);

        byte[] sample = bytes[..Math.Min(bytes.Length, TriedLength)].ToArray();
        int page = OtherCodePages.Prepend(WesternCodePage).MaxBy(tried => rate(Tidy(Decode(sample, tried))));
        options.OnWarning?.Invoke($"{name} is not Unicode and was read as Windows-{page}. If its text comes out "
            + "wrong, name the code page with --encoding.");
        return Tidy(page == WesternCodePage ? text : Decode(bytes, page));
    }

    /// <summary>Recognises a Unicode encoding, and takes the byte-order mark off.</summary>
    public static Encoding? FindUnicode(ref ReadOnlySpan<byte> bytes)
    {
        foreach (Encoding encoding in Marked)
        {
            if (!bytes.StartsWith(encoding.Preamble))
                continue;
            bytes = bytes[encoding.Preamble.Length..];
            if (encoding is not UTF8Encoding)
                return encoding;
        }
        return bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };
    }

    /// <summary>Old exports end with Ctrl-Z or are padded with zeros.</summary>
    private static string Tidy(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n').TrimEnd('\x1A', '\0');

    private static string Decode(ReadOnlySpan<byte> bytes, int codePage) => codePage == WesternCodePage
        ? DecodeWestern(bytes)
        : CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetString(bytes);

    /// <summary>Reads Windows-1252, or UTF-8 into which a few letters of that code page were pasted.</summary>
    private static string DecodeWestern(ReadOnlySpan<byte> bytes)
    {
        Encoding western = CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;
        var mixed = new StringBuilder(bytes.Length);
        Span<char> letter = stackalloc char[2];
        int validLetters = 0, strayBytes = 0;
        for (int at = 0, used; at < bytes.Length; at += used)
        {
            if (Rune.DecodeFromUtf8(bytes[at..], out Rune rune, out used) == OperationStatus.Done)
            {
                validLetters += rune.IsAscii ? 0 : 1;
                mixed.Append(letter[..rune.EncodeToUtf16(letter)]);
            }
            else
            {
                strayBytes += used;
                mixed.Append(western.GetString(bytes.Slice(at, used)));
            }
        }
        return validLetters >= strayBytes ? mixed.ToString() : western.GetString(bytes);
    }

    private static bool IsBinary(string text)
    {
        string sample = text[..Math.Min(text.Length, SampleLength)].TrimEnd('\x1A', '\0');
        int controlCodes = sample.Count(c => c < ' ' && !char.IsWhiteSpace(c));
        return controlCodes > 2 + (sample.Length / CharactersPerControlCode);
    }
}

using FastRosen.Formats.Files;

namespace FastRosen.Formats.Drawings;

/// <summary>The lines of an ASCII DXF file, which come in pairs of a group code and its value.</summary>
internal static class DxfLines
{
    private const int Comment = 999;

    /// <summary>Room for the comments that come before the first section.</summary>
    private const int SampleLength = 1 << 16;

    public static bool BeginsWithSection(ReadOnlySpan<byte> content)
    {
        ReadOnlySpan<byte> text = Narrow(content[..Math.Min(content.Length, SampleLength)].ToArray()).Span;
        int at = text.Length - text.TrimStart(" \t\r\n"u8).Length;
        while (TryCode(Next(text, ref at), out int code))
        {
            ReadOnlySpan<byte> value = Next(text, ref at);
            if (code != Comment)
                return code == 0 && Ascii.EqualsIgnoreCase(value, "SECTION"u8);
        }
        return false;
    }

    /// <summary>Takes a byte-order mark off, and undoes the UTF-16 that an editor may have saved.</summary>
    public static ReadOnlyMemory<byte> Narrow(ReadOnlyMemory<byte> content)
    {
        ReadOnlySpan<byte> text = content.Span;
        return TextDecoder.FindUnicode(ref text) is { } wide and not UTF8Encoding
            ? Encoding.UTF8.GetBytes(wide.GetString(text))
            : content[^text.Length..];
    }

    /// <summary>The line that starts here, without its padding. Moves on to the next.</summary>
    public static ReadOnlySpan<byte> Next(ReadOnlySpan<byte> text, scoped ref int at)
    {
        ReadOnlySpan<byte> rest = text[at..];
        int end = rest.IndexOfAny((byte)'\r', (byte)'\n');
        ReadOnlySpan<byte> line = end < 0 ? rest : rest[..end];
        at += end < 0 ? rest.Length : end + (rest[end..].StartsWith("\r\n"u8) ? 2 : 1);
        return line[Ascii.Trim(line)];
    }

    public static bool TryCode(ReadOnlySpan<byte> line, out int code) =>
        int.TryParse(line, NumberStyles.None, CultureInfo.InvariantCulture, out code);
}

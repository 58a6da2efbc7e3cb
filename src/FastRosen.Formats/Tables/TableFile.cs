using System.Text.RegularExpressions;
using FastRosen.Formats.Columns;
using FastRosen.Formats.Files;
using FastRosen.Formats.Workbooks;

namespace FastRosen.Formats.Tables;

/// <summary>What a list is read for.</summary>
internal enum ListKind
{
    Parts,
    Obstacles,
    Stock,
}

/// <summary>Tells the kind of a file by its content: standard input has no name, and exports are misnamed.</summary>
internal static partial class TableFile
{
    public static Table Read(Stream stream, string name, ListKind kind, ReadOptions options) =>
        Read(InputFile.ReadAll(stream, name, Limits.ListBytes), name, kind, options);

    public static Table Read(ArraySegment<byte> bytes, string name, ListKind kind, ReadOptions options)
    {
        switch (bytes.AsSpan())
        {
            case [(byte)'P', (byte)'K', 3, 4, ..]:
                return SheetChoice.Choose(Workbook.Read(bytes, name, options.Sheet), name, kind, options);
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                throw new InputException(
                    name, "this is an old Office file, or it has a password. Save it as xlsx or CSV, without one.");
        }
        var named = new NamedColumns(options, kind);
        string text = TextDecoder.Decode(bytes, name, options, reading => TextTable.Rate(reading, name, named));
        return JsonStart().IsMatch(text)
            ? new JsonTable(name, kind, options).Read(Fence().Replace(text, ""))
            : TextTable.Read(text, name, named);
    }

    /// <summary>An object or a list, after any comments. A title such as "[Draft] Order" is neither.</summary>
    [GeneratedRegex("""\A(?>(\s+|//.*|```.*|/\*(?s:.*?)\*/)*)(\{|\[\s*([\[\]{"/]|[-0-9.eE+]+\s*(,|\]\s*\z)|\z))""")]
    private static partial Regex JsonStart();

    /// <summary>What is left around text that was copied from Markdown.</summary>
    [GeneratedRegex("^```.*", RegexOptions.Multiline)]
    private static partial Regex Fence();
}

using System.IO.Compression;

namespace FastRosen.Formats.Tests.Support;

/// <summary>Builds small workbooks. Style 1 is a date, 2 has <see cref="Format"/>, and 3 is struck out.</summary>
/// <param name="Sheets">Rows end with "\n" and cells with "|". A cell that begins with a space is raw XML.</param>
internal sealed record Xlsx(params (string Name, string Rows)[] Sheets)
{
    public bool IsStrict { get; init; }

    public string Format { get; init; } = "0.0";

    /// <summary>Ranges such as "A1:A2 B1:C1".</summary>
    public string Merged { get; init; } = "";

    /// <summary>Raw XML behind the rows of each sheet.</summary>
    public string LastRows { get; init; } = "";

    /// <summary>Raw XML behind the list of sheets.</summary>
    public string Settings { get; init; } = "";

    private string Main => IsStrict
        ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
        : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private string Relations => IsStrict
        ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
        : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Of(params (string Name, string Rows)[] sheets) => new Xlsx(sheets).Bytes();

    public static byte[] Zip(params (string Path, string Text)[] files) =>
        Zip(files.Select(file => (file.Path, Encoding.UTF8.GetBytes(file.Text))));

    public static byte[] Zip(IEnumerable<(string Path, byte[] Content)> files)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach ((string path, byte[] content) in files)
            {
                ZipArchiveEntry entry = archive.CreateEntry(path);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream part = entry.Open();
                part.Write(content);
            }
        }
        return stream.ToArray();
    }

    public byte[] Bytes() => Zip(Parts());

    public (string Path, string Text)[] Parts() =>
    [
        ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
            + Each(Sheets, (sheet, n) => $"<sheet name='{sheet.Name}' sheetId='{n}' r:id='s{n}'/>")
            + $"</sheets>{Settings}</workbook>"),
        ("xl/_rels/workbook.xml.rels",
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + Each(Sheets, (_, n) =>
                $"<Relationship Id='s{n}' Type='{Relations}/worksheet' Target='worksheets/{n}.xml'/>")
            + "</Relationships>"),
        ("xl/styles.xml", $"<styleSheet xmlns='{Main}'>"
            + $"<numFmts><numFmt numFmtId='164' formatCode='{Format}'/></numFmts>"
            + "<fonts><font/><font><strike/></font></fonts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
            + "<cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/><xf fontId='1'/></cellXfs></styleSheet>"),
        ("xl/sharedStrings.xml",
            $"<sst xmlns='{Main}'><si><r><t>直</t></r><r><t>径</t></r><rPh><t>チョッケイ</t></rPh></si></sst>"),
        .. Sheets.Select((sheet, i) => ($"xl/worksheets/{i + 1}.xml",
            $"<worksheet xmlns='{Main}'><sheetData>{Each(sheet.Rows.Split('\n'), Row)}{LastRows}</sheetData>"
            + $"<mergeCells>{Each(Merged.Split(' '), Merge)}</mergeCells></worksheet>")),
    ];

    private static string Merge(string range, int _) => range.Length > 0 ? $"<mergeCell ref='{range}'/>" : "";

    private static string Row(string cells, int number) => $"<row r=\"{number}\">"
        + Each(cells.Split('|'), (cell, n) => $"<c r=\"{(char)('A' + n - 1)}{number}\"{Cell(cell)}</c>") + "</row>";

    private static string Cell(string text) => text switch
    {
        [' ', ..] => text,
        [_, ..] when text.All(letter => char.IsAsciiDigit(letter) || letter == '.') => $"><v>{text}</v>",
        _ => $" t=\"inlineStr\"><is><t>{text}</t></is>",
    };

    private static string Each<T>(T[] items, Func<T, int, string> write) =>
        string.Concat(items.Select((item, i) => write(item, i + 1)));
}

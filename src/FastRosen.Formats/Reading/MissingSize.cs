using System.Text.RegularExpressions;
using FastRosen.Formats.Columns;
using FastRosen.Formats.Tables;

namespace FastRosen.Formats.Reading;

/// <summary>Words the refusal of a list in which no column of sizes is found, with the headings that were.</summary>
internal static partial class MissingSize
{
    /// <param name="table">The list.</param>
    /// <param name="row">The first row that cannot be read as a bare size.</param>
    public static InputException At(Table table, Row row) => FindHeadings(table) is var (names, headings)
        ? new InputException(
            table.Place(names),
            $"no column is named radius or diameter. The headings are {Header.List(headings)}. "
            + $"Name the size with {NamedColumns.SizeOption}.")
        : new InputException(
            table.Place(row),
            $"no column is named radius or diameter, and {PlainText.Quote($"{row}")} is not a single size. Add a "
            + $"header row such as \"diameter,quantity\", or give the size's number with {NamedColumns.SizeOption}.");

    public static InputException Named(Table table, string name)
    {
        string problem = $"{NamedColumns.SizeOption} {PlainText.Quote(name)} names no single column of numbers.";
        return FindHeadings(table) is var (names, headings)
            ? new InputException(table.Place(names), $"{problem} The headings are {Header.List(headings)}.")
            : new InputException(table.Name, $"{problem} The list has no header, so give the column's number.");
    }

    /// <summary>The widest row of words that has numbers below it, or else the first row if it is words.</summary>
    private static (Row, Cell[])? FindHeadings(Table table)
    {
        (Row Row, Cell[] Cells)[] rows =
            [.. table.Rows.Take(HeaderSearch.SearchedRows).Select(row => (row, Split(row)))];
        int lastNumbers = Array.FindLastIndex(rows, row => HasNumber(row.Cells));
        var candidates = rows.Take(lastNumbers < 0 ? 1 : lastNumbers).Where(row => !HasNumber(row.Cells)).ToArray();
        return candidates.Length == 0 ? null : candidates.MaxBy(row => row.Cells.Length);

        // "D1" is a heading, though it would pass for a diameter of 1.
        static bool HasNumber(Cell[] cells) =>
            cells.Any(cell => char.IsDigit(cell.Text[0])) || cells.All(cell => cell.IsNumber);
    }

    /// <summary>Without a header to go by, a line of text has not been split into cells.</summary>
    private static Cell[] Split(Row row) => row.Cells is [{ IsTyped: false } line]
        ? [.. (line.Text.AsSpan().ContainsAny(";|") ? line.Text.Split(';', '|') : Separator().Split(line.Text))
            .Select(text => new Cell(text.Trim().Trim('"'))).Where(cell => !cell.IsEmpty)]
        : [.. row.Filled];

    [GeneratedRegex(",| {2,}")]
    private static partial Regex Separator();
}

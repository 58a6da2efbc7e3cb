using System.Text.RegularExpressions;
using FastRosen.Formats.Columns;
using FastRosen.Formats.Tables;
using FastRosen.Formats.Words;

namespace FastRosen.Formats.Reading;

/// <summary>Gives a header to a list that has none: one size to a line, or shorthand such as 40xd120.</summary>
internal static partial class BareList
{
    /// <summary>Two numbers on a line may be a size and a quantity, in either order; more are a row of sizes.</summary>
    private const int LeastInARow = 3;

    private const string Remedy = "Add a header row such as \"diameter,quantity\".";

    public static Table FromShorthand(IEnumerable<string> entries, string name)
    {
        var table = new Table(name, TableSource.Shorthand);
        AddHeader(table);
        foreach ((int index, string entry) in entries.Index())
        {
            var row = new Row(index + 1, [new Cell(entry)]);
            table.Add(Expand(row.Number, row[0], folder: "") ?? throw new InputException(
                table.Place(row),
                $"{row[0]} is not a part. Write 40xd120 for 40 of diameter 120, 15xr40 by radius, 6xd400/300 for "
                + "rings, or 12xflange.dxf for a drawing."));
        }
        return table;
    }

    public static Table FromTable(Table bare, ReadOptions options, string? folder)
    {
        Row[] rows = [.. bare.Rows.Where(row => !row.IsComment)];
        int titles = rows.TakeWhile(row => !row.ToString().Any(char.IsDigit) && !row[0].IsDrawing).Count();
        if (rows.Length == 0)
            throw new InputException(bare.Name, "the list has no parts.");
        if (titles == rows.Length || (titles > 0 && options.Sizes == SizeKind.Unspecified))
            throw MissingSize.At(bare, rows[0]);
        Row[] heading = rows[..titles];
        rows = rows[titles..];

        // Nothing tells "120,40" on every line from two columns.
        bool mayBeColumns = options.DecimalMark != DecimalMark.Comma && rows.Length > 0
            && rows.All(row => row.Filled.First() is { IsTyped: false } cell && cell.Text.Contains(','));
        var table = new Table(bare.Name, bare.Source) { Unit = bare.Unit, Sheet = bare.Sheet };
        // A title or a comment may name the unit. The header must stay within reach of the search.
        foreach (Row above in bare.Rows.TakeWhile(row => row != rows[0]).Take(HeaderSearch.SearchedRows / 2))
            table.Add(above);
        AddHeader(table);
        foreach (Row row in rows)
        {
            Cell[] cells = [.. row.Filled];
            if (rows.Length == 1 && SplitRow(cells) is { Length: >= LeastInARow } sizes)
                (cells, mayBeColumns) = (sizes, false);
            else if (cells.Length > 1 || (SpacedNumbers().IsMatch(cells[0].Text) && !cells[0].IsDrawing))
                throw MissingSize.At(bare, row);
            foreach (Cell cell in cells)
                table.Add(Expand(row.Number, cell, folder) ?? throw MissingSize.At(bare, row));
        }
        foreach (Row title in heading)
            options.Warn(bare.Place(title), $"{PlainText.Quote($"{title}")} is taken as a title.");
        return !mayBeColumns ? table : throw new InputException(
            bare.Place(rows[0]),
            $"{rows[0].Filled.First()} is ambiguous: one number or two. {Remedy} If it is one, pass --decimal comma.");
    }

    private static void AddHeader(Table table)
    {
        table.Add(new Row(0, [new("size"), new("quantity"), new("id")]));
        table.HasImpliedHeader = true;
    }

    private static Row? Expand(int number, Cell cell, string? folder)
    {
        if (cell.IsDrawing)
        {
            (string file, string? count) = DrawingName.Split(cell.Text, folder);
            return new Row(number, [new Cell(file), count is null ? Cell.ImpliedOne : new Cell(count), Cell.Empty]);
        }
        Match counted = CountedSize().Match(cell.Text);
        bool isCounted = counted.Success && Phrase.Parse(counted.Groups["times"].Value) is var times
            && times.HasAny(Sense.X | Sense.Counted) && Numeral.IsCountWord(times);
        Cell size = isCounted ? new Cell(counted.Groups["size"].Value) : cell;
        // Without its letter, 40x120 could be either way round.
        if ((size.Numeral ?? SizePair.OfRing(size.Text)?.First) is not { } numeral
            || (isCounted && numeral.Words.Kind == SizeKind.Unspecified))
        {
            return null;
        }
        string id = numeral.Words.Kind == SizeKind.Unspecified ? "" : size.Text;
        return new Row(number, [size, isCounted ? new(counted.Groups["count"].Value) : Cell.ImpliedOne, new(id)]);
    }

    private static Cell[] SplitRow(Cell[] cells)
    {
        if (cells is not [{ Text: var text }] || cells[0].IsNumber || cells[0].IsCompoundSize)
            return cells;
        string[] words = ListSeparator().Split(text);
        return [.. (words.Length > 1 ? words : text.Split(',')).Select(word => new Cell(word)).Where(c => !c.IsEmpty)];
    }

    /// <summary>40xd120, or 4 off 120 dia.</summary>
    [GeneratedRegex(@"^(?<count>[0-9]+) *((?<times>[xX×]) *|(?<times>\p{L}+)\.? +)(?<size>.+)\z")]
    private static partial Regex CountedSize();

    [GeneratedRegex("[0-9] +[0-9]+(?![0-9]*/)")]
    private static partial Regex SpacedNumbers();

    [GeneratedRegex(",? +|;")]
    private static partial Regex ListSeparator();
}

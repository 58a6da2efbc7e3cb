using FastRosen.Formats.Columns;
using FastRosen.Formats.Tables;
using FastRosen.Formats.Words;

namespace FastRosen.Formats.Reading;

/// <summary>Reads the column of values or costs below one header.</summary>
internal sealed class PriceReader(
    CellReader cells, List<Row> rows, IEnumerable<Cell> lengths, TableSource source, ReadOptions options, string word)
{
    private DecimalEvidence? evidence;
    private string currency = "";

    /// <summary>One list of several in a file may have prices, and the next none.</summary>
    public static void RequireAllOrNone(IEnumerable<double?> prices, Table table, ListKind kind)
    {
        if (prices.DistinctBy(price => price is null).Count() > 1)
            throw new InputException(table.Name, $"only some rows have a {PriceChoice.Word(kind)}. Give all or none.");
    }

    public double? Read(Row row)
    {
        if (cells.Columns.Prices is not [int column])
            return null;
        if (row[column].IsVoid)
            throw cells.Fault(row, column, $"there is no {word}, though other rows have one. Give all or none.");
        if (Number(row[column]).Numeral is not { IsFraction: false, Words: { Senses: Sense.None, Unit: null } } numeral
            || !double.IsFinite(numeral.WithPoint ?? numeral.WithComma ?? 0))
        {
            throw cells.Fault(row, column, $"the {word} {row[column]} is not a finite number, like 120 or 80.50.");
        }
        if (Money.Split(row[column].Text).Currency is [_, ..] own)
        {
            currency = currency.Length == 0 || currency == own ? own : throw cells.Fault(
                row, column, $"the {word} {row[column]} is not in {currency}, as those above are. Use one currency.");
        }
        evidence ??= new DecimalEvidence(
            rows.Select(other => Number(other[column])).Concat(lengths), source, options.DecimalMark);
        double price = evidence.Settle(numeral, isQuantity: false) ?? throw cells.Ambiguous(row, column, numeral);
        return price >= 0 ? price : throw cells.Fault(row, column, $"the {word} {row[column]} must not be negative.");
    }

    private static Cell Number(Cell cell) => new(Money.Split(cell.Text).Number, cell.IsTyped);
}

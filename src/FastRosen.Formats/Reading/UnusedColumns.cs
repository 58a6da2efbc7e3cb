using FastRosen.Formats.Columns;
using FastRosen.Formats.Tables;

namespace FastRosen.Formats.Reading;

/// <summary>Warns of what a list says about its parts and a layout leaves out: bores, materials, thicknesses.</summary>
internal sealed class UnusedColumns(Table table, ReadOptions options)
{
    /// <summary>Enough values to show that they differ.</summary>
    private const int MostListed = 5;

    /// <summary>For each heading of a material or a thickness, the different values below it.</summary>
    private readonly Dictionary<string, List<Cell>> stock = [];

    private (Row Row, Cell Heading)? firstRing;

    public void Add(ChosenColumns columns, Row part)
    {
        foreach (int column in columns.InnerSizes.Where(column => !part[column].IsVoid && part[column].RoughValue != 0))
            firstRing ??= (part, columns.Header.Names[column]);
        foreach (int column in columns.Stock.Where(column => !part[column].IsVoid))
        {
            string heading = columns.Header.Names[column].Text;
            List<Cell> values = stock.TryGetValue(heading, out List<Cell>? known) ? known : stock[heading] = [];
            if (values.Count < MostListed && !values.Exists(value => IsSame(value, part[column])))
                values.Add(part[column]);
        }
    }

    public void Warn()
    {
        if (firstRing is var (row, bore))
        {
            options.Warn(table.Place(row), $"{bore} is the bore of a ring. Rings are laid out by their outer size; "
                + "their bores are not drawn or filled.");
        }
        foreach ((string heading, List<Cell> values) in stock.Where(column => column.Value.Count > 1))
        {
            options.Warn(table.Name, $"the parts differ in {PlainText.Quote(heading)} ({Header.List(values)}), but "
                + "are all laid out together. If they need different stock, split the list before cutting.");
        }
    }

    private static bool IsSame(Cell one, Cell other) => one.Text.Equals(other.Text, StringComparison.OrdinalIgnoreCase)
        || (one.Numeral is { } left && other.Numeral is { } right && left.Words == right.Words
            && !left.Words.HasAny(Words.Sense.Unknown) && one.RoughValue == other.RoughValue);
}

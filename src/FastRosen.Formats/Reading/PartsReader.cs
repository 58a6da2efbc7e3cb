using FastRosen.Formats.Columns;
using FastRosen.Formats.Tables;

namespace FastRosen.Formats.Reading;

/// <summary>Turns a table into parts: an id, a radius and a quantity for each row.</summary>
internal sealed class PartsReader(Table table, ReadOptions options)
{
    private readonly ListReader list = new(table, ListKind.Parts, options);
    private readonly UnusedColumns unused = new(table, options);
    private int rowsRead, copies;

    public static PartsList Read(Table table, ReadOptions options)
    {
        var named = new NamedColumns(options, ListKind.Parts);
        if (new HeaderSearch(table.Rows, named).First() is { } header)
            return new PartsReader(table, options).Read(header);
        if (named.Size is not null)
            throw MissingSize.Named(table, named.Size);
        return Read(BareList.FromTable(table, options), options);
    }

    private PartsList Read(Header header)
    {
        list.Read(header, (cells, rows) =>
        {
            WarnOfIdleOption(cells.Columns, rows);
            rows.ForEach(row => Read(cells, row));
        });
        if (copies == 0)
            throw new InputException(table.Name, "the list is empty: it has no parts.");
        unused.Warn();
        return new PartsList(
            [.. list.Report.Lines.Select(line => new ListedPart(line.Id, new RoundPart(line.Radius, line.Count)))],
            list.Unit,
            list.Report);
    }

    private void Read(CellReader cells, Row row)
    {
        ChosenColumns columns = cells.Columns;
        rowsRead++;
        string id = cells.Part =
            columns.Ids.Select(column => row[column].Text).FirstOrDefault(text => text.Length > 0) ?? $"{rowsRead}";
        if (id.Length > Limits.IdLength)
            throw cells.Fault(row, columns.Ids[0], $"the id is past the limit of {Limits.IdLength} characters.");
        double count = cells.Quantity(row);
        if (count == 0)
        {
            list.Report.PassOver(row, "its quantity is 0");
            options.Warn(table.Place(row), $"part {PlainText.Quote(id)} has a quantity of 0 and is left out.");
            return;
        }
        double radius = cells.Radius(row);
        if (copies + count > Limits.Circles)
        {
            throw cells.Fault(row, columns.Quantities.FirstOrDefault(), Invariant(
                $"a quantity of {count:N0} takes the list past the limit of {Limits.Circles:N0} parts."));
        }
        copies += (int)count;
        list.Report.Lines.Add(new OrderLine(row.Number, id, radius, (int)count));
        unused.Add(columns, row);
    }

    /// <summary>Who says what the sizes are expects bare numbers, and should know that a header was found.</summary>
    private void WarnOfIdleOption(ChosenColumns columns, List<Row> rows)
    {
        Header header = columns.Header;
        if (options.Sizes != SizeKind.Unspecified && options.SizeColumn is null && rows.Count > 0
            && columns.Sizes.All(column => header[column].Words.Kind == options.Sizes))
        {
            options.Warn(table.Place(header.Names), $"{(options.Sizes == SizeKind.Radius ? "--radii" : "--diameters")} "
                + $"is not needed: this is read as a header, with the {columns}.");
        }
    }
}

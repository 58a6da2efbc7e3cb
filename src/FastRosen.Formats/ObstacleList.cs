using FastRosen.Formats.Columns;
using FastRosen.Formats.Files;
using FastRosen.Formats.Reading;
using FastRosen.Formats.Tables;

namespace FastRosen.Formats;

/// <summary>Reads fixed circles for <see cref="Strip.Obstacles"/>: defects, holes, or parts already cut.</summary>
public static class ObstacleList
{
    /// <summary>
    /// Reads a list with the columns x, y and radius or diameter, in any form that a parts list may have. From a
    /// layout file it reads both the circles and the obstacles. The list may be empty.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Its unit must be that of the job, if the list names any.</param>
    /// <exception cref="InputException">The list is damaged, ambiguous or too large.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static Circle[] Read(string path, ReadOptions? options = null)
    {
        using Stream stream = InputFile.Open(path);
        return ReadStream(stream, path, options);
    }

    /// <summary>Reads a list from a stream, which stays open.</summary>
    /// <param name="stream">The content.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">Its unit must be that of the job, if the list names any.</param>
    /// <exception cref="InputException">The list is damaged, ambiguous or too large.</exception>
    public static Circle[] ReadStream(Stream stream, string name, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        Table table = TableFile.Read(stream, name, ListKind.Obstacles, options);
        if (table is { Source: TableSource.Json, Rows: [] })
            return [];
        var search = new HeaderSearch(table.Rows, new NamedColumns(options, ListKind.Obstacles));
        if (search.First() is not { HasPositions: true } header)
            throw new InputException(name, "obstacles need a header that names x, y and radius or diameter.");
        List<Circle> obstacles = [];
        new ListReader(table, ListKind.Obstacles, options).Read(header, (cells, rows) => obstacles.AddRange(rows.Select(
            row => new Circle(cells.Coordinate(row, Role.X), cells.Coordinate(row, Role.Y), cells.Radius(row)))));
        return [.. obstacles];
    }
}

namespace FastRosen.Formats.Writing;

/// <summary>Writes a row for each copy, for a spreadsheet or as the obstacles of the next job.</summary>
internal static class CsvWriter
{
    public static void Write(LayoutFile layout, TextWriter writer)
    {
        // Without a byte-order mark, Excel reads the local code page. A file in ASCII is spared the mark.
        if (layout.Parts.Any(part => !Ascii.IsValid(part.Id)))
            writer.Write('\uFEFF');
        writer.WriteLine("id,x,y,radius,diameter");
        foreach ((string id, Circle circle) in layout.Parts)
            writer.WriteLine("{0},{1},{2},{3},{4}", Field(id), circle.X, circle.Y, circle.Radius, 2 * circle.Radius);
    }

    private static string Field(string id)
    {
        // A spreadsheet runs a cell that begins with one of these as a formula, in quotes or not, and an apostrophe
        // makes it text. In many locales a semicolon begins a new cell too.
        IEnumerable<string> cells = PlainText.OneLine(id).Split(';')
            .Select(cell => cell.TrimStart().TrimStart('"') is ['=' or '+' or '-' or '@', ..] ? "'" + cell : cell);
        string text = string.Join(';', cells);
        return text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}

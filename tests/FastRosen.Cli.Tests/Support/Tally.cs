namespace FastRosen.Cli.Tests.Support;

/// <summary>Counts what a layout holds.</summary>
internal static class Tally
{
    public static int Placed(this LayoutFile layout, string? id = null) =>
        layout.Sheets.Sum(sheet => sheet.Repeat * sheet.Parts.Count(part => id is null || part.Id == id));

    public static int Left(this LayoutFile layout) => layout.Unplaced.Sum(part => part.Quantity);

    public static int Taken(this LayoutFile layout, double? width = null) =>
        layout.Sheets.Where(sheet => width is null || sheet.Width == width).Sum(sheet => sheet.Repeat);
}

namespace FastRosen.Formats.Writing;

/// <summary>Draws a layout for a cutter: true circles at full precision, each kind of thing on its own layer.</summary>
internal static class DxfWriter
{
    private const string Parts = "PARTS", Labels = "LABELS", Obstacles = "OBSTACLES", Outline = "STRIP";
    private const int Red = 1, Green = 3, White = 7, Grey = 8;

    /// <summary>The characters in an escape such as \U+00D8.</summary>
    private const int LongestEscape = 7;

    /// <summary>DXF gives the height of a capital, which is this share of the font size.</summary>
    private const double CapitalHeight = 0.7;

    public static void Write(LayoutFile layout, TextWriter writer)
    {
        var dxf = new DxfDocument(writer);
        (string, int)[] extras = layout.PartsOnly ? [] : [(Labels, Green), (Obstacles, Red), (Outline, Grey)];
        dxf.Begin(layout.Unit, layout.Length, layout.Strip.Width, [(Parts, White), .. extras]);
        if (!layout.PartsOnly)
            DrawStrip(dxf, layout.Strip, layout.Length);
        foreach (PlacedPart part in layout.Parts)
            Draw(dxf, Parts, part.Circle);
        foreach (PlacedPart part in layout.PartsOnly ? [] : layout.Parts)
            DrawLabel(dxf, Fit(part.Id), part.Circle);
        dxf.End();
    }

    private static void DrawStrip(DxfDocument dxf, Strip strip, double length)
    {
        dxf.Entity(
            "LWPOLYLINE", Outline, (100, "AcDbPolyline"), (90, 4), (70, 1),
            (10, 0.0), (20, 0.0), (10, length), (20, 0.0),
            (10, length), (20, strip.Width), (10, 0.0), (20, strip.Width));
        foreach (Circle obstacle in strip.Obstacles.Span)
            Draw(dxf, Obstacles, obstacle);
    }

    private static void DrawLabel(DxfDocument dxf, string text, Circle circle) => dxf.Entity(
        "TEXT", Labels, (100, "AcDbText"), (10, circle.X), (20, circle.Y), (30, 0.0),
        (40, CapitalHeight * Label.FontSize(text, circle.Radius)), (1, Escape(text)),
        (72, 1), (11, circle.X), (21, circle.Y), (31, 0.0), (100, "AcDbText"), (73, 2));

    /// <summary>Shortens an id until it is within the limit with its escapes.</summary>
    private static string Fit(string id)
    {
        string text = PlainText.Shorten(id, Limits.IdLength);
        while (Escape(text).Length - Limits.IdLength is > 0 and int excess)
            text = PlainText.Shorten(id, text.Length - 1 - (excess / LongestEscape));
        return text;
    }

    private static void Draw(DxfDocument dxf, string layer, Circle circle) => dxf.Entity(
        "CIRCLE", layer, (100, "AcDbCircle"), (10, circle.X), (20, circle.Y), (30, 0.0), (40, circle.Radius));

    /// <summary>Keeps the file ASCII, and disarms the codes that begin with a backslash, a caret or "%%".</summary>
    private static string Escape(string text)
    {
        bool hasPercentCode = text.Contains("%%", StringComparison.Ordinal);
        return string.Concat(text.Select(letter => letter switch
        {
            '%' when hasPercentCode => "%%%",
            '^' => "^ ",
            '\\' or > '~' => $"\\U+{(int)letter:X4}",
            _ => letter.ToString(),
        }));
    }
}

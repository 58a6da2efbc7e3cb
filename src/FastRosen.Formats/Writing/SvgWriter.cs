using System.Security;

namespace FastRosen.Formats.Writing;

/// <summary>Draws a layout for people to look at.</summary>
internal sealed class SvgWriter(LayoutFile layout, Legend legend, TextWriter writer)
{
    public const string ObstacleColour = "#4a4f57";
    private const string Ink = "#22272e", Scrap = "#eceef1", Edge = "#6b7380", ContactColour = "#a3122a";

    /// <summary>No label outgrows the title.</summary>
    private const double LargestFontSize = 20;

    /// <summary>The baseline lies this many font sizes below the middle of a capital.</summary>
    private const double BaselineDrop = 0.35;

    /// <summary>A part's outline is this share of its radius, and one pixel at most.</summary>
    private const double OutlineShare = 0.06;

    /// <summary>The least distance between the ruler's marks, their length and their lettering, in pixels.</summary>
    private const double MarkSpacing = 80, MarkLength = 5, MarkFontSize = 11;

    private readonly SvgPage page = new(layout, legend);
    private readonly SizePalette palette = new(layout.Parts);

    public static void Write(LayoutFile layout, TextWriter writer) =>
        new SvgWriter(layout, new Legend(layout.Parts), writer).Write();

    private void Write()
    {
        double border = SvgPage.Border * page.Zoom;
        var caption = new SvgCaption(layout, palette, legend, (page.Width - (2 * border)) / page.Zoom);
        double top = border + (caption.Height * page.Zoom), height = top + (page.Rows * page.RowPitch) + (border / 2);
        writer.WriteLine(
            """
            <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
             width="{0:F0}" height="{1:F0}" viewBox="0 0 {0:F0} {1:F0}" font-family="Helvetica, Arial, sans-serif"
             fill="{2}">
            <title>{3}</title>
            <rect width="100%" height="100%" fill="white"/>
            <clipPath id="row"><rect width="{4:F2}" height="{5:F2}"/></clipPath>
            <g transform="translate({6:F2} {7:F2}) scale({8:F3})">
            """,
            page.Width, height, Ink, caption.Title, page.RowWidth, page.RowHeight, border, border * 0.7, page.Zoom);
        caption.Write(writer);
        writer.WriteLine("</g>");
        for (int row = 0; row < page.Rows; row++)
        {
            writer.WriteLine("""<g transform="translate({0:F2} {1:F2})">""", border, top + (row * page.RowPitch));
            writer.WriteLine("""<g clip-path="url(#row)">""");
            if (row == 0)
                WriteStrip();
            else
                writer.WriteLine("""<use xlink:href="#strip" x="{0:F2}"/>""", -row * page.RowWidth);
            writer.WriteLine("</g>");
            WriteEdges(row);
            WriteRuler(row);
            writer.WriteLine("</g>");
        }
        writer.WriteLine("</svg>");
    }

    private void WriteStrip()
    {
        writer.WriteLine("""<g id="strip">""");
        writer.WriteLine(
            """<rect width="{0:F2}" height="{1:F2}" fill="{2}"/>""", page.Rows * page.RowWidth, page.RowHeight, Scrap);
        writer.WriteLine($"""<g id="obstacles" fill="{ObstacleColour}">""");
        foreach (Circle obstacle in layout.Strip.Obstacles.Span)
            writer.WriteLine($"<circle {Geometry(obstacle)}/>");
        writer.WriteLine($"""</g><g id="parts" stroke="{Ink}" stroke-opacity="0.55">""");
        foreach ((string id, Circle circle) in layout.Parts)
        {
            writer.WriteLine(
                """<circle {0} fill="{1}" stroke-width="{2:G2}"><title>{3}, Ø{4:G7}</title></circle>""",
                Geometry(circle), palette[circle.Radius], Math.Min(1, OutlineShare * circle.Radius * page.Scale),
                Escape(id), 2 * circle.Radius);
        }
        writer.WriteLine("</g>");
        if (!layout.Contacts.IsEmpty)
            WriteContacts();
        WriteLabels();
        writer.WriteLine("</g>");
    }

    private void WriteLabels()
    {
        writer.WriteLine("""<g id="labels" text-anchor="middle" pointer-events="none">""");
        foreach (PlacedPart part in layout.Parts)
        {
            Circle placed = page.Place(part.Circle);
            if (Array.Find(legend.Labels(part), Fits) is not { } text)
                continue;
            double size = Math.Clamp(
                Label.FontSize(text, placed.Radius), SvgPage.LeastFontSize, LargestFontSize * page.Zoom);
            writer.WriteLine(
                """<text x="{0:F1}" y="{1:F1}" font-size="{2:F1}">{3}</text>""",
                placed.X, placed.Y + (BaselineDrop * size), size, Escape(text));

            bool Fits(string label) => Label.Largest(label, placed.Radius) >= SvgPage.LeastFontSize;
        }
        writer.WriteLine("</g>");
    }

    /// <summary>The lines of force that hold the length up: the larger the multiplier, the thicker the line.</summary>
    private void WriteContacts()
    {
        // Shares of the mean radius, which counts up to this many pixels so that a few large parts get no beams.
        const double Thinnest = 0.03, Thickest = 0.2, LargestRadius = 30;
        double strongest = Math.Max(double.Epsilon, layout.Contacts.ToArray().Max(contact => contact.Multiplier));
        double radius = Math.Min(LargestRadius, page.Scale * layout.Parts.Average(part => part.Circle.Radius));
        writer.WriteLine($"""<g id="contacts" stroke="{ContactColour}" stroke-opacity="0.7" stroke-linecap="round">""");
        foreach (Contact contact in layout.Contacts.Span)
        {
            Circle part = layout.Parts[contact.Part].Circle;
            (Circle from, Circle to) = (page.Place(part), page.Place(Touched(contact, part)));
            writer.WriteLine(
                """<line x1="{0:F2}" y1="{1:F2}" x2="{2:F2}" y2="{3:F2}" stroke-width="{4:G2}"/>""",
                from.X, from.Y, to.X, to.Y, radius * double.Lerp(Thinnest, Thickest, contact.Multiplier / strongest));
        }
        writer.WriteLine("</g>");
    }

    private Circle Touched(Contact contact, Circle part) => contact.Kind switch
    {
        ContactKind.Part => layout.Parts[contact.Other].Circle,
        ContactKind.Obstacle => layout.Strip.Obstacles.Span[contact.Other],
        ContactKind.Start => part with { X = 0 },
        ContactKind.End => part with { X = layout.Length },
        ContactKind.Bottom => part with { Y = 0 },
        ContactKind.Top => part with { Y = layout.Strip.Width },
        _ => part,
    };

    /// <summary>A row stays open on a side where the strip goes on.</summary>
    private void WriteEdges(int row) => writer.WriteLine(
        "<path d=\"M0 0H{0:F2}M0 {1:F2}H{0:F2}" + (row == 0 ? "M0 0V{1:F2}" : "")
        + (row == page.Rows - 1 ? "M{0:F2} 0V{1:F2}" : "") + "\" stroke=\"{2}\" stroke-width=\"{3:F1}\"/>",
        page.RowWidth, page.RowHeight, Edge, page.Zoom);

    private void WriteRuler(int row)
    {
        double least = MarkSpacing * page.Zoom / page.Scale, decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = decade * (least / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        double start = row * page.RowLength;
        writer.WriteLine(
            """<g transform="translate(0 {0:F2}) scale({1:F3})" font-size="{2}" text-anchor="middle" fill="{3}">""",
            page.RowHeight, page.Zoom, MarkFontSize, Edge);
        for (double mark = Math.Ceiling(start / step); mark * step <= start + page.RowLength; mark++)
        {
            writer.WriteLine(
                """<path d="M{0:F2} 0v{1}" stroke="{2}"/><text x="{0:F2}" y="{3}">{4:G9}</text>""",
                ((mark * step) - start) * page.Scale / page.Zoom, MarkLength, Edge, MarkLength + MarkFontSize + 1,
                mark * step);
        }
        writer.WriteLine("</g>");
    }

    private string Geometry(Circle circle)
    {
        Circle placed = page.Place(circle);
        return Invariant($"cx=\"{placed.X:0.###}\" cy=\"{placed.Y:0.###}\" r=\"{placed.Radius:G6}\"");
    }

    private static string Escape(string id) => SecurityElement.Escape(PlainText.OneLine(id));
}

namespace FastRosen.Formats.Writing;

/// <summary>
/// Fits a strip on a page, in pixels, at one scale along and across it. A long strip continues in further rows, like
/// lines of text, since it would otherwise be a hairline.
/// </summary>
internal sealed class SvgPage
{
    public const double Border = 24, RulerHeight = 34;

    /// <summary>A label of fewer pixels than this is left to the tooltip.</summary>
    public const double LeastFontSize = 6;

    /// <summary>The page grows until this share of the parts can carry a label, if it can grow that far.</summary>
    private const double LabelledShare = 0.9;

    /// <summary>The strip fills a laptop's window, unless its parts need more room to be seen.</summary>
    private const double UsualWidth = 1200, UsualHeight = 760, LeastMedianRadius = 4;

    /// <summary>Renderers refuse pictures of much more than this many pixels a side.</summary>
    private const double LargestSide = 12_000;

    /// <summary>The caption needs this much, however short the strip.</summary>
    private const double LeastWidth = 720;

    /// <summary>A strip up to this many times as long as wide stays in one row.</summary>
    private const double LongestSingleRow = 8;

    /// <summary>The rows together are about this many times as wide as high.</summary>
    private const double PageAspect = 2;

    /// <summary>Each row costs a viewer one pass over all the parts.</summary>
    private const int MostRows = 8;

    public SvgPage(LayoutFile layout, Legend legend)
    {
        double width = layout.Strip.Width, aspect = layout.Length / width;
        Rows = aspect <= LongestSingleRow ? 1 : (int)Math.Min(MostRows, Math.Round(Math.Sqrt(aspect / PageAspect)));
        RowLength = layout.Length / Rows;
        double median = layout.Parts.Select(part => part.Circle.Radius).Order().ElementAt(layout.Parts.Count / 2);
        double fitting = Math.Min(UsualWidth / RowLength, UsualHeight / width);
        double largest = LargestSide / Math.Max(RowLength, Rows * width);
        double visible = Math.Max(fitting, LeastMedianRadius / median), legible = LegibleScale(layout, legend);
        Scale = Math.Min(legible <= largest ? Math.Max(visible, legible) : visible, largest);
        (RowWidth, RowHeight) = (RowLength * Scale, width * Scale);
        Zoom = Math.Max(1, RowWidth / UsualWidth);
    }

    public int Rows { get; }

    /// <summary>The length of strip in one row, in the layout's unit.</summary>
    public double RowLength { get; }

    /// <summary>Pixels for each unit of length.</summary>
    public double Scale { get; }

    public double RowWidth { get; }

    public double RowHeight { get; }

    /// <summary>Enlarges the lettering of a large page, so that it can be read when the whole page is shown.</summary>
    public double Zoom { get; }

    public double Width => Math.Max(RowWidth, LeastWidth) + (2 * Border * Zoom);

    public double RowPitch => RowHeight + (RulerHeight * Zoom);

    /// <summary>The same circle in pixels. In a layout y points up; on a page it points down.</summary>
    public Circle Place(Circle circle) => new(circle.X * Scale, RowHeight - (circle.Y * Scale), circle.Radius * Scale);

    private static double LegibleScale(LayoutFile layout, Legend legend)
    {
        // Rounding must not take the label that sets the scale below the least size.
        const double Reserve = 1.001;
        return layout.Parts
            .Select(part => LeastFontSize / legend.Labels(part).Max(text => Label.Largest(text, part.Circle.Radius)))
            .Order().ElementAt((int)(LabelledShare * (layout.Parts.Count - 1))) * Reserve;
    }
}

namespace FastRosen.Formats.Writing;

/// <summary>Sizes an id to stand inside its circle.</summary>
internal static class Label
{
    /// <summary>The share of the diameter that the diagonal of the text may take.</summary>
    private const double Fill = 0.85;

    /// <summary>The tallest text, in radii, so that a short id does not shout.</summary>
    private const double Tallest = 0.6;

    /// <summary>The advance of a capital in a sans-serif font, in font sizes. East Asian letters take one.</summary>
    private const double LetterWidth = 0.68;

    private const char FirstWideLetter = '\u2E80';

    public static double FontSize(string text, double radius) => Math.Min(Tallest * radius, Largest(text, radius));

    /// <summary>The largest font size that fits, for a circle so small that the usual one cannot be read.</summary>
    public static double Largest(string text, double radius) => radius * 2 * Fill / double.Hypot(Width(text), 1);

    /// <summary>An estimate, in font sizes, since the viewer chooses the font.</summary>
    public static double Width(string text) => text.Sum(letter => letter < FirstWideLetter ? LetterWidth : 1);
}

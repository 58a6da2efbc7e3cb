namespace FastRosen.Formats.Drawings;

/// <summary>The parts in a drawing.</summary>
/// <param name="Parts">In the order of the file.</param>
/// <param name="Unit">The unit of their sizes.</param>
internal sealed record Drawing(IReadOnlyList<DrawnPart> Parts, LengthUnit Unit);

/// <summary>A round part, and how often it is drawn.</summary>
/// <param name="Radius">It encloses what is drawn.</param>
/// <param name="InnerRadius">It lies within the drawn bore. Zero if there is none.</param>
/// <param name="Holes">The other inner contours, measured from the part's centre.</param>
/// <param name="Count">The copies in the drawing.</param>
internal sealed record DrawnPart(double Radius, double InnerRadius, IReadOnlyList<Contour> Holes, int Count);

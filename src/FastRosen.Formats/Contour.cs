namespace FastRosen.Formats;

/// <summary>A corner of a contour, and the edge that leaves it.</summary>
/// <param name="X">Along the stock.</param>
/// <param name="Y">Across it.</param>
/// <param name="Bulge">The tangent of a quarter of the edge's angle: zero if straight, positive anticlockwise.</param>
internal readonly record struct Vertex(double X, double Y, double Bulge);

/// <summary>A closed path of lines and arcs, such as a bolt hole.</summary>
internal sealed record Contour(IReadOnlyList<Vertex> Vertices)
{
    /// <summary>The circle that two half turns make, or null for any other path.</summary>
    public Circle? Circle => Vertices is [{ Bulge: 1 } one, { Bulge: 1 } other]
        ? new((one.X + other.X) / 2, (one.Y + other.Y) / 2, double.Hypot(one.X - other.X, one.Y - other.Y) / 2)
        : null;

    public static Contour Of(Circle circle) =>
        new([new(circle.X + circle.Radius, circle.Y, 1), new(circle.X - circle.Radius, circle.Y, 1)]);
}

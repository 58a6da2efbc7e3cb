using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>The two circles between which a round contour runs.</summary>
internal readonly record struct Roundness(Complex Centre, double Inner, double Outer)
{
    /// <summary>The widest band as a share of the radius. A polygon of 24 sides is within it.</summary>
    private const double WidestBand = 0.01;

    /// <summary>An edge that climbs faster than this is the flank of a tooth or a notch, however shallow.</summary>
    private const double SteepestEdge = 0.1;

    /// <summary>Rounded coordinates make a short edge climb by up to this share of the radius.</summary>
    private const double Jitter = 2e-4;

    /// <summary>A thin crescent also runs within a narrow band, but encloses less than this share of it.</summary>
    private const double LeastFill = 0.9;

    public double Band => Outer - Inner;

    /// <returns>Null if the contour is not round.</returns>
    public static Roundness? Of(Loop loop)
    {
        if (loop.Chain.Strokes is [{ Circle: { } circle }])
            return new(new(circle.X, circle.Y), circle.Radius, circle.Radius);
        if (Array.Exists(loop.Chain.Strokes, stroke => stroke.IsOval))
            return null;
        Complex centre = FitCentre(loop);
        (double inner, double outer) = loop.Reach(centre);
        bool isRound = outer - inner <= WidestBand * outer && loop.Area >= LeastFill * Math.PI * inner * inner
            && Array.TrueForAll(loop.Chain.Edges, edge =>
                edge.Reach(centre) is var (near, far) && far - near <= (SteepestEdge * edge.Length) + (Jitter * outer));
        return isRound ? new(centre, inner, outer) : null;
    }

    /// <summary>Least squares through the points that a drawn circle has on it: ends, and middles of arcs.</summary>
    private static Complex FitCentre(Loop loop)
    {
        IEnumerable<Edge> edges = loop.Chain.Edges;
        IEnumerable<Complex> points = edges.Select(edge => edge.From).Concat(edges.Select(edge => edge.To))
            .Concat(edges.Where(edge => edge.IsArc).Select(edge => edge.Middle))
            .Select(point => point - loop.Box.Centre);
        Complex mean = points.Aggregate(Complex.Add) / points.Count(), squares = 0, cubes = 0;
        double norms = 0;
        foreach (Complex point in points)
        {
            Complex offset = point - mean;
            double norm = Edge.Dot(offset, offset);
            (norms, squares, cubes) = (norms + norm, squares + (offset * offset), cubes + (norm * offset));
        }
        double determinant = (norms * norms) - Edge.Dot(squares, squares);
        return loop.Box.Centre + mean + (((norms * cubes) - (squares * Complex.Conjugate(cubes))) / determinant);
    }
}

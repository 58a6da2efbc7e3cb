using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>A contour as short straight sides, to tell what is inside it where circles cannot.</summary>
internal sealed class Polygon
{
    /// <summary>The angle of an arc that one side stands for.</summary>
    private const double SideAngle = Math.PI / 32;

    /// <summary>What a side costs to make, in the steps of <see cref="DrawingContext.Spend"/>.</summary>
    private const int StepsPerSide = 150;

    private readonly BoxTree tree;
    private readonly List<int> found = [];

    public Polygon(IEnumerable<Edge> edges, DrawingContext context)
    {
        foreach (Edge edge in edges)
        {
            int count = 1 + (int)(Math.Abs(edge.Angle) / SideAngle);
            context.Spend(StepsPerSide * count);
            for (int i = 0; i < count; i++)
                Sides.Add(new(edge.At((double)i / count), i + 1 == count ? edge.To : edge.At((i + 1.0) / count)));
            Error = Math.Max(Error, (edge.At(1 - (0.5 / count)) - Sides[^1].Middle).Magnitude);
        }
        tree = new([.. Sides.Select(side => side.Bounds())], context);
    }

    public List<Edge> Sides { get; } = [];

    /// <summary>How far the arcs are from the sides.</summary>
    public double Error { get; }

    public bool Touches(Complex point, double reach) =>
        tree.Find(Box.At(point, reach + Error), found).Exists(side => Sides[side].Reach(point).Near <= reach + Error);

    /// <summary>Counts the sides that a ray to the right passes through.</summary>
    public bool Contains(Complex point) =>
        tree.Find(Box.At(point) with { Right = double.MaxValue }, found).Select(side => Sides[side]).Count(side =>
            side.From.Imaginary > point.Imaginary != side.To.Imaginary > point.Imaginary
            && Edge.Cross(side.Chord, point - side.From) > 0 == side.Chord.Imaginary > 0) % 2 == 1;

    /// <summary>Points of a line, one between each two places where it meets a side.</summary>
    public IEnumerable<Complex> Probes(Edge line)
    {
        List<double> cuts = [0, 1];
        foreach (Edge side in tree.Find(line.Bounds(), found).Select(side => Sides[side]))
        {
            double share = Edge.Cross(side.From - line.From, side.Chord) / Edge.Cross(line.Chord, side.Chord);
            if (share is > 0 and < 1)
                cuts.Add(share);
        }
        cuts.Sort();
        return cuts.Zip(cuts.Skip(1), (start, end) => line.At((start + end) / 2)).Append(line.From);
    }
}

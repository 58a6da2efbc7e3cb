using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>What a closed contour is to the drawing.</summary>
internal enum LoopRole
{
    Unknown,
    Repeat,
    PitchCircle,
    Part,
    Bore,
    Hole,
}

/// <summary>A closed contour.</summary>
internal sealed class Loop
{
    /// <summary>Within this angle of turning back, rounding decides whether a corner turns left or right.</summary>
    private const double Cusp = 0.01;

    /// <summary>What measuring an edge costs, in the steps of <see cref="DrawingContext.Spend"/>.</summary>
    private const int StepsPerEdge = 10;

    private readonly DrawingContext context;
    private readonly double error;

    public Loop(Chain chain, DrawingContext context)
    {
        (Chain, this.context) = (chain, context);
        error = chain.Strokes.Max(stroke => stroke.Error);
        Box = Box.Around(chain.Edges);
        Area = Math.Abs(Closed().Sum(edge => edge.Area(Box.Centre)));
        Round = Roundness.Of(this);
    }

    public Chain Chain { get; }

    public Box Box { get; }

    public double Area { get; }

    public Roundness? Round { get; set; }

    public LoopRole Role { get; set; }

    /// <summary>The smallest contour around it.</summary>
    public Loop? Parent { get; set; }

    /// <summary>Whether it is a CIRCLE or the like, whose radius is read and not fitted.</summary>
    public bool IsCircle => Chain.Strokes is [{ Circle: not null }];

    public int Line => Chain.Origin.Line;

    public Polygon Polygon => field ??= new(Closed(), context);

    /// <summary>The edges, and a line across each gap between them.</summary>
    public IEnumerable<Edge> Closed()
    {
        for (int i = 0; i < Chain.Edges.Length; i++)
        {
            Edge edge = Chain.Edges[i], next = Chain.Edges[(i + 1) % Chain.Edges.Length];
            yield return edge;
            if (edge.To != next.From)
                yield return new(edge.To, next.From);
        }
    }

    /// <summary>Bounds on the distance of what is drawn from a point.</summary>
    public (double Near, double Far) Reach(Complex point)
    {
        context.Spend(StepsPerEdge * Chain.Edges.Length);
        if (IsCircle && Round is { } circle)
        {
            double distance = (point - circle.Centre).Magnitude;
            return (Math.Max(circle.Inner - distance, distance - circle.Outer), distance + circle.Outer);
        }
        double near = double.PositiveInfinity, far = 0;
        foreach (Edge edge in Chain.Edges)
        {
            (double least, double most) = edge.Reach(point);
            (near, far) = (Math.Min(near, least), Math.Max(far, most));
        }
        return (near - error, far + error);
    }

    /// <summary>A contour that does not cross itself makes one full turn. A figure of eight makes none.</summary>
    public bool IsTwisted()
    {
        double total = 0;
        Edge before = Chain.Edges[^1];
        foreach (Edge edge in Chain.Edges)
        {
            double corner = Edge.Turn(before.Arriving, edge.Leaving);
            if (Math.Abs(corner) > Math.PI - Cusp)
                return false;
            (total, before) = (total + corner + edge.Angle, edge);
        }
        return Math.Abs(Math.Round(total / Math.Tau)) != 1;
    }

    public override string ToString() => (Round is { } round
        ? $"circle of diameter {Origin.Show(2 * round.Outer)} at {Origin.Show(round.Centre)}"
        : $"contour of {Origin.Show(Box.Right - Box.Left)} by {Origin.Show(Box.Top - Box.Bottom)} at "
            + Origin.Show(Box.Centre)) + $" ({Chain.Origin})";
}

using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>Tells parts from their bores and holes, and measures them.</summary>
internal static class PartFinder
{
    /// <summary>A bore may be off centre by this share of its radius, besides what a fit leaves open.</summary>
    private const double OffCentre = 1e-4;

    /// <summary>A wider band, as a share of the radius, is worth a warning. A polygon of 50 sides has this.</summary>
    private const double QuietBand = 0.002;

    /// <summary>A hole within this band is cut as a circle, and any other as it is drawn.</summary>
    private const double CircleBand = 1e-6;

    /// <summary>The noise of arithmetic as a share: of a radius that is read, and of coordinates in a fit.</summary>
    private const double ReadNoise = 1e-14, FitNoise = 1e-12;

    /// <summary>A step across a gap is left out of a hole if it is below this share of the hole's size.</summary>
    private const double ShortestEdge = 1e-9;

    public static bool AreConcentric(Loop outer, Loop inner) => outer.Round is { } one && inner.Round is { } other
        && (one.Centre - other.Centre).Magnitude <= (OffCentre * other.Outer) + Math.Min(
            (one.Band + other.Band) / 2, QuietBand * other.Outer);

    /// <summary>The loops come from the largest down, so each one's parent has its role already.</summary>
    public static IEnumerable<DrawnPart> Find(
        List<Loop> loops, DrawingScale scale, bool isLayout, DrawingContext context)
    {
        List<Loop> cut = loops.FindAll(loop => loop.Role == LoopRole.Unknown);
        foreach (Loop loop in cut)
        {
            while (loop.Parent is { Role: LoopRole.PitchCircle })
                loop.Parent = loop.Parent.Parent;
            loop.Role = RoleOf(loop, context);
            WarnOfDoubts(loop, isLayout, context);
        }
        List<Loop> drawn = [.. cut.OrderBy(loop => loop.Chain.Index)];
        ILookup<Loop?, Loop> inner = drawn.Where(loop => loop.Role != LoopRole.Part).ToLookup(loop => loop.Parent);
        return drawn.Where(loop => loop.Role == LoopRole.Part).Select(part => Measure(part, inner[part], scale));
    }

    private static LoopRole RoleOf(Loop loop, DrawingContext context) => loop.Parent switch
    {
        { Role: LoopRole.Hole } hole => throw context.Refuse(loop.Line, $"the {loop} lies in a hole that is no bore, "
            + $"the {hole}. Keep only the one that is to be cut, or move a part out of the hole."),
        { Role: LoopRole.Part } part when AreConcentric(part, loop) => LoopRole.Bore,
        { Role: LoopRole.Part } => loop.Round is null && loop.IsTwisted()
            ? throw context.Refuse(loop.Line, $"the {loop} crosses itself. Draw it again.")
            : LoopRole.Hole,
        _ => loop.Round is not null ? LoopRole.Part : throw context.Refuse(loop.Line, $"the outer {loop} is not "
            + "round. Only round parts are packed: delete it or freeze its layer, or draw a circle around it."),
    };

    private static void WarnOfDoubts(Loop loop, bool isLayout, DrawingContext context)
    {
        if (loop.Role != LoopRole.Hole && loop.Round is { } round && round.Band > QuietBand * round.Outer)
        {
            context.WarnOnce(nameof(QuietBand), loop.Line, () =>
                $"the {loop} is only nearly round: its diameter falls to {Origin.Show(2 * round.Inner)}. Parts are "
                + "cut as the circle around what is drawn, and bores as the circle within.");
        }
        if (!isLayout && loop is { Role: LoopRole.Part, Parent: { } bore } && AreConcentric(bore, loop))
        {
            context.WarnOnce(nameof(LoopRole.Bore), loop.Line, () =>
                $"the {loop} lies in the middle of a bore and was read as a part of its own. If the circle around it "
                + "is a step, a chamfer or a pitch circle, delete that one.");
        }
    }

    private static DrawnPart Measure(Loop part, IEnumerable<Loop> inner, DrawingScale scale)
    {
        Roundness round = part.Round!.Value;
        double noise = FitNoise * (round.Centre.Magnitude + round.Outer), innerRadius = 0;
        List<Contour> holes = [];
        foreach (Loop loop in inner)
        {
            if (loop.Role == LoopRole.Hole)
            {
                holes.Add(Hole(loop));
                continue;
            }
            Roundness bore = loop.Round!.Value;
            double offset = (bore.Centre - round.Centre).Magnitude;
            innerRadius = Radius(loop, bore.Inner - (offset > noise ? offset : 0));
        }
        return new(Radius(part, round.Outer), innerRadius, holes, 1);

        double Radius(Loop loop, double radius) => scale.Size(radius, loop.IsCircle ? ReadNoise * radius : noise);

        double Offset(double length) => Math.Abs(length) <= noise ? 0 : scale.Size(length, noise);

        Vertex Corner(Complex point, double bulge) =>
            new(Offset((point - round.Centre).Real), Offset((point - round.Centre).Imaginary), bulge);

        Contour Hole(Loop loop)
        {
            if (loop.Round is { } circle && circle.Band <= CircleBand * circle.Outer)
            {
                Vertex centre = Corner(circle.Centre, 0);
                return Contour.Of(new(centre.X, centre.Y, Radius(loop, circle.Outer)));
            }
            return new([.. loop.Closed().Where(edge => edge.Length > noise + (ShortestEdge * loop.Box.Size))
                .Select(edge => Corner(edge.From, edge.Bulge + 0.0))]);
        }
    }
}

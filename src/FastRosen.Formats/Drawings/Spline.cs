using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>Reads a SPLINE, which is given by control points or else by points that it passes through.</summary>
internal static class Spline
{
    private const int ControlCode = 10, FitCode = 11, StartTangentCode = 12, EndTangentCode = 13;
    private const int KnotCode = 40, WeightCode = 41, DegreeCode = 71, ClosedFlags = 1 | 2;

    /// <summary>The highest that AutoCAD makes.</summary>
    private const int HighestDegree = 25;

    /// <summary>Each sweep at least halves the error of the slopes, so these leave none in a double.</summary>
    private const int Sweeps = 53;

    /// <summary>Fit points closer than this share of the size are one point, written twice.</summary>
    private const double Repeated = 1e-9;

    public static Shape Read(DxfRecord record, DrawingContext context)
    {
        Complex[] controls = record.Points(ControlCode);
        Complex[] points = controls.Length > 0 ? controls : record.Points(FitCode);
        if (points.Length < 2)
            throw record.Damaged("has too few points");

        // Working near the origin keeps the digits of a small curve that lies far from it.
        Complex start = points[0];
        points = Array.ConvertAll(points, point => point - start);
        double size = points.Max(point => point.Magnitude);
        var arcs = new ArcFit(size, context);
        if (size > 0 && controls.Length > 0)
            FollowControls(record, points, arcs, context);
        else if (size > 0)
            PassThrough(record, points, Repeated * size, arcs, context);
        return new([.. arcs.Edges], Transform.Move(start), arcs.Error);
    }

    private static void FollowControls(DxfRecord record, Complex[] points, ArcFit arcs, DrawingContext context)
    {
        int degree = record.Integer(DegreeCode);
        double[] knots = record.Numbers(KnotCode), weights = record.Numbers(WeightCode);
        if (weights.Length == 0)
            weights = [.. points.Select(_ => 1.0)];
        if (degree is < 1 or > HighestDegree || knots.Length != points.Length + degree + 1
            || knots.Zip(knots.Skip(1)).Any(pair => pair.First > pair.Second) || knots[degree] >= knots[points.Length]
            || weights.Length != points.Length || weights.Min() < 1 / DxfRecord.LargestNumber)
        {
            throw record.Damaged("has knots, weights or a degree that do not suit its points");
        }

        var blend = new (Complex Point, double Weight)[degree + 1];
        for (int span = degree; span < points.Length; span++)
        {
            if (knots[span] < knots[span + 1])
                arcs.Add(share => DeBoor(span - degree, double.Lerp(knots[span], knots[span + 1], share)));
        }

        Complex DeBoor(int first, double at)
        {
            context.Spend(degree * degree);
            for (int i = 0; i <= degree; i++)
                blend[i] = (points[first + i] * weights[first + i], weights[first + i]);
            for (int level = 1; level <= degree; level++)
            {
                for (int i = degree; i >= level; i--)
                {
                    double low = knots[first + i], high = knots[first + i + 1 + degree - level];
                    double share = Math.Clamp((at - low) / (high - low), 0, 1);
                    blend[i] = (
                        ((1 - share) * blend[i - 1].Point) + (share * blend[i].Point),
                        double.Lerp(blend[i - 1].Weight, blend[i].Weight, share));
                }
            }
            return blend[degree].Point / blend[degree].Weight;
        }
    }

    /// <summary>The cubic that CAD programs draw: parameters by chord length, and free ends unless given.</summary>
    private static void PassThrough(DxfRecord record, Complex[] given, double same, ArcFit arcs, DrawingContext context)
    {
        bool isClosed = (record.Flags & ClosedFlags) != 0;
        List<Complex> points = [given[0]];
        foreach (Complex point in isClosed ? given.Append(given[0]) : given)
        {
            if ((point - points[^1]).Magnitude > same)
                points.Add(point);
        }
        int last = points.Count - 1;
        context.Spend((long)Sweeps * last);
        Complex[] chords = [.. points.Zip(points.Skip(1), (from, to) => to - from)];
        double[] lengths = Array.ConvertAll(chords, chord => chord.Magnitude);
        Complex leaving = record.Point(StartTangentCode), arriving = record.Point(EndTangentCode);
        var slopes = new Complex[last + 1];
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            slopes[0] = isClosed && leaving == 0 ? Between(last - 1, 0) : End(leaving, 0, slopes[1]);
            for (int i = 1; i < last; i++)
                slopes[i] = Between(i - 1, i);
            slopes[last] = isClosed && arriving == 0 ? slopes[0] : End(arriving, last - 1, slopes[last - 1]);
        }
        for (int i = 0; i < last; i++)
        {
            arcs.Add(share => points[i] + (share * share * (3 - (2 * share)) * chords[i])
                + (lengths[i] * share * (1 - share) * (((1 - share) * slopes[i]) - (share * slopes[i + 1]))));
        }

        Complex Pull(int chord, Complex farSlope) => (3 * chords[chord] / lengths[chord]) - farSlope;

        Complex End(Complex tangent, int chord, Complex farSlope) =>
            tangent == 0 ? Pull(chord, farSlope) / 2 : tangent / tangent.Magnitude;

        Complex Between(int before, int after) =>
            ((lengths[after] * Pull(before, slopes[before])) + (lengths[before] * Pull(after, slopes[after + 1])))
            / (2 * (lengths[before] + lengths[after]));
    }
}

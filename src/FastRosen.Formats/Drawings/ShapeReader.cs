using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>Reads the geometry of one entity.</summary>
internal sealed class ShapeReader(Origin origin, DrawingContext context)
{
    private const int PointCode = 10, SecondPointCode = 11, RadiusCode = 40, StartAngleCode = 50, EndAngleCode = 51;
    private const int RatioCode = 40, StartParameterCode = 41, EndParameterCode = 42;
    private const int StartWidthCode = 40, EndWidthCode = 41, BulgeCode = 42, WidthCode = 43;
    private const int ClosedFlag = 1, SpatialFlag = 8, MeshFlags = 16 | 64, FramePointFlag = 16;
    private const double FullTurn = 360;

    /// <summary>In degrees. An ellipse that ends at 6.283 is meant to be whole.</summary>
    private const double TurnRounding = 0.02;

    /// <summary>An arc with a greater bulge is a circle whose size rests on the last digits of two points.</summary>
    private const double GreatestBulge = 1e8;

    private readonly DxfRecord record = origin.Record;

    private Transform Plane => Transform.OfPlane(origin, context);

    public Shape Read(List<DxfRecord>? vertices) => record.Type switch
    {
        "LINE" => Path([Corner(record, PointCode), Corner(record, SecondPointCode)], false, Transform.Identity),
        "CIRCLE" => Round(Shape.UnitCircle),
        "ARC" => Arc(),
        "ELLIPSE" => Ellipse(),
        "LWPOLYLINE" => LightPolyline(),
        "POLYLINE" when (record.Flags & MeshFlags) == 0 => Polyline(vertices!),
        "SPLINE" => Spline.Read(record, context),
        "POLYLINE" or "REGION" or "3DSOLID" or "3DFACE" or "BODY" or "MESH" or "SURFACE" or "PLANESURFACE" =>
            throw context.Refuse(origin.Line, $"the {origin} is a surface or a solid, not a contour. Explode it, "
                + "or export the flat face of the part."),
        _ => Unknown(),
    };

    private static Vertex Corner(DxfRecord owner, int code, double bulge = 0)
    {
        Complex point = owner.RequiredPoint(code);
        return new(point.Real, point.Imaginary, bulge);
    }

    /// <summary>An anticlockwise arc of the unit circle. Past a half turn it is halved, to keep its digits.</summary>
    private static Edge[] UnitArc(double start, double end)
    {
        double sweep = end - start - (FullTurn * Math.Floor((end - start) / FullTurn));
        if (sweep == 0 || Math.Abs(Math.Abs(end - start) - FullTurn) < TurnRounding)
            return Shape.UnitCircle;
        return sweep <= FullTurn / 2
            ? [Piece(start, sweep)]
            : [Piece(start, sweep / 2), Piece(start + (sweep / 2), sweep / 2)];

        static Edge Piece(double from, double angle) => new(
            Transform.Direction(from), Transform.Direction(from + angle), double.TanPi(angle / (2 * FullTurn)));
    }

    private Shape Round(Edge[] edges) => record.Number(RadiusCode, -1) switch
    {
        < 0 => throw record.Damaged("has no radius, or a negative one"),
        0 => new([], Transform.Identity),
        double radius => new(edges, new Transform(radius, 0, record.RequiredPoint(PointCode)).Then(Plane)),
    };

    private Shape Arc()
    {
        double start = record.Number(StartAngleCode), end = record.Number(EndAngleCode);
        return start != end ? Round(UnitArc(start, end)) : throw context.Refuse(origin.Line, $"the {origin} starts "
            + "and ends at the same angle, which may mean a circle or nothing. Draw a CIRCLE, or delete it.");
    }

    /// <summary>Its points are in the world's axes, and the extrusion only says which way it runs.</summary>
    private Shape Ellipse()
    {
        double start = double.RadiansToDegrees(record.Number(StartParameterCode));
        double end = double.RadiansToDegrees(record.Number(EndParameterCode, Math.Tau));
        Transform squash = Transform.Scale(1, record.Number(RatioCode, 1) * (Plane.Mirrors ? -1 : 1));
        var place = new Transform(record.RequiredPoint(SecondPointCode), 0, record.RequiredPoint(PointCode));
        return new(UnitArc(start, end), squash.Then(place));
    }

    private Shape LightPolyline()
    {
        List<Vertex> corners = [.. record.Points(PointCode).Select(at => new Vertex(at.Real, at.Imaginary, 0))];
        int corner = -1;
        foreach (Tag tag in record.Tags)
        {
            if (tag.Code == PointCode)
                corner++;
            else if (tag.Code == BulgeCode && corner >= 0)
                corners[corner] = corners[corner] with { Bulge = record.Number(tag) };
        }
        WarnOfWidth(record);
        return Path(corners, (record.Flags & ClosedFlag) != 0, Plane);
    }

    private Shape Polyline(List<DxfRecord> vertices)
    {
        WarnOfWidth(record);
        vertices.ForEach(WarnOfWidth);
        return Path(
            [.. vertices.Where(vertex => (vertex.Flags & FramePointFlag) == 0)
                .Select(vertex => Corner(vertex, PointCode, vertex.Number(BulgeCode)))],
            (record.Flags & ClosedFlag) != 0,
            (record.Flags & SpatialFlag) != 0 ? Transform.Identity : Plane);
    }

    private Shape Path(List<Vertex> corners, bool isClosed, Transform plane)
    {
        List<Edge> edges = [];
        for (int i = 0; i < corners.Count - (isClosed ? 0 : 1); i++)
        {
            Vertex from = corners[i], to = corners[(i + 1) % corners.Count];
            if (Math.Abs(from.Bulge) > GreatestBulge)
                throw record.Damaged("has a bulge beyond measure");
            if ((from.X, from.Y) != (to.X, to.Y))
                edges.Add(Edge.Between(from, to));
        }
        return new([.. edges], plane);
    }

    private void WarnOfWidth(DxfRecord owner)
    {
        if (owner.Tags.Any(tag => tag.Code is StartWidthCode or EndWidthCode or WidthCode && owner.Number(tag) > 0))
        {
            context.WarnOnce(nameof(WarnOfWidth), origin.Line, () =>
                $"the {origin} has a width and was read along its middle. If the width is the ring, draw two circles.");
        }
    }

    private Shape Unknown()
    {
        context.WarnOnce(nameof(Unknown), origin.Line, () =>
            $"the {origin} was left out, as are all entities of unknown kinds. Explode it if it is to be cut.");
        return new([], Transform.Identity);
    }
}

namespace FastRosen.Geometry;

/// <summary>
/// A place for a circle that touches two bodies, each a circle or a <see cref="Wall"/>. Two bodies have two such
/// places, and their order picks one.
/// </summary>
internal readonly record struct Corner(int First, int Second)
{
    /// <summary>Finds the centre, unless the bodies are too far apart for this radius to touch both.</summary>
    [MethodImpl(Compile.Hot)]
    public bool TryLocate(Circles circles, double radius, out double x, out double y)
    {
        int circle = Math.Max(First, Second), wall = Math.Min(First, Second);
        x = First == Wall.End || Second == Wall.End ? circles.Length - radius : radius;
        y = wall == Wall.Top ? circles.Width - radius : wall == Wall.Rim ? circles.Width / 2 : radius;
        if (circle < 0)
            return true;
        if (wall is < 0 and not Wall.Rim)
        {
            bool isAcross = wall >= Wall.End;
            double reach = radius + circles.Radius[circle];
            double off = Math.Abs(isAcross ? x - circles.X[circle] : y - circles.Y[circle]);
            double along = Math.Sqrt(Math.Max(0, (reach - off) * (reach + off))) * (wall == First ? 1 : -1);
            (x, y) = isAcross ? (x, circles.Y[circle] + along) : (circles.X[circle] + along, y);
            return off <= reach + Tolerances.Touch;
        }

        // Along and across the line of centres, as shares of its length.
        (Circle first, Circle second) = (Body(circles, First), Body(circles, Second));
        double dx = second.X - first.X, dy = second.Y - first.Y;
        double near = radius + first.Radius, far = radius + second.Radius;
        double inverse = 1 / (dx * dx + dy * dy), forward = 0.5 + 0.5 * (near - far) * (near + far) * inverse;
        double squared = near * near * inverse - forward * forward, sideways = Math.Sqrt(Math.Max(0, squared));
        x = first.X + forward * dx - sideways * dy;
        y = first.Y + forward * dy + sideways * dx;
        return squared >= -Tolerances.Touch / 100;
    }

    /// <summary>A rim is touched from within, which is to say that its radius is negative.</summary>
    [MethodImpl(Compile.Inline)]
    private static Circle Body(Circles circles, int body) => body >= 0
        ? new Circle(circles.X[body], circles.Y[body], circles.Radius[body])
        : new Circle(circles.Length / 2, circles.Width / 2, -circles.Length / 2);
}

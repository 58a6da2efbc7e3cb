namespace FastRosen.Geometry;

/// <summary>The strip's edges. They are negative, so that one integer can name either a circle or a wall.</summary>
internal static class Wall
{
    public const int Start = -1, End = -2, Bottom = -3, Top = -4;

    /// <summary>
    /// A bore's only wall. Its diameter is the length, and its centre is at half of that and of the width.
    /// </summary>
    public const int Rim = -5;

    /// <summary>The unit normal, pointing into the strip.</summary>
    [MethodImpl(Compile.Inline)]
    public static (double X, double Y) Normal(int wall) => wall switch
    {
        Start => (1, 0),
        End => (-1, 0),
        Bottom => (0, 1),
        _ => (0, -1),
    };

    /// <summary>The distance from a circle to the <see cref="Rim"/>, negative where it sticks out.</summary>
    [MethodImpl(Compile.Inline)]
    public static double RimClearance(Circles circles, double x, double y, double radius)
    {
        double dx = x - circles.Length / 2, dy = y - circles.Width / 2;
        return circles.Length / 2 - radius - Math.Sqrt(dx * dx + dy * dy);
    }

    /// <summary>The distance from a part's rim to a wall, negative where it sticks out.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Clearance(Circles circles, int part, int wall) =>
        Clearance(circles, circles.X[part], circles.Y[part], circles.Radius[part], wall);

    [MethodImpl(Compile.Inline)]
    public static double Clearance(Circles circles, double x, double y, double radius, int wall) => wall switch
    {
        Start => x,
        End => circles.Length - x,
        Bottom => y,
        _ => circles.Width - y,
    } - radius;
}

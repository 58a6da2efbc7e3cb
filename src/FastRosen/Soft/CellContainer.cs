using FastRosen.Algebra;
using FastRosen.Geometry;

namespace FastRosen.Soft;

/// <summary>
/// One period of a layout that repeats along the strip, perhaps mirrored each time. It has two walls, and the piston
/// presses on the period.
/// </summary>
internal readonly struct CellContainer : IContainer
{
    public static bool IsPeriodic => true;

    public static double Breadth(Circles layout) => layout.Width;

    [MethodImpl(Compile.Hot)]
    public static double Room(Circles layout, double x, double y)
    {
        double image = layout.IsMirrored ? layout.Width - y : y;
        double beyond = Probe.Gap(layout, x < layout.Length / 2 ? x + layout.Length : x - layout.Length, image);
        return Math.Min(Math.Min(y, layout.Width - y), Math.Min(Probe.Gap(layout, x, y), beyond));
    }

    /// <summary>Moves each circle into the first period.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Normalise(Circles layout)
    {
        for (int i = 0; i < layout.Count; i++)
        {
            double periods = Math.Floor(layout.X[i] / layout.Length);
            layout.X[i] -= periods * layout.Length;
            if (layout.IsMirrored && ((int)periods & 1) != 0)
                layout.Y[i] = layout.Width - layout.Y[i];
        }
    }

    [MethodImpl(Compile.Inline)]
    public static void Push<TLanes>(
        in Frame frame, TLanes advance, TLanes x, TLanes y, TLanes radius, ref Forces<TLanes> forces)
        where TLanes : struct, ILanes<TLanes, float>
    {
        TLanes bottom = TLanes.Max(radius - y - TLanes.Of(frame.Y), default);
        TLanes top = TLanes.Max(radius + y + TLanes.Of(frame.PastTop), default);
        forces.Y += bottom - top;
        forces.Squeeze += bottom + top;
        forces.Squares += TLanes.MultiplyAdd(bottom, bottom, top * top);
    }
}

using FastRosen.Geometry;
using FastRosen.Soft;

namespace FastRosen.Search;

/// <summary>
/// Soft circles jostle under a piston while they cool, swelling into room and shrinking out of a squeeze, and keep
/// taking the true radii in the order of their sizes. Whole groups so trade places without having to pass each other.
/// </summary>
internal sealed class VariableRadii(Arena arena, int capacity, SoftEngine engine, RandomStream random)
{
    // The schedule was fitted on seeded jobs, and is flat about these values. It lingers where the layout freezes:
    // the temperature falls fastest at first, while the pressure and the radii's freedom go last.
    private const double FirstPressure = 0.03, LastPressure = 0.0005, PressurePower = 1.6;

    /// <summary>The stiffness of the radii over the pressure. At first they are all but free.</summary>
    private const double FirstStiffness = 2, LastStiffness = 700, StiffnessPower = 2.1;

    /// <summary>The temperature over the pressure. At first the layout is just molten.</summary>
    private const double FirstHeat = 0.068, HeatPower = 2.1;

    /// <summary>
    /// A few sizes are too far apart for a circle to pass from one to the next. So the steps between them begin as
    /// ramps, each this many sizes' worth of ranks to either side, and sharpen only towards the end.
    /// </summary>
    private const double FirstBlur = 0.5, BlurPower = 0.4;

    private const int StepsPerRound = 18;

    /// <summary>The schedule is looked up so many times, since that costs as much as a small layout's round.</summary>
    private const double Stages = 400;

    private readonly Sizes sizes = new(arena, capacity);
    private readonly Ordering bySize = new(arena, capacity);
    private readonly Buffer<float> targets = arena.Take<float>(capacity);

    /// <summary>Cools a layout. It comes back with the true radii, and slight overlaps.</summary>
    /// <param name="layout">A soft layout.</param>
    /// <param name="from">
    /// Where to enter the schedule: 0 melts the layout, and later points keep ever more of it.
    /// </param>
    /// <param name="budget">All of it is used.</param>
    [MethodImpl(Compile.Hot)]
    public void Run(Circles layout, double from, in Budget budget)
    {
        if (budget.IsOver)
            return;
        sizes.Read(layout);
        engine.BeginShaking(layout, random);
        Shake shake = default;
        int blurred = -1;
        float reset = ResetFor(layout.Count);
        for (double progress, next = from; (progress = from + (1 - from) * budget.Progress) < 1;)
        {
            if (progress >= next)
            {
                (shake, next) = (At(progress, reset), progress + 1 / Stages);
                int ranks = (int)(FirstBlur * Math.Pow(1 - progress, BlurPower) * layout.Count / sizes.Count);
                if (ranks != blurred)
                    sizes.Blur(blurred = ranks, targets);
            }
            if (!engine.TryShake(shake, random))
                break;
        }
        engine.EndShaking();
        bySize.SortBy(layout.Radius, layout.Count);
        for (int rank = 0; rank < layout.Count; rank++)
            layout.Radius[bySize[rank]] = sizes.Order.Keys[rank];
    }

    private static double Between(double first, double last, double share) => first * Math.Pow(last / first, share);

    /// <summary>
    /// Radii that spread keep their distribution by trading ranks. Among nearly equal ones a full reset undoes every
    /// collision, which pumps the layout up into a gas.
    /// </summary>
    private float ResetFor(int parts)
    {
        const double Gentlest = 0.1, AmpleSpread = 0.4, FewPartsOfASize = 20;
        double spread = (sizes.Order.Keys[parts - 1 - parts / 10] - sizes.Order.Keys[parts / 10]) / sizes.Order.Keys[parts / 2];
        return (float)Math.Clamp(Math.Min(spread / AmpleSpread, FewPartsOfASize * sizes.Count / parts), Gentlest, 1);
    }

    private Shake At(double progress, float reset)
    {
        double pressure = Between(FirstPressure, LastPressure, Math.Pow(progress, PressurePower));
        double stiffness = Between(FirstStiffness, LastStiffness, Math.Pow(progress, StiffnessPower));
        double heat = FirstHeat * Math.Pow(1 - progress, HeatPower);
        return new Shake(pressure, pressure * heat, StepsPerRound, new Springs(targets, (float)(pressure * stiffness), reset));
    }
}

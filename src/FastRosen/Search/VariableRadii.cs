using FastRosen.Geometry;
using FastRosen.Soft;

namespace FastRosen.Search;

/// <summary>
/// Variable radii. Soft circles jostle under a piston while they cool, swelling into room and shrinking out of a
/// squeeze, and keep taking the true radii in the order of their sizes. Whole groups so trade places without having to
/// pass each other.
/// </summary>
/// <remarks>
/// Pressure would shrink every radius. What holds the set of sizes is a constraint and not a controller: circles of
/// neighbouring rank form small groups, drawn afresh each round, and the radii of a group keep their true sum. A group
/// of two is the pairwise jump of the literature.
/// </remarks>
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

    /// <summary>The share of its distance from the true radius that a radius gives up at each round.</summary>
    private const double Restoring = 0.2;

    private const int StepsPerRound = 18, GroupSize = 4;

    /// <summary>Parts drift, and the energy's slabs and the cache both want them in order along the strip.</summary>
    private const int RoundsBetweenSorts = 64;

    private readonly Sizes sizes = new(arena, capacity);
    private readonly Ordering bySize = new(arena, capacity);
    private readonly Buffer<int> groupStarts = arena.Take<int>(capacity + 1);
    private readonly Buffer<double> targetRadii = arena.Take<double>(capacity);
    private readonly Buffer<double> restRadii = arena.Take<double>(capacity);
    private int groupCount;

    private OverlapEnergy Energy => engine.Energy;

    private Circles Circles => engine.Energy.Circles;

    /// <summary>Cools a layout over a budget. It comes back with the true radii, and slight overlaps.</summary>
    /// <param name="layout">A soft layout. If the cooling breaks down, it is left as it was.</param>
    /// <param name="from">
    /// Where to enter the schedule: 0 melts the layout, and later points keep ever more of it.
    /// </param>
    /// <param name="budget">The budget.</param>
    [MethodImpl(Compile.Hot)]
    public void Run(Circles layout, double from, in Budget budget)
    {
        if (budget.IsOver)
            return;
        int count = layout.Count;
        engine.Load(layout);
        sizes.Read(Circles);
        bySize.SortBy(Circles.Radius, count);
        double progress;
        for (int round = 0; (progress = from + (1 - from) * budget.Progress) < 1; round++)
        {
            double pressure = Between(FirstPressure, LastPressure, Math.Pow(progress, PressurePower));
            double stiffness = pressure * Between(FirstStiffness, LastStiffness, Math.Pow(progress, StiffnessPower));
            double temperature = pressure * FirstHeat * Math.Pow(1 - progress, HeatPower);
            sizes.Blur(FirstBlur * Math.Pow(1 - progress, BlurPower), targetRadii);
            Regroup();
            Energy.Start(pressure);
            Energy.FreeRadii(stiffness, restRadii);
            if (round % RoundsBetweenSorts == 0)
                engine.Dynamics.Stop();
            Jostle(temperature);
            if (Energy.IsBroken)
                return;
            if ((round + 1) % RoundsBetweenSorts == 0)
                engine.Sort(Circles);
            bySize.SortBy(Circles.Radius, count);
        }
        for (int rank = 0; rank < count; rank++)
            Circles.Radius[bySize[rank]] = sizes.Order.Keys[rank];
        engine.Store(layout);
    }

    private static double Between(double first, double last, double share) => first * Math.Pow(last / first, share);

    /// <summary>Draws the groups, restores their sums, and ties each radius to the target of its rank.</summary>
    [MethodImpl(Compile.Hot)]
    private void Regroup()
    {
        int count = Circles.Count;
        Buffer<double> radius = Circles.Radius;
        groupCount = 0;
        for (int first = 0, end = 1 + random.Below(GroupSize); first < count; first = end, end += GroupSize)
        {
            end = Math.Min(end, count);
            groupStarts[groupCount++] = first;
            double lack = 0;
            for (int rank = first; rank < end; rank++)
                lack += targetRadii[rank] - radius[bySize[rank]];
            for (int rank = first; rank < end; rank++)
            {
                int part = bySize[rank];
                double excess = radius[part] + lack / (end - first) - targetRadii[rank];
                restRadii[part] = targetRadii[rank];
                radius[part] = Math.Max(targetRadii[rank] + (1 - Restoring) * excess, targetRadii[rank] / 2);
            }
        }
        groupStarts[groupCount] = count;
    }

    [MethodImpl(Compile.Hot)]
    private void Jostle(double temperature)
    {
        engine.Dynamics.Heat(temperature, random);
        Balance(engine.Dynamics.Velocities.From(Energy.RadiiStart));
        for (int step = 0; step < StepsPerRound; step++)
        {
            Energy.Evaluate(engine.Dynamics.Gradient);
            Balance(engine.Dynamics.Gradient.From(Energy.RadiiStart));
            engine.Dynamics.Step();
        }
        Energy.Commit();

        // For the noise, the groups and the ranking.
        engine.Meter.Charge(30 * Circles.Count);
    }

    /// <summary>Projects values, one for each radius, so that they sum to zero in each group.</summary>
    [MethodImpl(Compile.Hot)]
    private void Balance(Buffer<float> values)
    {
        Ordering order = bySize;
        for (int group = 0; group < groupCount; group++)
        {
            int first = groupStarts[group], end = groupStarts[group + 1];
            float sum = 0;
            for (int rank = first; rank < end; rank++)
                sum += values[order[rank]];
            float mean = sum / (end - first);
            for (int rank = first; rank < end; rank++)
                values[order[rank]] -= mean;
        }
    }
}

using FastRosen.Geometry;

namespace FastRosen.Soft;

/// <summary>
/// Loads, presses and relaxes layouts of soft circles. They are compared by enthalpy: the length plus the overlaps'
/// energy over the load. That is far cheaper than a hard minimum, and ranks layouts nearly alike.
/// </summary>
internal sealed class SoftEngine
{
    /// <summary>Softer layouts exploit their overlaps and mislead the search; harder ones are slow to relax.</summary>
    public const double Pressure = 0.0035;

    /// <summary>Hard enough to shove circles past each other, which a gentle start would leave arched.</summary>
    public const double FirstPressure = 0.1;

    /// <summary>A layout is at rest when its parts' net forces are about this share of a contact's.</summary>
    private const double Balance = 0.05;

    /// <summary>Every so many steps, what is yet to gain is guessed at so many times what they gained.</summary>
    private const int Stride = 5, Hope = 8;

    private const int MostSteps = 400;

    private readonly Ordering order;
    private readonly Circles spare;
    private readonly Lbfgs minimiser;

    public SoftEngine(Arena arena, int capacity, PairList pairs, WorkMeter meter)
    {
        (order, spare, Meter) = (new Ordering(arena, capacity), new Circles(arena, capacity), meter);
        Energy = new OverlapEnergy(arena, new Circles(arena, capacity), pairs, meter);
        (minimiser, Dynamics) = (new Lbfgs(arena, Energy), new Dynamics(arena, Energy));
    }

    public OverlapEnergy Energy { get; }

    public Dynamics Dynamics { get; }

    public WorkMeter Meter { get; }

    public long Steps => minimiser.Steps;

    /// <summary>Ends a relaxation, as a failure.</summary>
    public Deadline Deadline { get; set; }

    /// <summary>Relaxes a whole layout, puts it in order along the strip, and returns its enthalpy.</summary>
    /// <returns>
    /// Infinity, with the layout unrelaxed, as soon as the enthalpy is unlikely to get below the limit.
    /// </returns>
    [MethodImpl(Compile.Hot)]
    public double Relax(Circles layout, double limit = double.PositiveInfinity, double pressure = Pressure)
    {
        Load(layout);
        Energy.Start(pressure);
        minimiser.Start();
        if (!TryDescend(pressure, (limit - layout.Length) * Energy.Load))
            return double.PositiveInfinity;
        double enthalpy = layout.Length + Energy.Value / Energy.Load;
        Store(layout);
        return enthalpy;
    }

    /// <summary>
    /// Relaxes only a window, and returns the change of enthalpy, or infinity as <see cref="Relax"/> does.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public double RelaxWindow(Circles layout, Window window, double limit)
    {
        if (!window.TryExtract(layout, Energy.Circles))
            return double.PositiveInfinity;
        Energy.Start(Pressure);
        minimiser.Start();
        double before = Energy.Value;
        if (!TryDescend(Pressure, before + limit * Energy.Load))
            return double.PositiveInfinity;
        window.Insert(Energy.Circles, layout, layout.Length);
        return (Energy.Value - before) / Energy.Load;
    }

    /// <summary>Hands a layout to the energy, in order along the strip.</summary>
    public void Load(Circles layout)
    {
        order.SortBy(layout.X, layout.Count);
        Energy.Circles.CopyFrom(layout, order);
    }

    /// <summary>The inverse of <see cref="Load"/>.</summary>
    public void Store(Circles layout)
    {
        order.SortBy(Energy.Circles.X, Energy.Circles.Count);
        layout.CopyFrom(Energy.Circles, order);
    }

    /// <summary>Puts a layout, which may be the energy's own, in order along the strip.</summary>
    public void Sort(Circles layout)
    {
        order.SortBy(layout.X, layout.Count);
        spare.CopyFrom(layout, order);
        layout.CopyFrom(spare);
    }

    /// <summary>Writes the loaded layout back in its own order, unless the energy broke down.</summary>
    [MethodImpl(Compile.Hot)]
    public void Restore(Circles layout)
    {
        if (Energy.IsBroken)
            return;
        for (int rank = 0; rank < layout.Count; rank++)
            layout.Set(order[rank], Energy.Circles, rank);
        layout.Length = Energy.Circles.Length;
    }

    /// <summary>Loads a layout and presses it, until the net forces are this share of a contact's.</summary>
    public void Press(Circles layout, double pressure, double balance, int mostSteps, in Deadline deadline)
    {
        Load(layout);
        Energy.Start(pressure);
        minimiser.Minimise(balance * pressure * Math.Sqrt(layout.Count), mostSteps, deadline);
    }

    [MethodImpl(Compile.Hot)]
    private bool TryDescend(double pressure, double limit)
    {
        double restingGradient = Balance * Balance * pressure * pressure * Energy.Circles.Count, earlier = Energy.Value;
        for (int step = 1; step <= MostSteps && minimiser.GradientSquared > restingGradient; step++)
        {
            if (!minimiser.TryStep())
                break;
            if (step % Stride != 0)
                continue;
            if (Energy.Value - Hope * (earlier - Energy.Value) > limit || (step > Stride && Deadline.HasPassed))
                return false;
            earlier = Energy.Value;
        }
        Energy.Commit();
        return !Energy.IsBroken && Energy.Value <= limit;
    }
}

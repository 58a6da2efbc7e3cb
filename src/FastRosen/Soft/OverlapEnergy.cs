using FastRosen.Algebra;
using FastRosen.Geometry;

namespace FastRosen.Soft;

/// <summary>
/// The enthalpy of soft circles under a piston, ½ Σ overlap² + load × length, and its gradient.
/// </summary>
/// <remarks>
/// <para>
/// It works in single precision, for twice the lanes. That loses nothing on a long strip, because the variables are
/// small displacements from the layout at the last listing of pairs, which is kept in double precision.
/// </para>
/// <para>
/// The length is not a variable. The strip is cut into slabs, and each has a stretch that carries its own parts in
/// proportion and all later ones in full. A push on the piston is then felt along the whole strip in one step, where
/// it would otherwise travel one circle a step.
/// </para>
/// </remarks>
internal sealed class OverlapEnergy
{
    /// <summary>Thicker, and more idle pairs are evaluated; thinner, and they are listed more often.</summary>
    private const double Skin = 0.6;

    /// <summary>In a shorter slab, the stretch would cost more than it spares.</summary>
    private const int LeastSlab = 32;

    /// <summary>In pairs evaluated: the fixed cost of an evaluation, and that of listing a pair or a part.</summary>
    private const int OverheadWork = 64, ListingWork = 12;

    private readonly PairList pairs;
    private readonly WorkMeter meter;
    private readonly Buffer<float> variables, shares, startGaps, endGaps, bottomGaps, topGaps, restGrowths;
    private readonly SoftPairs soft;
    private int parts, slabSize, slabCount;
    private float stretchUnit, safeTravel;
    private double lengthAtStart;
    private bool hasFarObstacle;

    public OverlapEnergy(Arena arena, Circles circles, PairList pairs, WorkMeter meter)
    {
        (Circles, this.pairs, this.meter) = (circles, pairs, meter);
        int nodes = Simd.Padded<float>(circles.Capacity) + 2;
        Capacity = 3 * nodes + Simd.Padded<float>(nodes / LeastSlab + 1);
        variables = arena.Take<float>(Capacity);
        soft = new SoftPairs(arena, nodes, pairs.Capacity);
        (shares, restGrowths) = (PerNode(), PerNode());
        (startGaps, endGaps, bottomGaps, topGaps) = (PerNode(), PerNode(), PerNode(), PerNode());

        Buffer<float> PerNode() => arena.Take<float>(nodes);
    }

    /// <summary>
    /// The layout as of the last <see cref="Commit"/>. Its parts should be about in order along the strip.
    /// </summary>
    public Circles Circles { get; }

    /// <summary>The most variables.</summary>
    public int Capacity { get; }

    /// <summary>
    /// The number of variables: all x, all y, the stretches and, if they vary, all radii, each padded.
    /// </summary>
    public int Size { get; private set; }

    public int AcrossStart => parts;

    public int RadiiStart => 2 * parts + Simd.Padded<float>(slabCount);

    /// <summary>The force on the piston.</summary>
    public double Load { get; private set; }

    /// <summary>The enthalpy at the last evaluation, with the length counted from where it started.</summary>
    public double Value { get; private set; }

    /// <summary>Whether the pairs could not be listed, or a variable is no longer a number.</summary>
    public bool IsBroken { get; private set; }

    /// <summary>The stiffness of the springs that hold the radii, or zero if they are fixed.</summary>
    public float RadiusStiffness { get; private set; }

    private static int Lanes => Vector<float>.Count;

    private int Ground => parts;

    private int Piston => parts + 1;

    private Buffer<float> Stretches => variables.From(2 * parts);

    /// <summary>Begins at the present <see cref="Circles"/>.</summary>
    /// <param name="pressure">About the overlap of a loaded contact.</param>
    [MethodImpl(Compile.Hot)]
    public void Start(double pressure)
    {
        int count = Circles.Count;
        (parts, lengthAtStart) = (Simd.Padded<float>(count), Circles.Length);
        Load = pressure * Circles.Width / 2;
        (RadiusStiffness, IsBroken) = (0, false);

        // A slab about as long as the strip is wide: shorter waves are no slower along the strip than across it.
        Buffer<double> x = Circles.X;
        double span = Math.Max(x[count - 1] - x[0], 1);
        slabCount = (int)Math.Clamp(span / Circles.Width, 1, Math.Max(1, count / LeastSlab));
        slabSize = Simd.Padded<float>((count + slabCount - 1) / slabCount);
        slabCount = (count + slabSize - 1) / slabSize;

        // A slab is width / length times as stiff as a part. In this unit all variables are alike.
        stretchUnit = (float)Math.Sqrt(span / slabCount / Circles.Width);
        for (int first = 0; first < count; first += slabSize)
        {
            int end = Math.Min(first + slabSize, count);
            double from = x[first], inverse = 1 / Math.Max(x[Math.Min(end, count - 1)] - from, 1);
            for (int i = first; i < end; i++)
                shares[i] = float.MinNative(float.MaxNative((float)((x[i] - from) * inverse), 0), 1);
        }
        for (int i = count; i < parts; i++)
        {
            shares[i] = restGrowths[i] = 0;
            startGaps[i] = endGaps[i] = bottomGaps[i] = topGaps[i] = SoftPairs.Far;
        }

        // Parts drift past an obstacle by all the stretches before it, which no single variable shows.
        hasFarObstacle = false;
        for (int i = count; i < Circles.Total - Circles.Riders && slabCount > 1; i++)
            hasFarObstacle |= x[i] + Circles.Radius[i] > x[slabSize];
        Size = RadiiStart;
        variables.First(Size + parts).Clear();
        ListPairs();
    }

    /// <summary>
    /// Lets the radii vary, each tied by a spring to a rest radius. Call it with nothing uncommitted.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void FreeRadii(double stiffness, Buffer<double> restRadii)
    {
        (RadiusStiffness, Size) = ((float)stiffness, RadiiStart + parts);
        for (int i = 0; i < Circles.Count; i++)
            restGrowths[i] = (float)(restRadii[i] - Circles.Radius[i]);
    }

    [MethodImpl(Compile.Hot)]
    public void Move(float step, Buffer<float> direction)
    {
        Buffer<float> values = variables;
        Vector<float> factor = new(step), largest = Vector<float>.Zero;
        for (int i = 0, size = Size; i < size; i += Lanes)
        {
            Vector<float> value = Simd.MultiplyAdd(factor, direction.Load(i), values.Load(i));
            values.Store(i, value);
            largest = Vector.MaxNative(largest, Vector.Abs(value));
        }
        float travel = Simd.Largest(largest);
        if (hasFarObstacle)
            travel = Math.Max(travel, Math.Abs(Displace()));
        if (travel > safeTravel)
        {
            Commit();
            ListPairs();
        }
    }

    /// <summary>Moves the circles to where the variables put them. To go on afterwards, start again.</summary>
    [MethodImpl(Compile.Hot)]
    public void Commit()
    {
        float stretch = Displace();
        Buffer<double> x = Circles.X, y = Circles.Y;
        for (int i = 0; i < Circles.Count; i++)
        {
            x[i] += soft.Shifts[2 * i];
            y[i] += soft.Shifts[2 * i + 1];
        }
        for (int i = 0; i < Circles.Count && RadiusStiffness > 0; i++)
        {
            Circles.Radius[i] += variables[RadiiStart + i];
            restGrowths[i] -= variables[RadiiStart + i];
        }
        for (int i = Circles.Total - Circles.Riders; i < Circles.Total; i++)
            x[i] += stretch;
        Circles.Length += stretch;
        variables.First(Size).Clear();
    }

    /// <summary>Sets <see cref="Value"/> and the gradient.</summary>
    [MethodImpl(Compile.Hot)]
    public void Evaluate(Buffer<float> gradient)
    {
        float stretch = Displace();
        float squares;
        if (RadiusStiffness > 0)
        {
            variables.From(RadiiStart).CopyTo(soft.Growths, parts);
            soft.Growths[Ground] = soft.Growths[Piston] = 0;
            squares = soft.Evaluate<VaryingRadii>() + AddWalls<VaryingRadii>(gradient, stretch);
        }
        else
        {
            squares = soft.Evaluate<FixedRadii>() + AddWalls<FixedRadii>(gradient, stretch);
        }
        Value = squares / 2 + Load * (Circles.Length + stretch - lengthAtStart);
        IsBroken |= !double.IsFinite(Value);
        meter.Charge(soft.Count + Size + OverheadWork);
    }

    /// <summary>Turns the variables into each node's shift, and returns the piston's.</summary>
    [MethodImpl(Compile.Hot)]
    private float Displace()
    {
        Buffer<float> x = variables, y = variables.From(parts), share = shares, points = soft.Shifts;
        float carried = 0;
        for (int slab = 0, i = 0; slab < slabCount; slab++)
        {
            float stretch = stretchUnit * Stretches[slab];
            Vector<float> own = new(stretch), earlier = new(carried);
            for (int end = Math.Min(i + slabSize, parts); i < end; i += Lanes)
                Simd.StorePoints(points, i, x.Load(i) + Simd.MultiplyAdd(own, share.Load(i), earlier), y.Load(i));
            carried += stretch;
        }
        points.As<Vector2>()[Ground] = Vector2.Zero;
        points.As<Vector2>()[Piston] = new Vector2(carried, 0);
        return carried;
    }

    /// <summary>
    /// Adds walls and springs to the pairs' forces, from the piston backwards. Returns twice their energy.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private float AddWalls<TRadii>(Buffer<float> gradient, float stretch)
        where TRadii : struct
    {
        bool varying = typeof(TRadii) == typeof(VaryingRadii);
        Vector<float> squares = Vector<float>.Zero, piston = new(stretch), stiffness = new(RadiusStiffness);
        Vector<float> onPiston = Vector<float>.Zero;
        Buffer<float> stretchGradient = gradient.From(2 * parts);
        stretchGradient.Store(Simd.Padded<float>(slabCount) - Lanes, Vector<float>.Zero);
        float later = 0;
        for (int slab = slabCount - 1; slab >= 0; slab--)
        {
            Vector<float> whole = Vector<float>.Zero, shared = Vector<float>.Zero;
            for (int i = slab * slabSize, last = Math.Min(i + slabSize, parts); i < last; i += Lanes)
            {
                Simd.LoadPoints(soft.Shifts, i, out Vector<float> x, out Vector<float> y);
                Simd.LoadPoints(soft.Forces, i, out Vector<float> forceX, out Vector<float> forceY);
                Vector<float> growth = varying ? soft.Growths.Load(i) : Vector<float>.Zero;
                Vector<float> start = Simd.Positive(growth - x - startGaps.Load(i));
                Vector<float> end = Simd.Positive(growth + x - piston - endGaps.Load(i));
                Vector<float> bottom = Simd.Positive(growth - y - bottomGaps.Load(i));
                Vector<float> top = Simd.Positive(growth + y - topGaps.Load(i));
                Vector<float> along = end - start - forceX;
                gradient.Store(i, along);
                gradient.Store(parts + i, top - bottom - forceY);
                squares += Simd.MultiplyAdd(start, start, end * end) + Simd.MultiplyAdd(bottom, bottom, top * top);
                onPiston += end;
                whole += along;
                shared = Simd.MultiplyAdd(along, shares.Load(i), shared);
                if (varying)
                {
                    Vector<float> extension = growth - restGrowths.Load(i), spring = stiffness * extension;
                    gradient.Store(RadiiStart + i, soft.Squeezes.Load(i) + start + end + bottom + top + spring);
                    squares = Simd.MultiplyAdd(spring, extension, squares);
                }
            }
            stretchGradient[slab] = later + Vector.Sum(shared);
            later += Vector.Sum(whole);
        }
        float imbalance = (float)Load - Vector.Sum(onPiston) - soft.Forces[2 * Piston];
        for (int slab = 0; slab < slabCount; slab++)
            stretchGradient[slab] = stretchUnit * (stretchGradient[slab] + imbalance);
        return Vector.Sum(squares);
    }

    [MethodImpl(Compile.Hot)]
    private void ListPairs()
    {
        IsBroken = IsBroken || !pairs.TryBuild(Circles, Skin);

        // A pair that slips through this loose bound only overlaps for a few steps, as soft circles may.
        safeTravel = (float)(pairs.Skin / 2);
        int count = Circles.Count, listed = IsBroken ? 0 : pairs.Count;
        soft.Read(Circles, pairs, listed, Ground);
        for (int i = 0; i < count; i++)
        {
            startGaps[i] = (float)Wall.Clearance(Circles, i, Wall.Start);
            endGaps[i] = (float)Wall.Clearance(Circles, i, Wall.End);
            bottomGaps[i] = (float)Wall.Clearance(Circles, i, Wall.Bottom);
            topGaps[i] = (float)Wall.Clearance(Circles, i, Wall.Top);
        }
        meter.Charge(ListingWork * (listed + count));
    }
}

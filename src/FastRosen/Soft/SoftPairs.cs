using FastRosen.Algebra;
using FastRosen.Geometry;

namespace FastRosen.Soft;

/// <summary>
/// The forces between soft circles, in single precision. Circles are nodes that have shifted, and perhaps grown, since
/// the pairs were listed. All that is fixed is one node, and all that rides with the end wall is the next.
/// </summary>
internal sealed class SoftPairs(Arena arena, int nodes, int capacity)
{
    /// <summary>A distance that no displacement covers, for the lanes that pad the arrays.</summary>
    public const float Far = 1e6f;

    private readonly Buffer<int> firstNodes = arena.Take<int>(capacity), secondNodes = arena.Take<int>(capacity);
    private readonly Buffer<float> offsetsX = arena.Take<float>(capacity), offsetsY = arena.Take<float>(capacity);
    private readonly Buffer<float> reaches = arena.Take<float>(capacity), pairScalars = arena.Take<float>(capacity);
    private readonly Buffer<float> pairPoints = arena.Take<float>(2 * capacity);
    private int nodeCount;

    /// <summary>In: an (x, y) for each node.</summary>
    public Buffer<float> Shifts { get; } = arena.Take<float>(2 * nodes);

    /// <summary>In, if the radii vary: the change of each.</summary>
    public Buffer<float> Growths { get; } = arena.Take<float>(nodes);

    /// <summary>Out: an (x, y) for each node.</summary>
    public Buffer<float> Forces { get; } = arena.Take<float>(2 * nodes);

    /// <summary>Out, if the radii vary: the sum of each node's overlaps.</summary>
    public Buffer<float> Squeezes { get; } = arena.Take<float>(nodes);

    /// <summary>The number of pairs, in whole vectors.</summary>
    public int Count { get; private set; }

    /// <summary>Takes the first so many pairs of a list, with their offsets worked out in double precision.</summary>
    [MethodImpl(Compile.Hot)]
    public void Read(Circles circles, PairList pairs, int count, int ground)
    {
        Buffer<double> x = circles.X, y = circles.Y, radius = circles.Radius;
        int parts = circles.Count, firstRider = circles.Total - circles.Riders, piston = ground + 1;
        for (int k = 0; k < count; k++)
        {
            int i = pairs.First[k], j = pairs.Second[k];
            (firstNodes[k], secondNodes[k]) = (i, j < parts ? j : j < firstRider ? ground : piston);
            (offsetsX[k], offsetsY[k]) = ((float)(x[i] - x[j]), (float)(y[i] - y[j]));
            reaches[k] = (float)(radius[i] + radius[j]);
        }
        (Count, nodeCount) = (Simd.Padded<float>(count), piston + 1);
        for (int k = count; k < Count; k++)
            (firstNodes[k], secondNodes[k], offsetsX[k], offsetsY[k], reaches[k]) = (ground, piston, Far, 0, 0);
    }

    /// <summary>Gathers, computes a vector of pairs at a time, and scatters. Returns Σ overlap².</summary>
    [MethodImpl(Compile.Hot)]
    public float Evaluate<TRadii>()
        where TRadii : struct
    {
        bool varying = typeof(TRadii) == typeof(VaryingRadii);
        Buffer<int> first = firstNodes, second = secondNodes;
        Buffer<Vector2> shift = Shifts.As<Vector2>(), force = Forces.As<Vector2>(), perPair = pairPoints.As<Vector2>();
        Buffer<float> points = pairPoints, scalars = pairScalars, growth = Growths, squeeze = Squeezes;
        int count = Count;
        force.First(nodeCount).Clear();
        if (varying)
            squeeze.First(nodeCount).Clear();
        for (int k = 0; k < count; k++)
        {
            int i = first[k], j = second[k];
            perPair[k] = shift[i] - shift[j];
            if (varying)
                scalars[k] = growth[i] + growth[j];
        }

        Buffer<float> offsetX = offsetsX, offsetY = offsetsY, reach = reaches;
        Vector<float> squares = Vector<float>.Zero, tiny = new(1e-12f);
        for (int k = 0; k < count; k += Vector<float>.Count)
        {
            Simd.LoadPoints(points, k, out Vector<float> dx, out Vector<float> dy);
            dx += offsetX.Load(k);
            dy += offsetY.Load(k);
            Vector<float> distance = Vector.SquareRoot(Simd.MultiplyAdd(dx, dx, Simd.MultiplyAdd(dy, dy, tiny)));
            Vector<float> touching = varying ? reach.Load(k) + scalars.Load(k) : reach.Load(k);
            Vector<float> overlap = Simd.Positive(touching - distance), push = overlap / distance;
            squares = Simd.MultiplyAdd(overlap, overlap, squares);
            Simd.StorePoints(points, k, push * dx, push * dy);
            if (varying)
                scalars.Store(k, overlap);
        }

        for (int k = 0; k < count; k++)
        {
            int i = first[k], j = second[k];
            Vector2 push = perPair[k];
            force[i] += push;
            force[j] -= push;
            if (varying)
            {
                squeeze[i] += scalars[k];
                squeeze[j] += scalars[k];
            }
        }
        return Vector.Sum(squares);
    }
}

/// <summary>A type argument that makes the compiler emit a kernel without the radii.</summary>
internal struct FixedRadii;

/// <summary>A type argument that makes it emit the same kernel with them.</summary>
internal struct VaryingRadii;

using FastRosen.Algebra;

namespace FastRosen.Soft;

/// <summary>Ties each variable radius to the target of its rank, and holds the set of sizes against pressure.</summary>
/// <remarks>
/// Pressure would shrink every radius. What prevents it is a constraint and not a controller: circles of neighbouring
/// rank form groups of four, drawn afresh at each ranking, and the radii of a group keep their sum. A group of two
/// would be the pairwise jump of the literature.
/// </remarks>
internal sealed class RadiusSprings<TLanes>(Arena arena, Tiles<TLanes> tiles)
    where TLanes : struct, ILanes<TLanes, float>
{
    private const int GroupSize = 4;

    /// <summary>Radii seldom stray beyond the targets by more than this factor.</summary>
    private const float Overshoot = 1.15f;

    private readonly Buffer<float> rest = arena.Take<float>(tiles.Capacity * TLanes.Count);
    private readonly Buffer<float> excess = arena.Take<float>(tiles.Capacity * TLanes.Count);
    private readonly Ranking<TLanes> ranking = new(arena, tiles.Capacity * TLanes.Count);
    private float stiffness;
    private int firstGroupSize;

    /// <summary>Ranks the radii, draws the groups and restores their sums.</summary>
    [MethodImpl(Compile.Hot)]
    public void Tie(in Springs springs, RandomStream random)
    {
        int count = tiles.Layout.Count;
        (stiffness, firstGroupSize) = (springs.Stiffness, Math.Min(count, 1 + random.Below(GroupSize)));
        ranking.Sort(tiles.Radius, count, springs.Targets[0] / Overshoot, springs.Targets[count - 1] * Overshoot);
        TLanes.Of(Tiles<TLanes>.Absent).Store(rest, tiles.PartNodes - TLanes.Count);
        for (int rank = 0; rank < count; rank++)
            rest[ranking.ByRank[rank]] = springs.Targets[rank];
        for (int node = 0; node < count; node += TLanes.Count)
            (TLanes.Load(tiles.Radius, node) - TLanes.Load(rest, node)).Store(excess, node);
        Balance(excess);
        for (int node = 0; node < count; node += TLanes.Count)
        {
            TLanes target = TLanes.Load(rest, node), own = TLanes.Load(excess, node);
            TLanes shared = TLanes.Load(tiles.Radius, node) - target - own;
            TLanes kept = TLanes.Of(1 - springs.Restoring) * own + TLanes.Of(1 - springs.Reset) * shared;
            (target + TLanes.Max(kept, TLanes.Of(-0.5f) * TLanes.Abs(target))).Store(tiles.Radius, node);
        }
    }

    /// <summary>Adds the springs to the radii's gradient.</summary>
    [MethodImpl(Compile.Hot)]
    public void Pull(Buffer<float> gradient)
    {
        Buffer<float> radius = tiles.Radius, target = rest;
        TLanes factor = TLanes.Of(stiffness);
        for (int node = 0, end = tiles.PartNodes; node < end; node += TLanes.Count)
        {
            TLanes extension = TLanes.Load(radius, node) - TLanes.Load(target, node);
            TLanes.MultiplyAdd(factor, extension, TLanes.Load(gradient, node)).Store(gradient, node);
        }
    }

    /// <summary>Projects values, one for each radius, so that they sum to zero in each group.</summary>
    [MethodImpl(Compile.Hot)]
    public void Balance(Buffer<float> values)
    {
        Buffer<int> nodes = ranking.ByRank;
        int rank = firstGroupSize, count = tiles.Layout.Count;
        BalanceShort(values, 0, rank);
        for (; rank + GroupSize <= count; rank += GroupSize)
        {
            Buffer<int> group = nodes.From(rank);
            ref float a = ref values[group[0]], b = ref values[group[1]];
            ref float c = ref values[group[2]], d = ref values[group[3]];
            float mean = (a + b + (c + d)) / GroupSize;
            (a, b, c, d) = (a - mean, b - mean, c - mean, d - mean);
        }
        BalanceShort(values, rank, count);
    }

    [MethodImpl(Compile.Inline)]
    private void BalanceShort(Buffer<float> values, int first, int end)
    {
        float sum = 0;
        for (int rank = first; rank < end; rank++)
            sum += values[ranking.ByRank[rank]];
        for (int rank = first; rank < end; rank++)
            values[ranking.ByRank[rank]] -= sum / (end - first);
    }
}

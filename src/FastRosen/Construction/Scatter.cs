using FastRosen.Geometry;

namespace FastRosen.Construction;

/// <summary>Makes a loose, feasible layout in which the sizes are well mixed.</summary>
internal sealed class Scatter(Arena arena, int capacity, Frontier frontier, RandomStream random)
{
    private const int LanesTried = 6;

    private readonly Ordering order = new(arena, capacity);

    [MethodImpl(Compile.Hot)]
    public void Run(Circles job, Circles layout)
    {
        for (int part = 0; part < job.Count; part++)
            order.Keys[part] = random.Next();
        order.Sort(job.Count);
        layout.CopyFrom(job, order);
        frontier.Reset(layout);
        double lane = random.Next();
        for (int part = 0; part < job.Count; part++)
            frontier.Drop(layout, part, LanesTried, ref lane);
        layout.Length = layout.Extent();
    }
}

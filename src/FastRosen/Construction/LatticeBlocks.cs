using FastRosen.Geometry;

namespace FastRosen.Construction;

/// <summary>Feasible layouts for a job whose sizes repeat.</summary>
internal sealed class LatticeBlocks(Arena arena, int capacity, Frontier frontier, Greedy greedy)
{
    private readonly Heap<Lattice> lattices = new(arena, capacity + 4);

    /// <summary>
    /// Lays the parts of the largest sizes out in lattices, one block after another, and puts the rest in greedily, so
    /// that they fill the holes.
    /// </summary>
    /// <param name="job">The parts and the obstacles.</param>
    /// <param name="sizes">The parts by size.</param>
    /// <param name="blocks">How many sizes get a lattice.</param>
    /// <param name="choice">The rank, by length, of the first block's lattice. The others take their shortest.</param>
    /// <param name="layout">Receives the layout.</param>
    /// <param name="deadline">Hurries the greedy part.</param>
    /// <returns>False if there are not that many lattices.</returns>
    [MethodImpl(Compile.Hot)]
    public bool TryLay(Circles job, Sizes sizes, int blocks, int choice, Circles layout, in Deadline deadline)
    {
        layout.CopyFrom(job);
        frontier.Reset(layout);
        for (int size = sizes.Count - 1; size >= sizes.Count - blocks; size--, choice = 0)
        {
            int first = sizes.FirstRank(size), count = sizes.FirstRank(size + 1) - first;
            Lattice.Enumerate(job.Radius[sizes.Order[first]], count, job.Width, lattices);
            if (choice >= lattices.Count)
                return false;
            Lattice lattice = lattices.Pop();
            for (int skipped = 0; skipped < choice; skipped++)
                lattice = lattices.Pop();
            for (int index = 0; index < count; index++)
            {
                int part = sizes.Order[first + index];
                double radius = layout.Radius[part], y = layout.ClampAcross(lattice.Across(index), radius);
                layout.Set(part, frontier.Stop(layout, 0, y, radius), y, radius);
                frontier.Add(layout, part);
            }
        }
        greedy.Place(layout, deadline);
        layout.Length = layout.Extent();
        return true;
    }
}

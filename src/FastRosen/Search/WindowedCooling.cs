using FastRosen.Geometry;

namespace FastRosen.Search;

/// <summary>
/// Cools a long layout in windows, which fit in cache and keep all threads busy: first every other window, and then
/// those between, each against the frozen parts on either side.
/// </summary>
internal sealed class WindowedCooling
{
    /// <summary>Longer windows have fewer seams; these still fit a core's second-level cache.</summary>
    public const int MostParts = 2500;

    /// <summary>A window, its overlap with its neighbours, and the frozen parts around it.</summary>
    public const int WindowCapacity = 3 * MostParts;

    private readonly ThreadTeam team;
    private readonly Worker[] workers;
    private readonly Circles[] pieces;
    private readonly Window[] windows;
    private readonly Walls[] walls;
    private readonly Action<int> cool;
    private Budget batchBudget;
    private double entry;

    public WindowedCooling(Arena arena, int capacity, ThreadTeam team, Worker[] workers)
    {
        (this.team, this.workers) = (team, workers);
        pieces = new Circles[workers.Length];
        for (int k = 0; k < pieces.Length; k++)
            pieces[k] = new Circles(arena, Math.Min(capacity, WindowCapacity));
        (windows, walls) = (new Window[workers.Length], new Walls[workers.Length]);
        cool = index => workers[index].Cool(pieces[index], entry, batchBudget.On(workers[index].Meter));
    }

    /// <summary>Cools a soft layout that has no obstacles, from a point of the schedule on.</summary>
    public void Run(Problem problem, Circles layout, double from, in Budget budget)
    {
        entry = from;
        workers[0].SortInto(layout, layout);

        // About three columns of the first windows are cooled again, since they were shaped by unfinished neighbours.
        int count = layout.Count, overlap = (int)(6 * count / layout.Length);
        int threads = Math.Clamp(count / MostParts, 1, team.Size);
        int batches = (count + 2 * threads * MostParts - 1) / (2 * threads * MostParts), pairs = batches * threads;
        bool isLong = count > SearchState.MostToBreed && count / (2 * pairs) > 3 * overlap;
        if (!isLong || !problem.Parts.Has(SearchParts.Windows))
        {
            workers[0].Cool(layout, from, budget);
            return;
        }
        for (int batch = 0; batch < 2 * batches && !budget.Deadline.HasPassed; batch++)
        {
            int parity = batch / batches, extra = parity * overlap, taken = 0;
            for (int pair = batch % batches * threads, last = pair + threads; pair < last; pair++)
            {
                long index = 2 * pair + parity;
                windows[taken] = new Window(
                    (int)(index * count / (2 * pairs)) - extra,
                    Math.Min(count, (int)((index + 1) * count / (2 * pairs)) + extra));
                taken += windows[taken].TryExtract(layout, pieces[taken], out walls[taken]) ? 1 : 0;
            }
            batchBudget = budget.ShareOfRest(1.0 / (2 * batches - batch));
            if (taken > 0)
                team.Run(cool, taken);

            // From the end, so that each window's shift leaves the earlier ones where they were extracted.
            while (--taken >= 0)
                windows[taken].Insert(pieces[taken], layout, walls[taken]);
            workers[0].SortInto(layout, layout);
        }
    }
}

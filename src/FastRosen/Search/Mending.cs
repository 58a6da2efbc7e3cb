using FastRosen.Geometry;
using FastRosen.Soft;

namespace FastRosen.Search;

/// <summary>
/// Searches one stretch of a long, soft layout as a small job of its own, and leaves the rest as it is. All threads
/// work on the same stretch, and the shortest result is put back.
/// </summary>
internal sealed class Mending
{
    /// <summary>The most parts in a stretch.</summary>
    private const int MostParts = 1500;

    /// <summary>A stretch has room for at least so many parts to rearrange.</summary>
    private const int LeastParts = 24;

    /// <summary>How far a stretch reaches beyond its fault, in radii of the largest part.</summary>
    private const double Margin = 1.4;

    private readonly SearchState search;
    private readonly Circles piece;
    private readonly Ordering along;
    private readonly Action<int> improve;
    private Budget budget;

    public Mending(Arena arena, int capacity, SearchState search)
    {
        (this.search, improve) = (search, Improve);
        capacity = Math.Min(capacity, SearchState.MostToBreed);
        (piece, along) = (new Circles(arena, capacity), new Ordering(arena, capacity));
    }

    /// <summary>The parts of a layout, which is in order along the strip, around a fault between two places.</summary>
    public Window Around(Circles layout, double from, double to)
    {
        double margin = Margin * search.Problem.Sizes.Largest;
        int first = layout.FirstBeyond(from - margin), end = layout.FirstBeyond(to + margin);
        return end - first >= LeastParts
            ? new Window(first, end)
            : Window.Around((first + end) / 2, LeastParts, layout.Count);
    }

    /// <summary>Rearranges a window, whose parts may overlap obstacles, and moves all later parts to suit.</summary>
    /// <param name="layout">In order along the strip.</param>
    /// <param name="window">A long one is mended in several stretches.</param>
    /// <param name="allowed">The budget.</param>
    /// <param name="mostGrowth">A stretch stays as it is if the layout would grow by more.</param>
    public void Mend(Circles layout, Window window, in Budget allowed, double mostGrowth = double.PositiveInfinity)
    {
        int stretches = (window.Count + MostParts - 1) / MostParts, parts = (window.Count + stretches - 1) / stretches;
        for (int first = window.First; first < window.End && !allowed.Deadline.HasPassed; first += parts, stretches--)
        {
            budget = allowed.ShareOfRest(1.0 / stretches);
            MendStretch(layout, new Window(first, Math.Min(first + parts, window.End)), mostGrowth);
        }
    }

    private void MendStretch(Circles layout, Window window, double mostGrowth)
    {
        search.Lead.Meter.Charge(4 * layout.Total);
        if (!window.TryExtract(layout, piece, out Walls walls))
            return;
        search.Team.Run(improve, search.Workers.Length);
        Population best = search.Lead.Island.Population;
        foreach (Worker worker in search.Workers)
            best = worker.Island.Population.Length(0) < best.Length(0) ? worker.Island.Population : best;
        if (!(best.Length(0) < piece.Length + mostGrowth))
            return;
        best.CopyTo(0, search.Lead.Spare);
        along.SortBy(search.Lead.Spare.X, window.Count);
        piece.CopyFrom(search.Lead.Spare, along);
        window.Insert(piece, layout, walls);
    }

    private void Improve(int index)
    {
        Worker worker = search.Workers[index];
        Budget own = budget.On(worker.Meter);
        Island island = worker.Island;
        Circles trial = worker.Spare;
        island.Begin(piece, search.Problem.Parts);

        // A small obstacle is best given room where it lies, and a large one by moving parts past it.
        trial.CopyFrom(piece);
        island.Adopt(trial, own.Deadline);
        trial.CopyFrom(piece);
        worker.Local.Frontier.PushPastObstacles(trial);
        worker.Engine.Press(trial, SoftEngine.FirstPressure / 3, 0.05, 1000, own.Deadline);
        island.Adopt(trial, own.Deadline);
        island.Evolve(trial, own.Share(1));
    }
}

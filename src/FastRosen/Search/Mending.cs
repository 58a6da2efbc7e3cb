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
    private const double Margin = 1.5;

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
    /// <returns>False if the window with all that lies around it is too large, or time is up.</returns>
    public bool TryMend(Circles layout, Window window, in Budget allowed)
    {
        int stretches = (window.Count + MostParts - 1) / MostParts, parts = (window.Count + stretches - 1) / stretches;
        for (int first = window.First; first < window.End; first += parts, stretches--)
        {
            var stretch = new Window(first, Math.Min(first + parts, window.End));
            if (!TryMendStretch(layout, stretch, allowed.Share((1 - allowed.Progress) / stretches)))
                return false;
        }
        return true;
    }

    private bool TryMendStretch(Circles layout, Window window, in Budget allowed)
    {
        if (allowed.Deadline.HasPassed || !window.TryExtract(layout, piece))
            return false;
        budget = allowed;
        search.Team.Run(improve, search.Workers.Length);
        Population best = search.Lead.Island.Population;
        foreach (Worker worker in search.Workers)
            best = worker.Island.Population.Length(0) < best.Length(0) ? worker.Island.Population : best;
        if (best.Count == 0)
            return false;
        Circles result = search.Workers[^1].Spare;
        best.CopyTo(0, result);
        along.SortBy(result.X, result.Count);
        piece.CopyFrom(result, along);
        window.Insert(piece, layout, layout.Length);
        return true;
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

using FastRosen.Construction;
using FastRosen.Geometry;
using FastRosen.Local;

namespace FastRosen.Packing;

/// <summary>
/// Readies a caller's layout for the local solver: places new parts, frees buried ones, closes voids.
/// </summary>
internal sealed class Compaction(LocalSolver local, Greedy greedy)
{
    /// <summary>Below this density the solvers, which move a circle less than a radius a step, would crawl.</summary>
    private const double Sparse = 0.2;

    /// <summary>A jammed layout has nearly two pairs in contact for each part; a loose one, one at most.</summary>
    private const double JammedPairsPerPart = 1.25;

    /// <summary>Compacts the solver's circles, of which those with NaN for x have no place yet.</summary>
    public void Run(Accuracy accuracy, bool isFeasible, bool rosenAlone, in Deadline deadline)
    {
        Circles circles = local.Circles;
        if (!isFeasible)
            greedy.LiftBuried(circles);
        greedy.Place(circles, deadline);
        local.Begin(accuracy);
        if (circles.Area() < Sparse * circles.Width * circles.Length)
        {
            local.Frontier.SlideTogether(circles);
            if (circles.Length < local.Best.Length)
                local.Best.Set(circles);
            circles.CopyFrom(local.Best.Circles);
        }
        if (rosenAlone)
            local.SolveByRosen(deadline);
        else
            local.Solve(isLoose: !IsJammed(circles), deadline);
    }

    /// <summary>Counts the pairs that touch, to within what a drawing's rounding leaves.</summary>
    private bool IsJammed(Circles circles) =>
        local.Pairs.TryBuild(circles, 1e-3) && local.Pairs.Count >= JammedPairsPerPart * circles.Count;
}

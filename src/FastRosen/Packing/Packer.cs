using FastRosen.Algebra;
using FastRosen.Geometry;
using FastRosen.Local;
using FastRosen.Search;

namespace FastRosen.Packing;

/// <summary>Packs a job within its budget: the search for all but the fillers, which join each improvement.</summary>
internal sealed class Packer : IImprovementListener, IDisposable
{
    /// <summary>About what it takes to put a filler in, or to make ready for one among the other parts.</summary>
    private const double FillingSeconds = 5e-6;

    private readonly SearchState search;
    private readonly Schedule schedule;
    private readonly Fillers fillers;
    private readonly Ordering bySize;
    private Deadline deadline;

    public Packer(Arena arena, int capacity, int threads, LocalSolver local, Backend backend)
    {
        search = new SearchState(arena, capacity, threads, local, backend);
        schedule = new Schedule(arena, capacity, search);
        fillers = new Fillers(arena, capacity, local);
        (bySize, Best) = (new Ordering(arena, capacity), new Solution(arena, capacity));
    }

    public Solution Best { get; }

    public Problem Problem => search.Problem;

    public long Steps => schedule.Steps;

    public Reporter Reporter { get; } = new();

    /// <summary>All the parts in the caller's order, and the obstacles.</summary>
    public Circles Job => fillers.Job;

    /// <summary>Takes a checked job, and returns the units that it is packed in.</summary>
    public Units Load(Strip strip, ReadOnlySpan<double> radii)
    {
        radii.CopyTo(bySize.Keys.First(radii.Length));
        bySize.Sort(radii.Length);
        double threshold = Fillers.Threshold(bySize.Keys.First(radii.Length), strip.Gap / 2);
        var units = new Units(strip, radii, [], threshold);
        units.Load(strip, radii, [], [], fillers.Job);
        fillers.Split(radii, threshold, Problem.Job);
        Problem.Survey(units.Accuracy);
        return units;
    }

    /// <param name="work">For each thread.</param>
    /// <param name="seed">Selects the random choices.</param>
    /// <param name="until">Ends the search, whatever work is left.</param>
    /// <returns>The deadline that the local solves had.</returns>
    public Deadline Run(Allowance work, long seed, in Deadline until)
    {
        deadline = until;
        Best.Clear();
        bool hasFillers = Job.Count > Problem.Job.Count;
        double filling = hasFillers ? Math.Min(FillingSeconds * Job.Count, until.SecondsLeft / 2) : 0;
        LocalSolver local = search.Lead.Local;
        Deadline limited = until.Within(local.Meter, work.Limit);
        schedule.Run(work.Search, seed, limited.Earlier(filling), this);
        if (hasFillers && search.Best.IsMinimum && !Best.IsMinimum)
        {
            local.Circles.CopyFrom(Best.Circles);
            local.Begin(Problem.Accuracy);
            local.Solve(isLoose: false, limited);
            Offer(local.Best);
        }
        return search.Best.IsMinimum ? limited : limited.Earlier(filling);
    }

    void IImprovementListener.Improved(Solution solution) => Offer(fillers.Join(solution, Problem.Accuracy, deadline));

    public void Dispose() => search.Dispose();

    private void Offer(Solution solution)
    {
        if (Best.TryImprove(solution))
            Reporter.Improved(Best.Length);
    }
}

using FastRosen.Geometry;
using FastRosen.Search;

namespace FastRosen.Packing;

/// <summary>The search from end to end: constructions, and then a population or, for a long job, drafts.</summary>
internal sealed class Schedule
{
    private const double LatticeShare = 0.1;

    /// <summary>Where in the cooling schedule a finished layout is warmed again, with time that is left over.</summary>
    private const double Rewarming = 0.7;

    /// <summary>With more parts, on a strip this many widths long, a melt no longer flows past obstacles.</summary>
    private const int MostPartsAroundObstacles = 300, LongestAroundObstacles = 2;

    /// <summary>The share of the budget for each obstacle, and the most for all.</summary>
    private const double ObstacleShare = 0.1, MostForObstacles = 0.5;

    private readonly SearchState search;
    private readonly Evolution evolution;
    private readonly WindowedCooling windows;
    private readonly Draft draft;

    public Schedule(Arena arena, int capacity, SearchState search)
    {
        (this.search, evolution) = (search, new Evolution(search));
        windows = new WindowedCooling(arena, capacity, search.Team, search.Workers);
        draft = new Draft(arena, capacity, search, new Mending(arena, capacity, search));
    }

    private Problem Problem => search.Problem;

    private Worker Lead => search.Lead;

    private bool Breeds => Problem.Job.Total <= SearchState.MostToBreed
        && (!Problem.Job.HasObstacles || Problem.Job.Count <= MostPartsAroundObstacles
            || search.Best.Length < LongestAroundObstacles * Problem.Job.Width);

    /// <summary>Searches the surveyed problem, and leaves the result in the search's state.</summary>
    /// <param name="work">For each thread; infinite to use all the time.</param>
    /// <param name="seed">Selects the random choices.</param>
    /// <param name="deadline">Ends the search, whatever work is left.</param>
    /// <param name="listener">Hears of improvements.</param>
    public void Run(double work, long seed, in Deadline deadline, IImprovementListener listener)
    {
        search.Begin(work, seed, deadline, listener);
        Lead.Layout.CopyFrom(Problem.Job);
        Lead.Greedy.Place(Lead.Layout, deadline);
        OfferConstruction();

        // Where it costs little, the result of no effort comes first, so that no search ends worse.
        if (search.CanSparePolish)
            search.PolishBest();
        if (work > 0)
        {
            if (Problem.HasLattices)
                TryLattices(search.Task(LatticeShare));
            if (Breeds)
                evolution.Run();
            else
                CoolDrafts();
        }
        search.PolishBest();
    }

    /// <summary>The best lattices for the largest size, each with ever more of the next sizes in blocks.</summary>
    private void TryLattices(in Budget budget)
    {
        const int MostBlocks = 6, MostChoices = 8;
        Sizes sizes = Problem.Sizes;
        for (int choice = 0; choice < MostChoices; choice++)
        {
            for (int blocks = 1; blocks <= Math.Min(sizes.Count, MostBlocks); blocks++)
            {
                // The first is tried however small the budget, since for equal parts it is hard to beat.
                bool isOver = (choice, blocks) == (0, 1) ? budget.Deadline.HasPassed : search.IsOver || budget.IsOver;
                if (isOver || !Lead.Lattices.TryLay(Problem.Job, sizes, blocks, choice, Lead.Layout, budget.Deadline))
                    return;
                OfferConstruction();
            }
        }
    }

    private void CoolDrafts()
    {
        draft.Begin(search.Best.Circles);
        if (search.Budget.ExpectedWork * search.Workers.Length < SearchState.LeastWorkPerPart * draft.Job.Count
            || draft.Job.Count == 0)
        {
            return;
        }
        double mending = Math.Min(MostForObstacles, ObstacleShare * draft.ObstaclesAhead);
        for (double share = search.FirstRung(1); !search.IsOver; share *= SearchState.Ladder)
        {
            Budget budget = search.Task(share);
            bool melts = share <= 1;
            if (!melts && budget.ExpectedWork < 0.1 * search.Budget.ExpectedWork)
                return;
            if (melts)
                Lead.Scatter(draft.Job, budget.Deadline);
            else
                Lead.Layout.CopyFrom(draft.Layout);
            windows.Run(Problem, Lead.Layout, melts ? 0 : Rewarming, budget.Share(1 - mending - budget.Progress));
            double length = Lead.Local.Compression.Settle(Lead.Layout, budget.Deadline);
            bool isPromising = length < Math.Min(draft.Length, draft.ToBeat(search.Best.Length));
            draft.Offer(Lead.Layout, length);
            if (isPromising && draft.TryComplete(Lead.Layout, budget.Share(1)))
            {
                Lead.Polish(Problem, budget.Deadline);
                search.Offer(Lead.Local.Best);
                if (share >= 1)
                    search.AdjustReserve();
            }
            if (!double.IsFinite(draft.Length))
                return;
        }
    }

    private void OfferConstruction()
    {
        Lead.Local.Circles.CopyFrom(Lead.Layout);
        Lead.Local.Begin(Problem.Accuracy);
        search.Offer(Lead.Local.Best);
    }
}

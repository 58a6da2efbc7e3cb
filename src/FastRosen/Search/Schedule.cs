using FastRosen.Geometry;

namespace FastRosen.Search;

/// <summary>The search from end to end: constructions, and then a population or, for a long job, windows.</summary>
internal sealed class Schedule(Arena arena, int capacity, SearchState search)
{
    private const double LatticeShare = 0.1;

    /// <summary>Where in the cooling schedule a finished layout is warmed again, with time that is left over.</summary>
    private const double Rewarming = 0.7;

    private readonly Evolution evolution = new(arena, Math.Min(capacity, SearchState.MostToBreed), search);
    private readonly WindowedCooling windows = new(arena, capacity, search.Team, search.Workers);

    private Problem Problem => search.Problem;

    private Worker Lead => search.Lead;

    private bool Breeds => Problem.Job.Total <= SearchState.MostToBreed;

    /// <summary>Searches the surveyed problem, and leaves the result in the search.</summary>
    /// <param name="work">For each thread; infinite to use all the time.</param>
    /// <param name="seed">Selects the random choices.</param>
    /// <param name="deadline">Ends the search, whatever work is left.</param>
    /// <param name="listener">Hears of improvements.</param>
    public void Run(double work, long seed, in Deadline deadline, IImprovementListener listener)
    {
        search.Begin(work, seed, deadline, listener);
        evolution.Population.Clear();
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
                CoolInWindows();
        }
        search.PolishBest();
    }

    /// <summary>The best lattices for the largest size, each with ever more of the next sizes in blocks.</summary>
    private void TryLattices(in Budget budget)
    {
        const int MostBlocks = 6, MostChoices = 8, WorkToSlide = 100, WorkToPlaceGreedily = 2000;
        Sizes sizes = Problem.Sizes;
        for (int choice = 0; choice < MostChoices; choice++)
        {
            for (int blocks = 1; blocks <= Math.Min(sizes.Count, MostBlocks); blocks++)
            {
                // The first is tried however small the budget, since for equal parts it is hard to beat.
                bool isOver = (choice, blocks) == (0, 1) ? budget.Deadline.HasPassed : search.IsOver || budget.IsOver;
                if (isOver || !Lead.Lattices.TryLay(Problem.Job, sizes, blocks, choice, Lead.Layout, budget.Deadline))
                    return;
                long workPerPart = blocks == sizes.Count ? WorkToSlide : WorkToPlaceGreedily;
                Lead.Meter.Charge(workPerPart * Problem.Job.Count);
                OfferConstruction();
            }
        }
    }

    private void CoolInWindows()
    {
        if (search.Budget.ExpectedWork * search.Workers.Length < SearchState.LeastWorkPerPart * Problem.Job.Count)
            return;

        // No melt is likely to beat the lattice of a single size.
        if (Problem.Sizes.Count == 1)
            search.PolishBest();
        for (double share = search.FirstRung(1); !search.IsOver; share *= SearchState.Ladder)
        {
            Budget budget = search.Task(share);
            bool melts = share <= 1;
            if (melts)
                Lead.Scatter(Problem, budget.Deadline);
            else
                Lead.Layout.CopyFrom(search.Best.Circles);
            windows.Run(Problem, Lead.Layout, melts ? 0 : Rewarming, budget.Share(1));
            Lead.Polish(Problem, budget.Deadline);
            search.Offer(Lead.Local.Best);
            if (share >= 1)
                search.AdjustReserve();
        }
    }

    private void OfferConstruction()
    {
        Lead.Local.Circles.CopyFrom(Lead.Layout);
        Lead.Local.Begin(Problem.Accuracy);
        if (Breeds)
            evolution.Population.Offer(Lead.Local.Best.Circles, 0);
        search.Offer(Lead.Local.Best);
    }
}

namespace FastRosen.Search;

/// <summary>
/// Founds a population by cooling layouts from a melt, then breeds from it while it narrows to its best member.
/// Threads work in generations and are merged in a fixed order, so the same work gives the same layout.
/// </summary>
internal sealed class Evolution
{
    /// <summary>
    /// A founder gets this × parts × √work: a larger budget buys both longer coolings and more of them.
    /// </summary>
    private const double FounderWork = 70;

    /// <summary>The share of the budget for founders, unless one founder needs nearly all.</summary>
    private const double Founding = 0.33, NearlyAll = 0.7;

    /// <summary>A child's work, as a share of a founder's.</summary>
    private const double ChildWork = 0.07;

    private readonly SearchState search;
    private readonly Action<int> found, breed;
    private Budget task;

    public Evolution(Arena arena, int capacity, SearchState search)
    {
        this.search = search;
        Population = new Population(arena, capacity);
        found = index => Make(search.Workers[index], isFounder: true);
        breed = index => Make(search.Workers[index], isFounder: false);
    }

    public Population Population { get; }

    public void Run()
    {
        int count = search.Problem.Job.Count;
        double work = search.Budget.ExpectedWork;
        if (work < SearchState.LeastWorkPerPart * count)
            return;
        double share = FounderWork * count / Math.Sqrt(work);
        int generations = (int)Math.Max(1, Math.Round(Founding / share));
        share = share >= NearlyAll ? 1 : generations > 1 ? Founding / generations : Math.Max(share, Founding);
        double constructed = search.Best.Length;
        for (double rung = search.FirstRung(share); rung < share && !search.IsOver; rung *= SearchState.Ladder)
            Generation(found, rung);

        // A construction that a short cooling has not beaten may well stay the best, and deserves children.
        if (search.Problem.HasLattices && search.Best.Length == constructed)
        {
            search.PolishBest();
            Population.Offer(search.Best.Circles, constructed);
            share = Math.Min(share, Founding);
        }
        for (int generation = 0; generation < generations && !search.IsOver; generation++)
            Generation(found, share);

        double began = search.Budget.Progress, breeders = Population.Count;
        while (!search.IsOver)
        {
            Population.Limit((int)Math.Ceiling(breeders * (1 - search.Budget.Progress) / (1 - began)));
            Generation(breed, ChildWork * share);
        }
    }

    private void Generation(Action<int> make, double share)
    {
        task = search.Task(share);
        search.Team.Run(make, search.Workers.Length);
        search.AdjustReserve();
        foreach (Worker worker in search.Workers)
        {
            Population.Offer(worker.Local.Best.Circles, worker.ParentLength);
            search.Offer(worker.Local.Best);
        }
    }

    private void Make(Worker worker, bool isFounder)
    {
        Budget budget = task.On(worker.Meter);
        if (isFounder)
            worker.Found(search.Problem, budget);
        else
            worker.Breed(search.Problem, Population, budget);
        worker.Polish(search.Problem, budget.Deadline);
    }
}

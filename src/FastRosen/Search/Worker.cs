using FastRosen.Algebra;
using FastRosen.Construction;
using FastRosen.Geometry;
using FastRosen.Local;
using FastRosen.Soft;

namespace FastRosen.Search;

/// <summary>One thread's tools, and the ways in which it makes a new layout with them.</summary>
internal sealed class Worker
{
    /// <summary>
    /// The size of job that the constants below were fitted at. Larger ones lean more on variable radii.
    /// </summary>
    private const double TypicalParts = 50;

    /// <summary>Beyond this many parts, single moves are too slow to help a founder.</summary>
    private const int MostPartsToMove = 400;

    /// <summary>
    /// The share of a founder's budget for variable radii. Here and below, few sizes lean more on moves.
    /// </summary>
    private const double CoolingShare = 0.55, FewSizesCoolingShare = 0.35;

    /// <summary>The chance that a child is spliced, and the share of its budget for finding the cut.</summary>
    private const double CrossoverChance = 0.85, CrossoverShare = 0.2;

    /// <summary>The chance that a child's radii are freed again, and about where in their schedule.</summary>
    private const double RewarmChance = 0.3, FewSizesRewarmChance = 0.1, RewarmFrom = 0.6;

    /// <summary>The temperatures at which moves begin from a scattered or from a cooled layout, and end.</summary>
    private const double Hot = 0.36, Warm = 0.1, FewSizesWarm = 0.25, Cold = 0.018;

    /// <summary>A step that factors the band costs about this much work for each part.</summary>
    private const int FactoringWork = 200;

    private readonly VariableRadii variableRadii;
    private readonly Annealing annealing;
    private readonly Crossover crossover;
    private readonly Scatter scatter;
    private readonly Ordering bySize;

    /// <param name="arena">The workspace's memory.</param>
    /// <param name="capacity">The most circles in any layout that it handles.</param>
    /// <param name="breedingCapacity">The most in a layout that it anneals or splices.</param>
    /// <param name="backend">For the local solver.</param>
    public Worker(Arena arena, int capacity, int breedingCapacity, Backend backend)
    {
        Local = new LocalSolver(arena, capacity, backend);
        Layout = new Circles(arena, capacity);
        Greedy = new Greedy(arena, capacity, Local.Frontier);
        Lattices = new LatticeBlocks(arena, capacity, Local.Frontier, Greedy);
        scatter = new Scatter(arena, capacity, Local.Frontier, Random);
        variableRadii = new VariableRadii(arena, capacity, Engine, Random);
        annealing = new Annealing(arena, breedingCapacity, Engine, Random);
        crossover = new Crossover(arena, breedingCapacity, Engine, Random);
        bySize = new Ordering(arena, capacity);
    }

    public LocalSolver Local { get; }

    public Greedy Greedy { get; }

    public LatticeBlocks Lattices { get; }

    public SoftEngine Engine => Local.Engine;

    public WorkMeter Meter => Local.Meter;

    public RandomStream Random { get; } = new();

    /// <summary>The layout in the making, with its parts in any order.</summary>
    public Circles Layout { get; }

    /// <summary>The length of the member that the layout was made from, or zero.</summary>
    public double ParentLength { get; private set; }

    /// <summary>The wall time of the last polish.</summary>
    public double PolishSeconds { get; private set; }

    /// <summary>Makes a layout from nothing.</summary>
    public void Found(Problem problem, in Budget budget)
    {
        ParentLength = 0;
        Scatter(problem, budget.Deadline);
        bool melts = problem.Uses(SearchParts.VariableRadii);
        bool moves = problem.Uses(SearchParts.Moves) && Layout.Count < MostPartsToMove;
        double share = problem.HasFewSizes ? FewSizesCoolingShare : CoolingShare;
        share = moves ? Math.Min(0.95, share * Math.Sqrt(Layout.Count / TypicalParts)) : 1;
        if (melts)
            variableRadii.Run(Layout, 0, budget.Share(share));
        Anneal(problem, melts ? WarmFor(problem) : Hot, budget.Share(1));
    }

    /// <summary>Makes a layout from members of the population.</summary>
    public void Breed(Problem problem, Population population, in Budget budget)
    {
        Circles mother = population[Random.Below(population.Count)];
        Circles father = population[Random.Below(population.Count)];
        Layout.CopyFrom(mother);
        ParentLength = mother.Length;
        int count = Layout.Count;
        if (problem.Uses(SearchParts.Crossover) && count > 2 && Random.Next() < CrossoverChance)
        {
            crossover.Run(mother, father, problem.Sizes.Order, Layout, budget.Share(CrossoverShare));
            ParentLength = Math.Max(mother.Length, father.Length);
        }
        double rewarmChance =
            problem.HasFewSizes ? FewSizesRewarmChance : Math.Min(0.8, RewarmChance * count / TypicalParts);
        if (problem.Uses(SearchParts.VariableRadii) && Random.Next() < rewarmChance)
            variableRadii.Run(Layout, RewarmFrom + 0.2 * Random.NextSigned(), budget.Share(0.8));
        Anneal(problem, WarmFor(problem) * Math.Pow(2, Random.NextSigned()), budget.Share(1));
    }

    /// <summary>A well mixed layout, pressed until its parts touch.</summary>
    public void Scatter(Problem problem, in Deadline deadline)
    {
        const int PressingSteps = 100;
        scatter.Run(problem.Job, Layout);
        Engine.Press(Layout, SoftEngine.FirstPressure, 0, PressingSteps, deadline);
        if (!Engine.Energy.IsBroken)
            Engine.Store(Layout);
    }

    public void Cool(Circles layout, double from, in Budget budget) => variableRadii.Run(layout, from, budget);

    /// <summary>Gives the layout's places to the job's parts, by size, and takes it to a minimum.</summary>
    [MethodImpl(Compile.Hot)]
    public void Polish(Problem problem, in Deadline deadline)
    {
        long began = Stopwatch.GetTimestamp();
        Local.Circles.CopyFrom(problem.Job);
        bySize.SortBy(Layout.Radius, Layout.Count);
        for (int rank = 0; rank < Layout.Count; rank++)
        {
            int part = problem.Sizes.Order[rank], place = bySize[rank];
            Local.Circles.Set(part, Layout.X[place], Layout.Y[place], problem.Job.Radius[part]);
        }
        long steps = Local.Newton.Steps + Local.Rosen.Steps;
        Local.Begin(problem.Accuracy);
        Local.Solve(isLoose: false, deadline);
        PolishSeconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        Meter.Charge((Local.Newton.Steps + Local.Rosen.Steps - steps) * FactoringWork * Layout.Count);
    }

    private static double WarmFor(Problem problem) => problem.HasFewSizes ? FewSizesWarm : Warm;

    private void Anneal(Problem problem, double temperature, in Budget budget)
    {
        // A larger layout has more places to lose length in than a budget can win it back from.
        double scale = Math.Min(1, Math.Pow(TypicalParts / Layout.Count, 0.65));
        if (problem.Uses(SearchParts.Moves))
            annealing.Run(Layout, scale * temperature, scale * Cold, budget);
    }
}

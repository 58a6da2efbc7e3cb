using FastRosen.Construction;
using FastRosen.Geometry;
using FastRosen.Search;

namespace FastRosen.Planning;

/// <summary>One thread's search for patterns: it chooses the container and the start of each pricing search.</summary>
internal sealed class PatternFinder
{
    /// <summary>The chance of beginning from a known pattern, and of then joining another to a small cell.</summary>
    private const double KnownChance = 0.4, JoinChance = 0.3, SmallCell = 16;

    /// <summary>The chances, summed, that any other sheet or bore begins from a known cell and from a lattice.</summary>
    private static readonly double CellChance = Knob.Get("cellc", 0.5), LatticeChance = Knob.Get("latc", 0.7), FixedKnown = Knob.Get("known", 0.5);

    /// <summary>The first temperature for a new pattern and for a known one, and the moves for each circle.</summary>
    private const double Hot = 0.08, Warm = 0.06, Moves = 50, KnownMoves = 30;

    private static readonly double FixedWarm = Knob.Get("warm", 0.05), FixedMoves = Knob.Get("moves", 20), MostMoves = Knob.Get("mostmoves", 1500);

    /// <summary>A new cell is so many diameters of some size long.</summary>
    private const double ShortestStart = 0.8, LongestStart = 2.4;

    /// <summary>A known pattern is the cheapest of so many.</summary>
    private const int Rivals = 8;

    private readonly PricingSearch search;
    private readonly Filling filling;
    private readonly RandomStream random;
    private readonly Pattern start, other;
    private readonly Heap<Lattice> lattices;
    private readonly WorkMeter meter;
    private PatternPool known = null!;

    public PatternFinder(Arena arena, int capacity, Worker worker)
    {
        filling = new Filling(arena, Math.Min(capacity, Pattern.MostShared), capacity, worker.Local);
        (search, random, meter) = (new PricingSearch(arena, capacity, worker, filling), worker.Random, worker.Meter);
        (start, other) = (new Pattern(arena, Pattern.MostShared), new Pattern(arena, Pattern.MostInCell));
        lattices = new Heap<Lattice>(arena, Pattern.MostInCell);
    }

    public PatternPool Finds => search.Finds;

    public long Steps => search.Steps;

    private PricingProblem Problem => known.Problem;

    private PriceList List => Problem.List;

    /// <summary>Adds to a pool a lattice of each size in each container, so that the order can be met at all.</summary>
    public void Seed(PatternPool pool, in Deadline deadline)
    {
        known = pool;
        for (int holder = 0; holder < Problem.Containers.Length; holder++)
        {
            Container container = Problem.Containers[holder];
            for (int size = 0; size < List.CountUpTo(container.LargestRadius) && !deadline.HasPassed; size++)
            {
                if (container.Shape == Shape.Cell)
                    BeginFromLatticeCell(holder, size);
                else if (!TryBeginFromLattice(holder, size, 0, 0, deadline))
                    continue;
                pool.Offer(start);
            }
        }
    }

    /// <summary>Searches at least once, and until the budget is over.</summary>
    /// <param name="pool">The known patterns, which are only read.</param>
    /// <param name="given">The first start, if there is one.</param>
    /// <param name="budget">For this thread.</param>
    [MethodImpl(Compile.Hot)]
    public void Run(PatternPool pool, Pattern? given, in Budget budget)
    {
        known = pool;
        Finds.Clear(Problem);
        if (given is not null)
            Anneal(given, FixedWarm, budget);
        while (!budget.IsOver)
        {
            meter.Charge(List.Count + 10 * known.Count + 100);
            int holder = DrawContainer();
            if (Problem.Containers[holder].Shape == Shape.Cell)
                SearchCell(holder, budget);
            else
                SearchWithinWalls(holder, budget);
        }
    }

    private void SearchCell(int holder, in Budget budget)
    {
        bool isKnown = random.Next() < KnownChance && TryBeginFromKnown(holder, start);
        if (isKnown)
            MaybeJoin();
        else
            BeginAfresh(holder);
        (double moves, double temperature) = isKnown ? (KnownMoves, Warm) : (Moves, Hot);
        search.Run(start, known, (int)(moves * start.Count), temperature, budget.Overrun());
    }

    private void SearchWithinWalls(int holder, in Budget budget)
    {
        bool hasFewSizes = List.Count <= PriceList.MostSizes;
        double pick = random.Next(), temperature = FixedWarm;
        if ((random.Next() < FixedKnown || !hasFewSizes) && TryBeginFromKnown(holder, start))
        {
        }
        else if ((pick < CellChance && TryBeginFromCell(holder, budget.Deadline))
            || ((pick < LatticeChance || !hasFewSizes || !IsSearchable(holder)) && TryBeginFromLattice(
                holder, random.Below(List.CountUpTo(Problem.Containers[holder].LargestRadius)), random.Below(6),
                random.Next(), budget.Deadline)))
        {
            Finds.Offer(start);
        }
        else if (hasFewSizes && IsSearchable(holder))
        {
            BeginAfresh(holder);
            temperature = Hot;
        }
        else
        {
            return;
        }
        Anneal(start, temperature, budget);
    }

    private bool IsSearchable(int holder) => Problem.Containers[holder].Obstacles.Length < search.Capacity;

    private void Anneal(Pattern pattern, double temperature, in Budget budget) =>
        search.Run(pattern, known, (int)Math.Min(MostMoves, FixedMoves * (pattern.Count + 4)), temperature, budget.Share(1));

    private int DrawContainer()
    {
        double sum = 0;
        int drawn = 0;
        for (int holder = 0; holder < Problem.Containers.Length && Problem.Containers.Length > 1; holder++)
        {
            sum += Problem.Containers[holder].Weight;
            drawn = random.Next() * sum < Problem.Containers[holder].Weight ? holder : drawn;
        }
        return drawn;
    }

    private void BeginFromLatticeCell(int holder, int size)
    {
        const int Endless = 1_000_000;
        start.Clear(Problem, holder);
        Lattice.Enumerate(List.Radii[size], Endless, start.Container.Width, lattices);
        Lattice lattice = lattices.Pop() with { SquareColumns = 0 };
        start.Circles.Length = lattice.Period;
        for (int index = 0; index < Math.Min(lattice.Leading + lattice.Trailing, Pattern.MostInCell); index++)
            start.Add(size, index < lattice.Leading ? 0 : lattice.Lag, lattice.Across(index));
    }

    /// <summary>A lattice, and then the other sizes: first those of at least this share of its merit.</summary>
    private bool TryBeginFromLattice(int holder, int size, int variant, double merit, in Deadline deadline)
    {
        filling.Begin(Problem, holder);
        filling.Lay(size, variant);
        if (merit > 0)
            filling.TopUp(merit * List.Merit(size), deadline);
        return TryFinishFilling(deadline);
    }

    /// <summary>A sheet's cells are those of the next container.</summary>
    private bool TryBeginFromCell(int holder, in Deadline deadline)
    {
        Span<Container> containers = Problem.Containers[holder..];
        if (containers is not [{ Shape: Shape.Sheet } sheet, { Shape: Shape.Cell } cell, ..]
            || sheet.Source != cell.Source || !TryBeginFromKnown(holder + 1, other))
        {
            return false;
        }
        filling.Begin(Problem, holder);
        filling.Repeat(other, random.Below(other.Count));
        return TryFinishFilling(deadline);
    }

    private bool TryFinishFilling(in Deadline deadline)
    {
        filling.TopUp(0, deadline);
        start.CopyFrom(filling.Pattern);
        return filling.TryConfirm(start);
    }

    /// <summary>Scatters parts of a random mix of the sizes.</summary>
    [MethodImpl(Compile.Hot)]
    private void BeginAfresh(int holder)
    {
        const double Density = 0.8;
        start.Clear(Problem, holder);
        (Container container, Circles circles) = (start.Container, start.Circles);
        bool isCell = container.Shape == Shape.Cell;
        int sizes = List.CountUpTo(container.LargestRadius), most = isCell ? 2 * Pattern.MostInCell / 3 : search.Capacity;
        double diameter = 2 * List.Radii[random.Below(sizes)], area = 0, largest = 0;
        double target = isCell
            ? container.Width * diameter * double.Lerp(ShortestStart, LongestStart, random.Next())
            : container.Area;

        // The more sizes there are, the fewer of them a pattern is likely to draw on.
        Span<double> chances = stackalloc double[sizes];
        for (int size = 0; size < sizes; size++)
            chances[size] = (size > 0 ? chances[size - 1] : 0) + Math.Pow(random.Next(), 2 + sizes / 8);
        circles.IsMirrored = isCell && random.Below(2) == 0;
        for (int drawn = 0; circles.Total < most && drawn < 2 * most && (area < target || start.Count < 2); drawn++)
        {
            int size = 0;
            for (double pick = random.Next() * chances[^1]; chances[size] < pick;)
                size++;
            if (!isCell && start.Sizes.First(start.Count).Count(size) == List.Quantities[size])
                continue;
            start.Add(size, random.Next(), container.Width * random.Next());
            (area, largest) = (area + List.AreaOf(size) / Density, Math.Max(largest, List.Radii[size]));
        }
        circles.Length = isCell ? Math.Max(area / container.Width, 2 * largest) : container.Length;
        for (int i = 0; i < start.Count; i++)
            circles.X[i] *= start.Length;
    }

    /// <summary>Perhaps follows a cell by its own image or by another.</summary>
    [MethodImpl(Compile.Hot)]
    private void MaybeJoin()
    {
        if (random.Below(2) == 0 || !TryBeginFromKnown(start.Holder, other))
            other.CopyFrom(start);
        double chance = JoinChance * Math.Min(1, SmallCell / start.Count);
        if (random.Next() >= chance || start.Count + other.Count > Pattern.MostInCell)
            return;
        Circles circles = start.Circles;
        for (int i = 0; i < other.Count; i++)
        {
            double y = circles.IsMirrored ? circles.Width - other.Circles.Y[i] : other.Circles.Y[i];
            start.Add(other.Sizes[i], circles.Length + other.Circles.X[i], y);
        }
        circles.Length += other.Length;
        circles.IsMirrored ^= other.Circles.IsMirrored;
    }

    [MethodImpl(Compile.Hot)]
    private bool TryBeginFromKnown(int holder, Pattern pattern)
    {
        Span<int> own = stackalloc int[known.Count];
        int count = 0;
        for (int index = 0; index < known.Count; index++)
        {
            if (known.Holder(index) == holder)
                own[count++] = index;
        }
        (int best, double least) = (-1, double.PositiveInfinity);
        for (int drawn = 0; drawn < Rivals + count / 16 && count > 0; drawn++)
        {
            int rival = own[random.Below(count)];
            if (known.Cost(rival) is var cost && cost < least)
                (best, least) = (rival, cost);
        }
        if (best >= 0)
            known.CopyTo(best, pattern);
        return best >= 0;
    }
}

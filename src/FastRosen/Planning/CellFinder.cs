using FastRosen.Construction;
using FastRosen.Geometry;
using FastRosen.Soft;

namespace FastRosen.Planning;

/// <summary>One thread's search for cells: it chooses where each pricing search begins.</summary>
internal sealed class CellFinder(Arena arena, PriceList list, PatternPool known, WorkMeter meter, RandomStream random)
{
    /// <summary>The chance of beginning from a known cell, and of then joining another to one of few circles.</summary>
    private const double KnownChance = 0.4, JoinChance = 0.3, SmallCell = 16;

    /// <summary>The first temperature for a new cell and for a known one, and the moves for each circle.</summary>
    private const double Hot = 0.08, Warm = 0.06, Moves = 50, KnownMoves = 30;

    /// <summary>A new cell is so many diameters of some size long.</summary>
    private const double ShortestStart = 0.8, LongestStart = 2.4;

    /// <summary>A known cell is the cheapest of so many.</summary>
    private const int Rivals = 8;

    private readonly PricingSearch<CellContainer> search = new(arena, list, meter, random);
    private readonly Pattern other = new(arena);
    private readonly Heap<Lattice> lattices = new(arena, Pattern.MostCircles);

    public PatternPool Finds => search.Finds;

    public long Steps => search.Steps;

    private Pattern Cell => search.Current;

    /// <summary>Adds to a pool the best lattice of each size, so that the order can be met at all.</summary>
    public void Seed(PatternPool pool)
    {
        const int Endless = 1_000_000;
        for (int size = 0; size < list.Count; size++)
        {
            Lattice.Enumerate(list.Radii[size], Endless, list.Width, lattices);
            Lattice lattice = lattices.Pop() with { SquareColumns = 0 };
            Cell.Clear(list.Width, lattice.Period, isMirrored: false);
            for (int index = 0; index < Math.Min(lattice.Leading + lattice.Trailing, Pattern.MostCircles); index++)
                Cell.Add(list, size, index < lattice.Leading ? 0 : lattice.Lag, lattice.Across(index));
            pool.Offer(Cell, list);
        }
    }

    [MethodImpl(Compile.Hot)]
    public void Run(in Budget budget)
    {
        Finds.Clear();
        do
        {
            bool isKnown = random.Next() < KnownChance;
            if (isKnown)
                BeginFromKnown();
            else
                BeginAfresh();
            (double moves, double temperature) = isKnown ? (KnownMoves, Warm) : (Moves, Hot);
            search.Run(known, (int)(moves * Cell.Count), temperature, budget.Overrun());
        }
        while (!budget.IsOver);
    }

    /// <summary>Scatters parts of a random mix of the sizes.</summary>
    [MethodImpl(Compile.Hot)]
    private void BeginAfresh()
    {
        const double Density = 0.8;
        double diameter = 2 * list.Radii[random.Below(list.Count)];
        double target = diameter * double.Lerp(ShortestStart, LongestStart, random.Next());
        double length = 0, largest = 0;

        // The more sizes there are, the fewer of them a cell is likely to draw on.
        Span<double> chances = stackalloc double[list.Count];
        for (int size = 0; size < list.Count; size++)
            chances[size] = (size > 0 ? chances[size - 1] : 0) + Math.Pow(random.Next(), 2 + list.Count / 8);
        Cell.Clear(list.Width, 0, isMirrored: random.Below(2) == 0);
        while (Cell.Count < 2 * Pattern.MostCircles / 3 && (length < target || Cell.Count < 2))
        {
            int size = 0;
            for (double pick = random.Next() * chances[^1]; chances[size] < pick;)
                size++;
            Cell.Add(list, size, random.Next(), list.Width * random.Next());
            (length, largest) = (length + list.AreaLengthOf(size) / Density, Math.Max(largest, list.Radii[size]));
        }
        Cell.Circles.Length = Math.Max(length, 2 * largest);
        for (int i = 0; i < Cell.Count; i++)
            Cell.Circles.X[i] *= Cell.Length;
    }

    /// <summary>Takes a known cell, perhaps followed by its own image or by another.</summary>
    [MethodImpl(Compile.Hot)]
    private void BeginFromKnown()
    {
        int first = DrawKnown();
        known.CopyTo(first, Cell, list);
        known.CopyTo(random.Below(2) == 0 ? first : DrawKnown(), other, list);
        double chance = JoinChance * Math.Min(1, SmallCell / Cell.Count);
        if (random.Next() >= chance || Cell.Count + other.Count > Pattern.MostCircles)
            return;
        Circles circles = Cell.Circles;
        for (int i = 0; i < other.Count; i++)
        {
            double y = circles.IsMirrored ? list.Width - other.Circles.Y[i] : other.Circles.Y[i];
            Cell.Add(list, other.Sizes[i], circles.Length + other.Circles.X[i], y);
        }
        circles.Length += other.Length;
        circles.IsMirrored ^= other.Circles.IsMirrored;
    }

    private int DrawKnown()
    {
        int best = random.Below(known.Count);
        for (int drawn = 1; drawn < Rivals + known.Count / 16; drawn++)
        {
            int rival = random.Below(known.Count);
            best = known.Cost(rival, list) < known.Cost(best, list) ? rival : best;
        }
        return best;
    }
}

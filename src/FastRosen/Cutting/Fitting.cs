using FastRosen.Planning;

namespace FastRosen.Cutting;

/// <summary>
/// Finds the pattern that is worth most in one container, from the parts that are left. Constructions come first. Then
/// the search of a strip makes room among given parts, and the pricing search trades parts to use it.
/// </summary>
internal sealed class Fitting
{
    /// <summary>The area of the parts on offer, over the container's.</summary>
    private static readonly double Choice = Knob.Get("choice", 2);

    /// <summary>A size needs so many parts for a lattice, and the sizes with most to give are tried.</summary>
    private const int LeastForLattice = 4, MostLattices = 2;

    /// <summary>The best so many of the linear program's patterns are tried.</summary>
    private const int MostKnown = 3, MostPatterns = 32;

    /// <summary>By these shares the area is first raised, for a new mix and for the best so far.</summary>
    private static readonly double FirstGrowth = Knob.Get("g0", 0.02), LaterGrowth = Knob.Get("g1", 0.003);

    /// <summary>A round of both searches needs this work for each squared part, and there are at most so many.</summary>
    private static readonly double RoundWork = Knob.Get("rw", 2e4), MostRounds = Knob.Get("rounds", 8), StripShare = Knob.Get("strip", 0.5);

    private readonly Demand demand;
    private readonly PatternSearch patterns;
    private readonly StripSearch strip;
    private readonly RandomStream random;
    private readonly PricingProblem offer;
    private readonly PatternPool pool;
    private readonly Pattern trial;
    private readonly Heap<int> ranking;
    private readonly Buffer<int> held;

    /// <summary>What the search of a strip last reached with an even mix, or zero.</summary>
    private double density;

    public Fitting(
        Arena arena, int capacity, Demand demand, PatternSearch patterns, StripSearch strip, Filling filling,
        RandomStream random)
    {
        (this.demand, this.patterns, this.strip, Filling, this.random) = (demand, patterns, strip, filling, random);
        (offer, pool) = (new PricingProblem(arena, capacity, 1), new PatternPool(arena, MostPatterns));
        (Best, trial) = (new Pattern(arena, capacity), new Pattern(arena, Math.Max(capacity, Pattern.MostShared)));
        (ranking, held) = (new Heap<int>(arena, capacity + ColumnGeneration.MostPatterns), arena.Take<int>(capacity));
    }

    /// <summary>A feasible pattern, which may be empty.</summary>
    public Pattern Best { get; }

    /// <summary>The linear program's patterns, if there are any.</summary>
    public PatternPool? Known { get; set; }

    /// <summary>Whether a sheet chooses among all parts, and not among a sample.</summary>
    public bool OffersAll { get; private set; }

    private Filling Filling { get; }

    private PriceList List => offer.List;

    private ref Container Container => ref offer.Containers[0];

    /// <summary>Begins a job.</summary>
    public void Reset(bool offersAll) => (OffersAll, Known, density) = (offersAll, null, 0);

    /// <summary>Takes one of the known patterns, as far as its parts are left.</summary>
    public void Adopt(int index, bool topsUp, in Deadline deadline)
    {
        Begin(Known!.ContainerOf(index).Source);
        CopyKnown(index);
        Keep(topsUp, deadline);
    }

    /// <summary>Tries the constructions. For a large pattern, all but the first must wait for the budget.</summary>
    [MethodImpl(Compile.Hot)]
    public void Construct(int holder, in Budget budget)
    {
        Begin(holder);
        ranking.Clear();
        double merit = 0;
        for (int size = 0; size < List.Count; size++)
        {
            // For equal merit, the larger parts leave the larger holes.
            double parts = Math.Min(List.Quantities[size], Container.Area / List.AreaOf(size));
            if (List.Quantities[size] >= LeastForLattice)
                ranking.Push(-parts * List.Prices[size] * (1 + 0.01 * size / List.Count), size);
            merit = Math.Max(merit, List.Merit(size));
        }
        for (int tried = 0; tried < MostLattices && ranking.Count > 0; tried++)
        {
            for (int size = ranking.Pop(), variant = 0; variant < Filling.Variants(Container) && CanGoOn(budget); variant++)
            {
                Filling.Begin(offer, 0);
                Filling.Lay(size, variant);
                Keep(topsUp: true, budget.Deadline);
            }
        }
        for (int tried = 0; tried < (OffersAll ? 3 : 1) && CanGoOn(budget); tried++)
        {
            Filling.Begin(offer, 0);
            if (tried > 0)
                Filling.TopUp(merit * (tried == 1 ? 0.95 : 0.7), budget.Deadline);
            Keep(topsUp: true, budget.Deadline);
        }
        TryKnown(holder, budget);
    }

    /// <summary>Spends a budget on the container of the last construction.</summary>
    public void Improve(in Budget budget)
    {
        if (Best.Count == 0 || Container.IsCoil)
            return;
        bool isSearchable = Best.Circles.Total < PricingSearch.MostCircles && List.Count + Container.Obstacles.Length > (Container.Shape == Shape.Bore ? 0 : Knob.Get("single", 1));
        double rounds = Math.Clamp(Math.Floor(budget.ExpectedWork / RoundWork / Best.Count / Best.Count), 1, MostRounds);
        double growth = LaterGrowth;
        for (int round = 0; !budget.IsOver && Best.Count < List.Parts; round++)
        {
            Budget own = budget.Share(1 / rounds);
            bool isSheet = Container.Shape == Shape.Sheet;
            if (isSheet)
                growth *= TryRepack(round == 0 && List.Count > 1, growth, own.Share(isSearchable ? StripShare : 1)) ? 2 : 0.5;
            if (isSearchable && Best.Count < List.Parts)
                Trade(isSheet ? trial : null, own.Share(1));
            else if (!isSheet)
                return;
        }
    }

    private void Begin(int holder)
    {
        Container container = demand.Containers[holder];
        offer.Clear(demand.Problem.Accuracy);
        offer.Add(container with { Price = 0 });
        double area = OffersAll && container.Shape == Shape.Sheet ? double.PositiveInfinity : Choice * container.Area;
        demand.Sample(container, area, Known?.Problem.List, List);
        patterns.Meter.Charge(50 * List.Count);
        Best.Clear(offer, 0);
        pool.Clear(offer);
    }

    private bool CanGoOn(in Budget budget) => Best.Count == 0
        || (Best.Count < List.Parts && !budget.Deadline.HasPassed && (Best.Count < Pattern.MostShared || !budget.IsOver));

    /// <summary>Tries those known patterns of which most is left.</summary>
    [MethodImpl(Compile.Hot)]
    private void TryKnown(int holder, in Budget budget)
    {
        ranking.Clear();
        for (int index = 0; index < Known?.Count; index++)
        {
            if (Known.ContainerOf(index) is not { Shape: not Shape.Cell } container || container.Source != holder)
                continue;
            List.Quantities.CopyTo(held, List.Count);
            double worth = 0;
            foreach (int known in Known.Sizes(index))
                worth += List.Find(Known.Problem.List.Sources[known]) is >= 0 and var size && held[size]-- > 0 ? List.Prices[size] : 0;
            ranking.Push(-worth, index);
            patterns.Meter.Charge(10 * Known.Sizes(index).Length + List.Count);
        }
        for (int tried = 0; tried < MostKnown && ranking.Count > 0 && CanGoOn(budget); tried++)
        {
            CopyKnown(ranking.Pop());
            Keep(topsUp: true, budget.Deadline);
        }
    }

    private void CopyKnown(int index)
    {
        Known!.CopyTo(index, trial);
        Filling.Begin(offer, 0);
        Filling.Copy(trial);
    }

    /// <summary>Lays out a little more than the best pattern has, and tells whether it all fitted.</summary>
    private bool TryRepack(bool isNewMix, double growth, in Budget budget)
    {
        double area = Best.Circles.Area();
        if (isNewMix)
            DrawMix(density > 0 ? density * Container.Area : (1 + FirstGrowth) * area);
        else
            DrawMore(growth * area);
        strip.Pack(trial, Container.Length, budget);
        if (isNewMix)
            density = trial.Circles.Area() / Container.Width / trial.Length;
        Filling.Begin(offer, 0);
        Filling.Copy(trial);
        Keep(topsUp: true, budget.Deadline);
        return trial.Length <= Container.Length;
    }

    /// <summary>Takes the same share of every size, or all parts if that is nearly the area.</summary>
    [MethodImpl(Compile.Hot)]
    private void DrawMix(double area)
    {
        const double NearlyAll = 0.97;
        double offered = 0, carry = 0.5;
        for (int size = 0; size < List.Count; size++)
            offered += Offered(size) * List.AreaOf(size);
        double share = area > NearlyAll * offered ? 1 : area / offered;
        trial.Clear(offer, 0);
        for (int size = List.Count - 1; size >= 0; size--)
        {
            // What rounding leaves is carried as an area, so that the smaller sizes make up for it.
            double wanted = share * Offered(size) + carry;
            int parts = (int)Math.Clamp(wanted, trial.Count == 0 ? 1 : 0, Offered(size));
            carry = size > 0 ? (wanted - parts - 0.5) * List.AreaOf(size) / List.AreaOf(size - 1) + 0.5 : 0;
            for (parts = share == 1 ? (int)Offered(size) : parts; parts > 0 && trial.Circles.Total < Best.Circles.Capacity; parts--)
                trial.Add(size, 0, 0);
        }

        double Offered(int size) => List.Quantities[size] == PriceList.Unlimited
            ? Math.Ceiling(Choice * Container.Area / List.AreaOf(size))
            : List.Quantities[size];
    }

    /// <summary>Takes the best pattern's parts, and at least one more: the smallest of a few that are left.</summary>
    [MethodImpl(Compile.Hot)]
    private void DrawMore(double area)
    {
        const int Rivals = 4;
        trial.CopyFrom(Best);
        held.First(List.Count).Clear();
        foreach (int size in trial.Sizes.First(trial.Count))
            held[size]++;
        while (area > 0 && trial.Count < List.Parts && trial.Circles.Total < Best.Circles.Capacity)
        {
            int size = List.Count;
            for (int drawn = 0; drawn < Rivals; drawn++)
                size = Math.Min(size, random.Below(List.Count));
            while (held[size] == List.Quantities[size])
                size = (size + 1) % List.Count;
            trial.Add(size, 0, 0);
            (held[size], area) = (held[size] + 1, area - List.AreaOf(size));
        }
    }

    private void Trade(Pattern? start, in Budget budget)
    {
        const double RoundShare = 0.25;
        do
        {
            patterns.Round(pool, budget.Share(start is null && budget.ExpectedWork > 1e7 ? RoundShare : start is null ? 1 : 0.5), start);
            int best = 0;
            for (int index = 1; index < pool.Count; index++)
                best = pool.Worth(index) > pool.Worth(best) ? index : best;
            if (pool.Worth(best) > Best.Worth)
            {
                pool.CopyTo(best, Best);
                Container.Price = Best.Worth;
            }
            start = null;
        }
        while (!budget.IsOver && Best.Count < List.Parts);
    }

    /// <summary>Completes what is being filled, and keeps it if it is the best.</summary>
    private void Keep(bool topsUp, in Deadline deadline)
    {
        Pattern pattern = Filling.Pattern;
        if (topsUp)
            Filling.TopUp(0, deadline);
        if (!Filling.TryConfirm(pattern))
            return;
        if (pattern.Worth / Container.Used(pattern.Length) > Best.Worth / Container.Used(Best.Length))
            Best.CopyFrom(pattern);
        Container.Price = Best.Worth;
        pool.Offer(pattern);
    }
}

using FastRosen.Geometry;
using FastRosen.Soft;

namespace FastRosen.Search;

/// <summary>One thread's population, and the ways in which it makes new members.</summary>
internal sealed class Island(
    Arena arena, int capacity, SoftEngine engine, VariableRadii variableRadii, RandomStream random)
{
    /// <summary>The size of job that the constants below are stated for.</summary>
    private const double TypicalParts = 25;

    /// <summary>Beyond this many parts, single moves are too slow to help a founder.</summary>
    private const int MostPartsToMove = 400;

    /// <summary>The work for moves over that for variable radii, in a founder and in a child.</summary>
    private const double FounderMoves = 0.07, ChildMoves = 0.6;

    /// <summary>That falls with this power of the parts, and is so many times more where sizes are few.</summary>
    private const double MovesPower = 0.15, FewMoves = 4;

    /// <summary>The chance that a child has two parents, and the share of its budget for finding the cut.</summary>
    private const double CrossoverChance = 0.7, CrossoverShare = 0.25;

    /// <summary>The chance that a child's radii are freed again.</summary>
    private const double RewarmChance = 0.75;

    /// <summary>
    /// About where in their schedule, give or take a share. A larger layout has more to lose, and enters later.
    /// </summary>
    private const double RewarmFrom = 0.12, LatestRewarmFrom = 0.55, RewarmSpread = 0.6;

    /// <summary>The temperatures at which moves begin and end.</summary>
    private const double Warm = 0.075, Cold = 0.025;

    /// <summary>They fall with this power of the parts, and begin so many times higher where sizes are few.</summary>
    private const double WarmPower = 0.65, FewWarm = 1.4;

    private readonly Annealing annealing = new(arena, capacity, engine, random);
    private readonly Crossover crossover = new(arena, capacity, engine, random);
    private readonly Circles mother = new(arena, capacity), father = new(arena, capacity);
    private readonly Sizes sizes = new(arena, capacity);
    private SearchParts parts;

    public Population Population { get; } = new(arena, capacity);

    /// <summary>Empties the population, for layouts of these parts among these obstacles.</summary>
    public void Begin(Circles job, SearchParts used)
    {
        parts = used;
        sizes.Read(job);
        Population.Clear(job);
    }

    /// <summary>Relaxes a layout, and offers it to the population.</summary>
    public void Adopt(Circles layout, in Deadline deadline) =>
        Offer(layout, -1, 0, new Budget(engine.Meter, 0, 0, deadline));

    /// <summary>Cools a layout from a point of the schedule, and offers it to the population.</summary>
    public void Found(Circles layout, double from, in Budget budget)
    {
        if (parts.Has(SearchParts.VariableRadii))
            variableRadii.Run(layout, from, budget.Share(CoolingShare(FounderMoves)));
        Offer(layout, -1, Warm, budget.Share(1));
    }

    /// <summary>Makes a layout from members of the population, and offers it in the place of the longer.</summary>
    public void Breed(Circles layout, in Budget budget)
    {
        int parent = random.Below(Population.Count), other = random.Below(Population.Count);
        Population.CopyTo(parent, layout);
        if (parts.Has(SearchParts.Crossover) && layout.Count > 2 && random.Next() < CrossoverChance)
        {
            mother.CopyFrom(layout);
            Population.CopyTo(other, father);
            crossover.Run(mother, father, sizes.Order, layout, budget.Share(CrossoverShare));
            parent = Math.Max(parent, other);
        }
        if (parts.Has(SearchParts.VariableRadii) && random.Next() < RewarmChance)
        {
            double from = Math.Min(LatestRewarmFrom, RewarmFrom * Math.Sqrt(layout.Count / TypicalParts))
                * (1 + RewarmSpread * random.NextSigned());
            variableRadii.Run(layout, from, budget.ShareOfRest(CoolingShare(ChildMoves)));
        }
        Offer(layout, parent, Warm * Math.Pow(2, random.NextSigned()), budget.Share(1));
    }

    /// <summary>Founds and breeds for a whole budget, with the best member as the melt.</summary>
    public void Evolve(Circles layout, in Budget budget)
    {
        if (Population.Count == 0 || budget.ExpectedWork < SearchState.LeastWorkPerPart * sizes.Parts)
            return;
        var plan = BreedingPlan.For(sizes.Parts, budget.ExpectedWork);
        for (int founder = 0; founder < plan.Founders && budget.Progress < BreedingPlan.Founding; founder++)
        {
            Population.CopyTo(0, layout);
            Found(layout, 0, budget.Share(plan.FounderShare));
        }
        for (double left = 1 - budget.Progress; !budget.IsOver;)
        {
            Population.Limit((int)Math.Ceiling(BreedingPlan.Remaining(plan.Breeders, (1 - budget.Progress) / left)));
            Breed(layout, budget.Share(plan.ChildShare));
        }
    }

    /// <summary>Larger jobs lean more on variable radii, and those of few sizes on moves.</summary>
    private double CoolingShare(double moves) => parts.Has(SearchParts.Moves) && sizes.Parts < MostPartsToMove
        ? 1 / (1 + moves * (sizes.AreFew ? FewMoves : 1) * Math.Pow(TypicalParts / sizes.Parts, MovesPower))
        : 1;

    /// <summary>Anneals a layout by moves, unless it is hopeless, and offers the result.</summary>
    private void Offer(Circles layout, int parent, double temperature, in Budget budget)
    {
        // A larger layout has more places to lose length in than a budget can win it back from.
        double scale = Math.Min(1, Math.Pow(2 * TypicalParts / layout.Count, WarmPower));
        double length = annealing.Run(
            layout, scale * temperature * (sizes.AreFew ? FewWarm : 1), scale * Cold,
            parent < 0 ? Population.Longest : Population.Length(parent),
            parts.Has(SearchParts.Moves) ? budget : budget.Share(0));
        Population.Offer(layout, length, parent);
    }
}

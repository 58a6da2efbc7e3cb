using FastRosen.Geometry;
using FastRosen.Search;

namespace FastRosen.Planning;

/// <summary>
/// Gilmore and Gomory's column generation for a strip. A linear program mixes the known cells to meet the quantities at
/// the least length, and all threads look for cells that are worth more than their length at its prices.
/// </summary>
internal sealed class CellPlanner
{
    public const int MostCells = 600;

    /// <summary>Prices are renewed after this share of a budget, or after the least work if that is more.</summary>
    private const double RoundShare = 0.025, LeastRoundWork = 4e6;

    /// <summary>
    /// The program's prices jump from one extreme to another, so each round keeps this share of the last.
    /// </summary>
    private const double Smoothing = 0.35;

    /// <summary>
    /// An order repeats enough for cells with so many parts in all, and so many of each size on average.
    /// </summary>
    private const int LeastParts = 60, LeastPartsOfASize = 12;

    private readonly SearchState search;
    private readonly CellFinder[] finders;
    private readonly CoveringProgram program;
    private readonly Pattern cell;
    private readonly Action<int> find;
    private Budget round;

    public CellPlanner(Arena arena, SearchState search)
    {
        (this.search, List, Cells, cell) = (search, new(arena), new(arena, MostCells), new(arena));
        program = new CoveringProgram(arena, PriceList.MostSizes, MostCells, search.Lead.Meter);
        Amounts = arena.Take<double>(MostCells);
        finders = new CellFinder[search.Workers.Length];
        for (int k = 0; k < finders.Length; k++)
            finders[k] = new CellFinder(arena, List, Cells, search.Workers[k].Meter, search.Workers[k].Random);
        find = index => finders[index].Run(round.On(search.Workers[index].Meter));
    }

    public PriceList List { get; }

    public PatternPool Cells { get; }

    /// <summary>How often the program repeats each cell.</summary>
    public Buffer<double> Amounts { get; }

    public long Steps
    {
        get
        {
            long steps = 0;
            foreach (CellFinder finder in finders)
                steps += finder.Steps;
            return steps;
        }
    }

    /// <summary>Begins with lattices alone. Fails if the job does not repeat enough, or is too short.</summary>
    public bool TryBegin(Sizes sizes, Circles job)
    {
        const double LeastShareOfArea = 0.5, LeastDiameters = 6;
        List.Read(sizes, job.Width);
        if (List.Parts < Math.Max(LeastParts, LeastPartsOfASize * List.Count)
            || List.AreaLength < LeastShareOfArea * job.Area() / job.Width
            || List.AreaLength < LeastDiameters * 2 * List.Radii[List.Count - 1])
        {
            return false;
        }
        Cells.Clear();
        finders[0].Seed(Cells);
        return TryMix();
    }

    /// <summary>Looks for better cells for a budget.</summary>
    public void Improve(in Budget budget)
    {
        double share = Math.Max(RoundShare, LeastRoundWork / budget.ExpectedWork);
        while (!budget.IsOver)
        {
            round = budget.Share(share);
            search.Team.Run(find, finders.Length);
            foreach (CellFinder finder in finders)
            {
                for (int index = 0; index < finder.Finds.Count; index++)
                {
                    finder.Finds.CopyTo(index, cell, List);
                    Cells.Offer(cell, List);
                }
            }
            if (!TryMix())
                return;
        }
    }

    /// <summary>Solves the program, and renews the amounts and the prices.</summary>
    [MethodImpl(Compile.Hot)]
    private bool TryMix()
    {
        program.Reset(List.Count, Cells.Count);
        for (int size = 0; size < List.Count; size++)
            program.SetDemand(size, List.Quantities[size]);
        for (int index = 0; index < Cells.Count; index++)
            program.SetColumn(index, Cells.Length(index), Cells.Sizes(index));
        Amounts.First(Cells.Count).Clear();
        if (!program.TrySolve())
            return false;
        double worth = 0;
        for (int size = 0; size < List.Count; size++)
            worth += List.Prices[size] * List.Quantities[size];
        for (int size = 0; size < List.Count; size++)
        {
            // Even a part that is in surplus is worth something, or a cell of such parts would have no cost.
            double price = Smoothing * List.Prices[size] * program.Cost / worth + (1 - Smoothing) * program.Price(size);
            List.Prices[size] = Math.Max(price, 0.01 * List.AreaLengthOf(size));
        }
        for (int index = 0; index < Cells.Count; index++)
            Amounts[index] = program.Amount(index);
        return true;
    }
}

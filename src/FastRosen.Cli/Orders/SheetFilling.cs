using FastRosen.Cli.Commands;

namespace FastRosen.Cli.Orders;

/// <summary>The fill of one sheet. It is checked when it is made, before the clock starts.</summary>
internal sealed class SheetFilling
{
    private readonly IReadOnlyList<ListedPart> lines;
    private readonly CuttingJob job;
    private readonly LengthUnit unit;
    private readonly int capacity;

    public SheetFilling(Job given)
    {
        (lines, unit) = (given.Parts.Lines, given.Parts.Unit);
        job = given.ToCut(lines, [given.Stock[0].Size with { Obstacles = given.Obstacles }]);
        capacity = Check();
    }

    /// <summary>For each line of the list, how many are on the sheet.</summary>
    public int[] Counts { get; private set; } = [];

    public LayoutFile Solve(SearchSettings search, Attempt attempt)
    {
        attempt.Start();
        using Solver solver = search.SetUp(capacity, attempt, canPlan: true);
        var plan = new CuttingPlan(capacity);
        solver.Fill(job, plan, search.Options with { TimeLimit = attempt.Remaining }, attempt.Cancellation);
        attempt.Stop();
        Counts = plan.Placed.ToArray();
        var filled = LayoutFile.Of(plan, job, lines, unit);
        return new LayoutFile(filled.Sheets, job.Gap, job.Margin, filled.Unplaced) { Status = plan.Status };
    }

    private int Check()
    {
        // With one of each part, every fault shows but that of too many, which the solver lays at no part's door.
        RoundPart[] samples = [.. lines.Select(line => line.Part with { Quantity = 1 })];
        _ = Attempt.Check(job with { Parts = samples }, isFill: true, lines);
        try
        {
            return PlanCheck.Job(job, isFill: true).Capacity;
        }
        catch (ArgumentException error)
        {
            ListedPart commonest = lines.MaxBy(
                line => Math.Min(line.Part.Quantity ?? double.MaxValue, PlanCheck.MostOnSheet(job, line.Part)))!;
            throw new ArgumentException($"Part \"{commonest.Id}\" fits too often. {error.Message}", error);
        }
    }
}

using FastRosen.Cli.Commands;

namespace FastRosen.Cli.Orders;

/// <summary>The parts of one material and the stock that serves them. It is checked when it is made.</summary>
internal sealed class MaterialGroup
{
    private readonly ListedPart[] lines;
    private readonly CuttingJob whole;

    /// <summary>For each line of the solver's stock, the line of the store that it stands for.</summary>
    private readonly ListedStock[] sources;

    private CuttingPlan? plan;

    /// <summary>Whether others used up a line of stock first, so that the plan's bound does not cover it.</summary>
    private bool hasLostStock;

    public MaterialGroup(Job job, ListedPart[] lines)
    {
        (this.lines, sources) = (lines, StockList.Serving(job.Stock, lines[0], job.Reading));
        string material = Wording.Material(lines[0].Material);
        if (sources.Length == 0)
        {
            throw new ArgumentException($"Part \"{lines[0].Id}\" is of {material}, and no line of the stock is. "
                + "Add one, or take the part off the list.");
        }
        StockSize[] stock = job.Obstacles.Length > 0 ? WithObstacles(job) : [.. sources.Select(line => line.Size)];
        if (stock.Length > sources.Length)
            sources = [sources[0], sources[0]];
        whole = job.ToCut(lines, stock);
        try
        {
            (Capacity, Parts) = Attempt.Check(whole, isFill: false, lines);
        }
        catch (ArgumentException error) when (sources.Length < job.Stock.Length)
        {
            // Other stock may be large enough, so the message must say which was looked at.
            throw new ArgumentException($"Material {material}: {error.Message}", error);
        }
        Area = lines.Sum(line => line.Copies * line.Part.Area);
    }

    public int Capacity { get; }

    public int Parts { get; }

    public double Area { get; }

    public bool CanRunOut => sources.All(line => line.Size.Quantity is not null);

    /// <summary>For each layout of the plan, the line of the store that it is cut from.</summary>
    public IEnumerable<ListedStock> Sources => plan?.Layouts.ToArray().Select(layout => sources[layout.Stock]) ?? [];

    /// <summary>Plans on what others have left, and adds its own sheets to those taken.</summary>
    public void Solve(Solver solver, Dictionary<ListedStock, int> taken, PackOptions options, Attempt attempt)
    {
        StockSize[] stock = [.. whole.Stock.ToArray().Zip(
            sources, (size, line) => size with { Quantity = size.Quantity - taken.GetValueOrDefault(line) })];
        int? sheetsLeft = whole.MaxSheets - taken.Values.Sum();
        if (sheetsLeft == 0 || stock.All(size => size.Quantity == 0))
            return;
        hasLostStock = stock.Where((size, line) => size.Quantity == 0 && taken.ContainsKey(sources[line])).Any();
        plan = new CuttingPlan(Capacity);
        solver.Plan(whole with { Stock = stock, MaxSheets = sheetsLeft }, plan, options, attempt.Cancellation);
        foreach (SheetLayout layout in plan.Layouts)
            taken[sources[layout.Stock]] = taken.GetValueOrDefault(sources[layout.Stock]) + layout.Repeat;
    }

    public LayoutFile Describe(LengthUnit unit)
    {
        if (plan is null)
            return new LayoutFile([], whole.Gap, whole.Margin, lines.Select(line => line.LeftOver(line.Copies)));
        var layout = LayoutFile.Of(plan, whole, lines, unit);
        return hasLostStock ? new LayoutFile(layout) { LeastSheets = null } : layout;
    }

    /// <summary>The sheet with the obstacles is one of the stock, and is used first because it alone is free.</summary>
    private static StockSize[] WithObstacles(Job job)
    {
        StockSize size = job.Stock[0].Size;
        if (size.Length is null || size.Quantity == 0)
            return [size with { Obstacles = job.Obstacles }];
        int? sheets = new[] { size.Quantity, job.MaxSheets }.Min();
        return
        [
            size with { Quantity = 1, Cost = 0, Obstacles = job.Obstacles },
            size with { Quantity = sheets - 1, Cost = 1 },
        ];
    }
}

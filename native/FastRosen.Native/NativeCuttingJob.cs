namespace FastRosen.Native;

/// <summary><c>fastrosen_cutting_job</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct NativeCuttingJob : IVersioned
{
    public nuint Size;
    public double Gap, Margin;
    public int PartCount, StockCount, MaxSheets, LeaveBoresEmpty;
    public double* Radii, InnerRadii;
    public int* Quantities;
    public double* Values, Widths, Lengths;
    public int* StockQuantities;
    public double* Costs;
    public int* ObstacleCounts;
    public NativeCircle* Obstacles;

    public const int MostStock = 1000;

    private const int Unlimited = int.MaxValue;

    public static string Name => "fastrosen_cutting_job";

    public static int FirstSize => 120;

    /// <summary>Checks what .NET's types would have guaranteed. The other numbers are the solver's to check.</summary>
    public static NativeCuttingJob Read(NativeCuttingJob* source, int capacity)
    {
        NativeCuttingJob job = Versioned.Read(source);
        Arrays.Require(job.Radii, "radii", job.PartCount, "part_count");
        Arrays.Require(job.Widths, "widths", job.StockCount, "stock_count");
        Arrays.Require(job.Lengths, "lengths", job.StockCount, "stock_count");
        if (job.PartCount > capacity)
            throw new ArgumentException($"part_count is {job.PartCount}, but the solver's capacity is {capacity}.");
        if (job.StockCount is 0 or > MostStock)
            throw new ArgumentException($"stock_count is {job.StockCount}; it must be from 1 to {MostStock}.");
        if (job.MaxSheets < 0)
            throw new ArgumentException($"max_sheets is {job.MaxSheets}; it must be positive, or 0 for no limit.");
        if (job.LeaveBoresEmpty is not (0 or 1))
            throw new ArgumentException($"leave_bores_empty is {job.LeaveBoresEmpty}; it must be 0 or 1.");
        job.RequireObstacles(capacity);
        return job;
    }

    public readonly int ObstaclesOn(int line) => ObstacleCounts is null ? 0 : ObstacleCounts[line];

    public readonly RoundPart Part(int line, bool isFill)
    {
        int? quantity = Limit(Quantities, line);
        // The solver would take a line without a quantity for one part.
        if (!isFill && quantity is null && Quantities is not null)
            throw new LineException(line, "has an unlimited quantity, which only a fill can have");
        return new RoundPart(Radii[line], quantity)
        {
            InnerRadius = InnerRadii is null ? 0 : InnerRadii[line],
            Value = Values is null ? null : Values[line],
        };
    }

    public readonly StockSize Stock(int line, ReadOnlyMemory<Circle> obstacles)
    {
        double? length = Lengths[line] switch
        {
            double.PositiveInfinity => null,
            > 0 and var given => given,
            var given => throw new ArgumentException(
                $"lengths[{line}] is {given}; it must be positive, or INFINITY for a coil."),
        };
        return new StockSize(Widths[line], length)
        {
            Quantity = Limit(StockQuantities, line),
            Cost = Costs is null ? null : Costs[line],
            Obstacles = obstacles,
        };
    }

    private static int? Limit(int* quantities, int line) =>
        quantities is null || quantities[line] == Unlimited ? null : quantities[line];

    private readonly void RequireObstacles(int capacity)
    {
        if (ObstacleCounts is null && Obstacles is not null)
            throw new ArgumentException("obstacles is set, but obstacle_counts is null; say which stock they lie on.");
        long total = 0;
        for (int line = 0; line < StockCount; line++)
        {
            Arrays.Require(Obstacles, "obstacles", ObstaclesOn(line), "one of obstacle_counts");
            total += ObstaclesOn(line);
        }
        if (total > capacity)
            throw new ArgumentException($"{total} obstacles exceed the solver's capacity of {capacity}.");
    }
}

namespace FastRosen.Native;

/// <summary>Room to hold any job of a solver as a <see cref="CuttingJob"/>, without allocating.</summary>
internal sealed unsafe class CuttingJobCopy(int capacity)
{
    private readonly RoundPart[] _parts = GC.AllocateUninitializedArray<RoundPart>(capacity);
    private readonly Circle[] _obstacles = GC.AllocateUninitializedArray<Circle>(capacity);
    private readonly StockSize[] _stock = new StockSize[NativeCuttingJob.MostStock];

    /// <summary>The job, which is valid until the next call.</summary>
    public CuttingJob Of(in NativeCuttingJob job, bool isFill)
    {
        for (int line = 0; line < job.PartCount; line++)
            _parts[line] = job.Part(line, isFill);
        for (int line = 0, next = 0; line < job.StockCount; line++)
        {
            Memory<Circle> obstacles = _obstacles.AsMemory(next, job.ObstaclesOn(line));
            foreach (ref Circle obstacle in obstacles.Span)
                obstacle = job.Obstacles[next++].ToManaged();
            _stock[line] = job.Stock(line, obstacles);
        }
        return new CuttingJob
        {
            Parts = _parts.AsMemory(0, job.PartCount),
            Stock = _stock.AsMemory(0, job.StockCount),
            Gap = job.Gap,
            Margin = job.Margin,
            MaxSheets = job.MaxSheets > 0 ? job.MaxSheets : null,
            LeavesBoresEmpty = job.LeaveBoresEmpty == 1,
        };
    }
}

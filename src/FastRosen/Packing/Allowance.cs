namespace FastRosen.Packing;

/// <summary>The work that each thread may do in one pack. Both are infinite if only time is given.</summary>
/// <param name="Search">What the search plans to use.</param>
/// <param name="Limit">Where even a local solve is stopped.</param>
internal readonly record struct Allowance(double Search, double Limit)
{
    private const double Second = WorkMeter.WorkPerSecond, EffortsPerSecond = 100;

    /// <summary>With no budget given. It leaves enough for a local solve of about 20,000 parts.</summary>
    private const double DefaultLimit = 3.25 * Second;

    /// <summary>
    /// With an effort given, a local solve may overdraw it by this much for each part, if that is more.
    /// </summary>
    private const double OverdraftPerPart = 1e-4 * Second;

    /// <summary>With more parts, what the default limit leaves is all needed for the local solve.</summary>
    private const int MostPartsForExtra = 8000;

    public static Allowance For(in PackOptions options, int parts, int obstacles)
    {
        if (options.Effort is { } effort)
        {
            double work = effort * Second / EffortsPerSecond;
            return new(work, Math.Max(DefaultLimit, work + Math.Max(work, OverdraftPerPart * parts)));
        }
        if (options.TimeLimit is not null)
            return new(double.PositiveInfinity, double.PositiveInfinity);

        // A handful of parts has few arrangements. In a long job, working obstacles in comes on top of the search.
        double search = Second * Math.Min(1, (1 + (double)parts * parts / 6) / EffortsPerSecond);
        bool hasExtra = parts is > Schedule.MostAroundObstacles and <= MostPartsForExtra;
        return new(search / (1 - (hasExtra ? ObstacleFitting.Share(obstacles) : 0)), DefaultLimit);
    }
}

namespace FastRosen.Cli.Checking;

/// <summary>A part that is closer to something than the gap or the margin allows.</summary>
/// <param name="Part">The part's index on its sheet; -1 for <see cref="Boundary.Stock"/>.</param>
/// <param name="Against">What it is too close to.</param>
/// <param name="Other">The index of the other part, the ring or the obstacle; -1 for an edge.</param>
/// <param name="Depth">By how much.</param>
internal readonly record struct Violation(int Part, Boundary Against, int Other, double Depth)
{
    /// <summary>The index of the layout in its file.</summary>
    public int Sheet { get; init; }
}

/// <summary>What a part must keep clear of.</summary>
internal enum Boundary
{
    Part,
    Obstacle,
    Start,
    End,
    Bottom,
    Top,

    /// <summary>The bore of the ring that the part lies in.</summary>
    Bore,

    /// <summary>The length that the sheet is said to use.</summary>
    Used,

    /// <summary>The end of the sheet, which the length used passes.</summary>
    Stock,
}

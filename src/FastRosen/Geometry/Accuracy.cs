namespace FastRosen.Geometry;

/// <summary>What the solver must know of the caller's units, to keep its promises in them.</summary>
/// <param name="Overlap">The deepest overlap that counts as feasible.</param>
/// <param name="Doubt">The most by which a true clearance can exceed the solver's.</param>
/// <param name="Inset">The distance from a true edge to the solver's wall.</param>
internal readonly record struct Accuracy(double Overlap, double Doubt, double Inset)
{
    /// <summary>The solvers need this much tolerance, in typical radii.</summary>
    public const double LeastOverlap = 4e-10;

    /// <summary>The same in another unit, which is a typical radius.</summary>
    public Accuracy In(double unit) => new(Math.Max(Overlap / unit, LeastOverlap), Doubt / unit, Inset / unit);
}

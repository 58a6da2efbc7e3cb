namespace FastRosen.Geometry;

/// <summary>A length that no layout can beat: the parts' area, or what the widest parts force.</summary>
internal static class LowerBound
{
    /// <summary>Keeps the bound valid for parts that pass each other only thanks to the overlap tolerance.</summary>
    private const double Allowance = 1e-8;

    /// <remarks>
    /// Two parts whose radii sum to s ≥ W/2 cannot stand abreast: their centres are at least d(s) = √(W(2s − W)) apart
    /// along the strip. The k widest parts, in whatever order, so take two end radii and k − 1 such distances. As d is
    /// concave it lies above its chord, on which the order matters only through the two parts at the ends.
    /// </remarks>
    [MethodImpl(Compile.Hot)]
    public static double Of(Circles job, Ordering bySize)
    {
        bySize.SortBy(job.Radius, job.Count);
        int count = job.Count;
        double width = job.Width, largest = bySize.Keys[count - 1], squares = 0;
        for (int part = 0; part < count; part++)
            squares += job.Radius[part] * job.Radius[part];
        double bound = Math.Max(Math.PI * squares / width, 2 * largest), radii = largest;
        for (int links = 1; links < count; links++)
        {
            double radius = bySize.Keys[count - 1 - links];
            double least = radius + bySize.Keys[count - links], most = largest + bySize.Keys[count - 2];
            if (2 * least < width + Allowance)
                break;
            radii += radius;
            double slope = most > least ? (Apart(most) - Apart(least)) / (most - least) : 1;
            double sums = 2 * radii - most;
            bound = Math.Max(bound, most + links * Apart(least) + slope * (sums - links * least));
        }
        return bound;

        double Apart(double sum) => Math.Sqrt(width * (2 * sum - width - Allowance));
    }
}

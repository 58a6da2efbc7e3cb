using FastRosen.Geometry;

namespace FastRosen;

/// <summary>
/// Converts between a caller's job and the solver's: a typical radius becomes 1, each circle grows by half the gap,
/// and the walls move to where they keep the margin. No solver then needs to know of units, gaps or margins.
/// </summary>
internal readonly struct Units
{
    /// <summary>
    /// Values are rounded to multiples of this, 2⁻⁴⁰. The same job in metres and in micrometres then almost always
    /// becomes the very same numbers, and so the same layout.
    /// </summary>
    private const double Quantum = 1.0 / (1L << 40);

    /// <summary>The solvers need this much tolerance. Where the promise leaves less, the gap is padded.</summary>
    private const double LeastOverlap = 4e-10;

    private readonly double scale, halfGap, inset;
    private readonly bool isPadded;

    /// <param name="strip">A checked strip.</param>
    /// <param name="radii">Checked radii.</param>
    /// <param name="x">The positions along the strip that are given, if any.</param>
    /// <param name="negligible">Radii up to this have no say in what is typical.</param>
    [MethodImpl(Compile.Hot)]
    public Units(Strip strip, ReadOnlySpan<double> radii, ReadOnlySpan<double> x, double negligible = 0)
    {
        double sum = 0, counted = 0, largest = 0, furthest = strip.Width;
        foreach (double position in x)
            furthest = Math.Max(furthest, position);
        foreach (double radius in radii)
        {
            if (radius > negligible)
                (sum, counted) = (sum + radius + strip.Gap / 2, counted + 1);
            largest = Math.Max(largest, radius);
            furthest += 2 * radius + strip.Gap;
        }
        foreach (Circle obstacle in strip.Obstacles.Span)
            furthest += 2 * obstacle.Radius + strip.Gap;

        // The mean radius, as a short multiple of the largest, so that the rounding of the sum does not show.
        scale = (largest + strip.Gap / 2) * (float)(sum / counted / (largest + strip.Gap / 2));

        double promised = Tolerances.Promised * largest / scale;
        double rounding = Rounding = 4 * Quantum + 4e-16 * furthest / scale;
        double overlap = Math.Max(promised - rounding, LeastOverlap), padding = overlap + rounding - promised;
        padding = padding > Quantum ? 3 * padding : 0;
        halfGap = (strip.Gap + padding * scale) / 2;
        inset = strip.Margin - halfGap;
        Accuracy = new Accuracy(overlap, padding + rounding, inset / scale);
        isPadded = padding > 0;
        GivenOverlap = promised + padding - 4 * Quantum;
    }

    public Accuracy Accuracy { get; }

    /// <summary>The most by which conversion and back can change a length, in the solver's unit.</summary>
    public double Rounding { get; }

    /// <summary>The deepest overlap, as the solver measures it, of a given layout that keeps the promise.</summary>
    public double GivenOverlap { get; }

    /// <summary>Loads a job. The parts beyond the positions given get NaN for x.</summary>
    [MethodImpl(Compile.Hot)]
    public void Load(
        Strip strip, ReadOnlySpan<double> radii, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Circles circles)
    {
        circles.Count = circles.Total = radii.Length;
        circles.Width = Inward(strip.Width - 2 * inset);
        for (int part = 0; part < radii.Length; part++)
        {
            double radius = Inward(radii[part] + halfGap);
            if (part < x.Length)
                circles.Set(part, Inward(x[part] - inset), Inward(y[part] - inset), radius);
            else
                circles.Set(part, double.NaN, 0, radius);
            circles.Width = Math.Max(circles.Width, 2 * radius);
        }
        foreach ((double centreX, double centreY, double radius) in strip.Obstacles.Span)
            circles.Set(circles.Total++, Inward(centreX - inset), Inward(centreY - inset), Inward(radius + halfGap));
        circles.Length = circles.Extent();
    }

    /// <summary>Writes the positions out. Where the gap is padded, the edges are kept exactly.</summary>
    [MethodImpl(Compile.Hot)]
    public void Store(Circles circles, Strip strip, ReadOnlySpan<double> radii, Span<double> x, Span<double> y)
    {
        for (int part = 0; part < radii.Length; part++)
        {
            (x[part], y[part]) = (Outward(circles.X[part]), Outward(circles.Y[part]));
            if (isPadded)
            {
                double edge = radii[part] + strip.Margin;
                x[part] = Math.Max(x[part], edge);
                y[part] = Math.Max(Math.Min(y[part], Math.BitDecrement(strip.Width - edge)), edge);
            }
        }
    }

    /// <summary>A length of the solver's as a length of strip.</summary>
    public double StripLength(double length) => length * scale + 2 * inset;

    /// <summary>
    /// The length of strip that a layout uses, rounded up far from the origin so that no part sticks out.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public double StripLength(Strip strip, ReadOnlySpan<double> radii, ReadOnlySpan<double> x)
    {
        double length = 0;
        for (int part = 0; part < x.Length; part++)
            length = Math.Max(length, x[part] + radii[part] + strip.Margin);
        return isPadded ? Math.BitIncrement(length) : length;
    }

    /// <summary>The length of strip that has the parts' area.</summary>
    [MethodImpl(Compile.Hot)]
    public static double AreaLength(Strip strip, ReadOnlySpan<double> radii)
    {
        double squares = 0;
        foreach (double radius in radii)
            squares += radius * radius;
        return Math.PI * squares / strip.Width;
    }

    private double Inward(double value) => Math.Round(value / scale / Quantum) * Quantum;

    private double Outward(double coordinate) => coordinate * scale + inset;
}

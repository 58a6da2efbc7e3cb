using FastRosen.Geometry;

namespace FastRosen.Planning;

/// <summary>The contents of one container: circles, each of a size on the price list.</summary>
internal sealed class Pattern(Arena arena)
{
    /// <summary>No search would find a good arrangement of more.</summary>
    public const int MostCircles = 96;

    /// <summary>
    /// Each circle is this much larger than its part, in typical radii. That is more than the overlaps which a pattern
    /// is left with, so its parts do not overlap at all.
    /// </summary>
    public const double Padding = 1.5e-4;

    public Circles Circles { get; } = new(arena, MostCircles);

    public Buffer<byte> Sizes { get; } = arena.Take<byte>(MostCircles);

    public int Count => Circles.Count;

    public double Length => Circles.Length;

    /// <summary>The same for all patterns that hold the same parts.</summary>
    public long Contents
    {
        get
        {
            long sum = 0;
            foreach (byte size in Sizes.First(Count))
                sum += (long)RandomStream.Scramble(size + 1ul);
            return sum;
        }
    }

    public void Clear(double width, double length, bool isMirrored) =>
        (Circles.Count, Circles.Total, Circles.Width, Circles.Length, Circles.IsMirrored) =
            (0, 0, width, length, isMirrored);

    public void Add(PriceList list, int size, double x, double y)
    {
        int index = Count;
        Circles.Total = ++Circles.Count;
        (Circles.X[index], Circles.Y[index]) = (x, y);
        Resize(list, index, size);
    }

    public void Resize(PriceList list, int index, int size) =>
        (Sizes[index], Circles.Radius[index]) = ((byte)size, list.Radii[size] + Padding);

    public void Remove(int index)
    {
        Circles.Total = --Circles.Count;
        Circles.Set(index, Circles, Count);
        Sizes[index] = Sizes[Count];
    }

    public void CopyFrom(Pattern source)
    {
        Circles.CopyFrom(source.Circles);
        source.Sizes.CopyTo(Sizes, Count);
    }

    [MethodImpl(Compile.Hot)]
    public double Worth(PriceList list)
    {
        double worth = 0;
        foreach (byte size in Sizes.First(Count))
            worth += list.Prices[size];
        return worth;
    }
}

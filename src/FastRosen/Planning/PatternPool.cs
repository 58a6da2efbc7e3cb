using FastRosen.Geometry;

namespace FastRosen.Planning;

/// <summary>The shortest known pattern for each of many contents.</summary>
internal sealed class PatternPool(Arena arena, int capacity)
{
    private const int Room = Pattern.MostCircles;

    private readonly Buffer<long> contents = arena.Take<long>(capacity);
    private readonly Buffer<Head> heads = arena.Take<Head>(capacity);
    private readonly Buffer<byte> sizes = arena.Take<byte>(Room * capacity);
    private readonly Buffer<(double X, double Y)> centres = arena.Take<(double, double)>(Room * capacity);

    public int Count { get; private set; }

    public void Clear() => Count = 0;

    public double Length(int index) => heads[index].Length;

    /// <summary>The size of each of a pattern's circles.</summary>
    public ReadOnlySpan<byte> Sizes(int index) => sizes.From(Room * index).First(heads[index].Count);

    /// <summary>The length of the pattern that holds the same parts as this one, or infinity.</summary>
    public double LengthOfLike(Pattern pattern) =>
        contents.First(Count).IndexOf(pattern.Contents) is >= 0 and var index ? Length(index) : double.PositiveInfinity;

    /// <summary>A pattern's length over its worth.</summary>
    [MethodImpl(Compile.Hot)]
    public double Cost(int index, PriceList list)
    {
        double worth = 0;
        foreach (byte size in Sizes(index))
            worth += list.Prices[size];
        return Length(index) / worth;
    }

    /// <summary>
    /// Keeps a pattern unless its like is shorter. In a full pool it replaces the dearest, if cheaper.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Offer(Pattern pattern, PriceList list)
    {
        int index = contents.First(Count).IndexOf(pattern.Contents);
        if (index >= 0 && Length(index) <= pattern.Length)
            return;
        if (index < 0 && (index = Count < capacity ? Count++ : Dearest(pattern.Length / pattern.Worth(list), list)) < 0)
            return;
        Circles circles = pattern.Circles;
        contents[index] = pattern.Contents;
        heads[index] = new Head(pattern.Length, pattern.Count, circles.IsMirrored);
        pattern.Sizes.CopyTo(sizes.From(Room * index), pattern.Count);
        for (int i = 0; i < pattern.Count; i++)
            centres[Room * index + i] = (circles.X[i], circles.Y[i]);
    }

    [MethodImpl(Compile.Hot)]
    public void CopyTo(int index, Pattern pattern, PriceList list)
    {
        pattern.Clear(list.Width, Length(index), heads[index].IsMirrored);
        for (int at = Room * index; pattern.Count < heads[index].Count; at++)
            pattern.Add(list, sizes[at], centres[at].X, centres[at].Y);
    }

    /// <summary>The pattern that costs most, if more than this, or −1.</summary>
    private int Dearest(double cost, PriceList list)
    {
        int dearest = -1;
        for (int index = 0; index < Count; index++)
        {
            if (Cost(index, list) is var own && own > cost)
                (dearest, cost) = (index, own);
        }
        return dearest;
    }

    private readonly record struct Head(double Length, int Count, bool IsMirrored);
}

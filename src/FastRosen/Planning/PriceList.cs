using FastRosen.Geometry;

namespace FastRosen.Planning;

/// <summary>The sizes that an order has in quantity, smallest first, and what one part of each is worth.</summary>
internal sealed class PriceList(Arena arena)
{
    public const int MostSizes = 48;

    /// <summary>Fewer parts of a size would not fill a run of patterns, and are odd ones.</summary>
    private const int LeastQuantity = 6;

    public int Count { get; private set; }

    public double Width { get; private set; }

    public Buffer<double> Radii { get; } = arena.Take<double>(MostSizes);

    public Buffer<int> Quantities { get; } = arena.Take<int>(MostSizes);

    /// <summary>In length of strip.</summary>
    public Buffer<double> Prices { get; } = arena.Take<double>(MostSizes);

    /// <summary>The number of parts of these sizes.</summary>
    public int Parts { get; private set; }

    /// <summary>The length of strip that has the area of those parts.</summary>
    public double AreaLength { get; private set; }

    /// <summary>Takes the most numerous sizes, and prices them by area.</summary>
    [MethodImpl(Compile.Hot)]
    public void Read(Sizes sizes, double width)
    {
        int least = LeastQuantity;
        while (CountFrom(sizes, least) > MostSizes)
            least += (least + 7) / 8;
        (Count, Width, Parts, AreaLength) = (0, width, 0, 0);
        for (int size = 0; size < sizes.Count; size++)
        {
            if (sizes.Quantity(size) < least)
                continue;
            (Radii[Count], Quantities[Count]) = (sizes.Radius(size), sizes.Quantity(size));
            Prices[Count] = AreaLengthOf(Count);
            (Parts, AreaLength) = (Parts + Quantities[Count], AreaLength + Quantities[Count] * Prices[Count]);
            Count++;
        }
    }

    public double AreaLengthOf(int size) => Math.PI * Radii[size] * Radii[size] / Width;

    /// <summary>The size of a radius, or a negative number if it is an odd one.</summary>
    public int SizeOf(double radius) => Radii.First(Count).IndexOf(radius);

    private static int CountFrom(Sizes sizes, int quantity)
    {
        int count = 0;
        for (int size = 0; size < sizes.Count; size++)
            count += sizes.Quantity(size) >= quantity ? 1 : 0;
        return count;
    }
}

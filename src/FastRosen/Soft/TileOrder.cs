using FastRosen.Geometry;

namespace FastRosen.Soft;

/// <summary>
/// Puts circles in an order in which each run of a tile's length lies together: the leaves of a k-d tree, whose first
/// cuts all go across the strip and make the slabs.
/// </summary>
internal sealed class TileOrder(Arena arena, int capacity, int tileSize)
{
    /// <summary>A group is cut along the strip only if it is this much wider than long.</summary>
    private const float Oblong = 1.2f;

    /// <summary>A coordinate in the upper half, in bits that sort as it does, and a circle in the lower.</summary>
    private readonly Buffer<long> items = arena.Take<long>(capacity);

    /// <summary>The circle that has this place.</summary>
    public int this[int place] => (int)items[place];

    /// <summary>Orders a range of circles among themselves, in slabs of so many.</summary>
    [MethodImpl(Compile.Hot)]
    public void Arrange(Circles circles, int first, int end, int slabSize)
    {
        for (int i = first; i < end; i++)
            items[i] = i;

        // Two tiles are always taken together, so it does not matter which circle is in which.
        if (end - first > 2 * tileSize)
            Cut(circles, first, end, slabSize);
    }

    [MethodImpl(Compile.Hot)]
    private void Cut(Circles circles, int first, int end, int slabSize)
    {
        int count = end - first, unit = count > slabSize ? slabSize : tileSize;
        if (count <= tileSize)
            return;
        int middle = first + (count + unit - 1) / unit / 2 * unit;
        Buffer<double> axis = count <= slabSize && Span(circles.Y, first, end) > Oblong * Span(circles.X, first, end)
            ? circles.Y
            : circles.X;
        double origin = axis[this[first]];
        for (int i = first; i < end; i++)
        {
            int bits = BitConverter.SingleToInt32Bits((float)(axis[this[i]] - origin));
            items[i] = (long)(bits ^ (bits >> 31 >>> 1)) << 32 | (uint)this[i];
        }
        Select(first, end, middle);
        Cut(circles, first, middle, slabSize);
        Cut(circles, middle, end, slabSize);
    }

    [MethodImpl(Compile.Hot)]
    private double Span(Buffer<double> axis, int first, int end)
    {
        double least = double.MaxValue, most = double.MinValue;
        for (int i = first; i < end; i++)
            (least, most) = (double.MinNative(least, axis[this[i]]), double.MaxNative(most, axis[this[i]]));
        return most - least;
    }

    /// <summary>
    /// Quickselect, which leaves the lesser items before the middle. It has no branch on the items, and takes one pass
    /// if they are in order already.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void Select(int first, int end, int middle)
    {
        Buffer<long> all = items;
        while (first < middle && middle < end)
        {
            long pivot = all[middle];
            all[middle] = all[end - 1];
            int lesser = first;
            for (int i = first; i < end - 1; i++)
            {
                long item = all[i];
                (all[i], all[lesser]) = (all[lesser], item);
                lesser += item < pivot ? 1 : 0;
            }
            (all[end - 1], all[lesser]) = (all[lesser], pivot);
            (first, end) = lesser < middle ? (lesser + 1, end) : (first, lesser);
        }
    }
}

using FastRosen.Algebra;

namespace FastRosen.Soft;

/// <summary>
/// Sorts variable radii, which it may take for equal if they agree to a ten-thousandth. It has no branch on them: they
/// change their order too much from round to round for any to be predicted.
/// </summary>
internal sealed class Ranking<TLanes>(Arena arena, int capacity)
    where TLanes : struct, ILanes<TLanes, float>
{
    /// <summary>Up to so many radii, and a power of two, comparing all pairs is the faster.</summary>
    private const int MostToCompare = 128;

    /// <summary>Between these, a digit has about as many values as there are radii.</summary>
    private const int LeastDigitBits = 8, MostDigitBits = 11;

    private readonly Buffer<int> keys = arena.Take<int>(capacity), byLowDigit = arena.Take<int>(capacity);
    private readonly Buffer<int> starts = arena.Take<int>(2 << MostDigitBits);

    /// <summary>The indices of the radii, smallest first.</summary>
    public Buffer<int> ByRank { get; } = arena.Take<int>(capacity);

    /// <summary>Radii beyond the least and the most count as those.</summary>
    public void Sort(Buffer<float> radii, int count, float least, float most)
    {
        if (count <= MostToCompare)
            CountSmaller(radii, count, least, most);
        else
            SortByDigits(radii, count, least, most);
    }

    [MethodImpl(Compile.Hot)]
    private void CountSmaller(Buffer<float> radii, int count, float least, float most)
    {
        // Each index takes the place of its radius's last bits, so that no two keys tie.
        Buffer<float> key = keys.As<float>(), ranks = byLowDigit.As<float>();
        for (int i = 0; i < count; i++)
            keys[i] = BitConverter.SingleToInt32Bits(Bounded(radii[i], least, most)) & -MostToCompare | i;
        for (int first = 0; first < count; first += TLanes.Count)
        {
            TLanes own = TLanes.Load(key, first), smaller = default;
            for (int i = 0; i < count; i++)
                smaller += TLanes.LessThan(TLanes.Of(key[i]), own) & TLanes.Of(1);
            smaller.Store(ranks, first);
        }
        for (int i = 0; i < count; i++)
            ByRank[float.ConvertToIntegerNative<int>(ranks[i])] = i;
    }

    /// <summary>What is not a number counts as the least.</summary>
    [MethodImpl(Compile.Inline)]
    private static float Bounded(float radius, float least, float most) =>
        radius > least ? float.MinNative(radius, most) : least;

    /// <summary>A radix sort of two digits.</summary>
    [MethodImpl(Compile.Hot)]
    private void SortByDigits(Buffer<float> radii, int count, float least, float most)
    {
        // The bits of a positive number rise as its logarithm does.
        int digit = Math.Clamp(BitOperations.Log2((uint)count) + 1, LeastDigitBits, MostDigitBits), values = 1 << digit;
        int first = BitConverter.SingleToInt32Bits(least), range = BitConverter.SingleToInt32Bits(most) - first;
        int shift = Math.Max(0, BitOperations.Log2((uint)range) + 1 - 2 * digit);
        Buffer<int> low = starts, high = starts.From(values), key = keys, halfway = byLowDigit, sorted = ByRank;
        starts.First(2 * values).Clear();
        for (int i = 0; i < count; i++)
        {
            int bits = BitConverter.SingleToInt32Bits(Bounded(radii[i], least, most));
            int value = key[i] = (bits - first) >> shift;
            low[value & (values - 1)]++;
            high[value >> digit]++;
        }
        for (int value = 0, lows = 0, highs = 0; value < values; value++)
            (low[value], high[value], lows, highs) = (lows, highs, lows + low[value], highs + high[value]);
        for (int i = 0; i < count; i++)
            halfway[low[key[i] & (values - 1)]++] = i;
        foreach (int i in halfway.First(count))
            sorted[high[key[i] >> digit]++] = i;
    }
}

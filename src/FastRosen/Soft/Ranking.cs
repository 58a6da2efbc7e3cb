namespace FastRosen.Soft;

/// <summary>
/// Sorts variable radii in linear time and without a branch on them: a radix sort of two digits, which takes radii
/// for equal if they agree to about a thousandth or better.
/// </summary>
internal sealed class Ranking(Arena arena, int capacity)
{
    /// <summary>Between these, a digit has about as many values as there are radii.</summary>
    private const int LeastDigitBits = 6, MostDigitBits = 11;

    private readonly Buffer<int> keys = arena.Take<int>(capacity), byLowDigit = arena.Take<int>(capacity);
    private readonly Buffer<int> starts = arena.Take<int>(2 << MostDigitBits);

    /// <summary>The indices of the radii, smallest first.</summary>
    public Buffer<int> ByRank { get; } = arena.Take<int>(capacity);

    /// <summary>Radii beyond the least and the most count as those.</summary>
    [MethodImpl(Compile.Hot)]
    public void Sort(Buffer<float> radii, int count, float least, float most)
    {
        // The bits of a positive number rise as its logarithm does.
        int digit = Math.Clamp(BitOperations.Log2((uint)count) + 1, LeastDigitBits, MostDigitBits), values = 1 << digit;
        int first = BitConverter.SingleToInt32Bits(least), range = BitConverter.SingleToInt32Bits(most) - first;
        int shift = Math.Max(0, BitOperations.Log2((uint)range) + 1 - 2 * digit);
        Buffer<int> low = starts, high = starts.From(values), key = keys, halfway = byLowDigit, sorted = ByRank;
        starts.First(2 * values).Clear();
        for (int i = 0; i < count; i++)
        {
            int bits = BitConverter.SingleToInt32Bits(float.MinNative(float.MaxNative(radii[i], least), most));
            int value = key[i] = (bits - first) >> shift & (values * values - 1);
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

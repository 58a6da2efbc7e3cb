namespace FastRosen.Runtime;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it is reseeded without allocating.</summary>
internal sealed class RandomStream
{
    private ulong state;

    public void Seed(long seed, int stream = 0)
    {
        state = (ulong)seed;
        state = NextBits() + (ulong)stream;
        state = NextBits();
    }

    /// <summary>Uniform in [0, 1).</summary>
    [MethodImpl(Compile.Inline)]
    public double Next() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>Uniform in [-1, 1).</summary>
    [MethodImpl(Compile.Inline)]
    public double NextSigned() => 2 * Next() - 1;

    /// <summary>Uniform among the integers in [0, limit).</summary>
    [MethodImpl(Compile.Inline)]
    public int Below(int limit) => (int)((NextBits() >> 32) * (ulong)limit >> 32);

    [MethodImpl(Compile.Inline)]
    public static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(Compile.Inline)]
    private ulong NextBits() => Scramble(state += 0x9E3779B97F4A7C15);
}

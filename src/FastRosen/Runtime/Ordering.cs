namespace FastRosen.Runtime;

/// <summary>Sorts the indices 0 … count − 1 by keys that the caller fills in.</summary>
internal sealed class Ordering(Arena arena, int capacity)
{
    private readonly Buffer<int> indices = arena.Take<int>(capacity);

    /// <summary>The BCL allocates its sorter on first use, which must not be during a solve.</summary>
    static Ordering() => MemoryExtensions.Sort(stackalloc double[] { 1, 0 }, stackalloc int[2]);

    /// <summary>By index before <see cref="Sort"/>, ascending after it.</summary>
    public Buffer<double> Keys { get; } = arena.Take<double>(capacity);

    /// <summary>The index whose key has this rank.</summary>
    public int this[int rank] => indices[rank];

    [MethodImpl(Compile.Hot)]
    public void Sort(int count)
    {
        for (int i = 0; i < count; i++)
            indices[i] = i;
        Keys.First(count).Sort(indices.First(count));
    }

    /// <summary>Sorts a range of ranks again, after the caller has given them other keys.</summary>
    public void Refine(int first, int count) => Keys.From(first).First(count).Sort(indices.From(first).First(count));

    public void SortBy(Buffer<double> keys, int count)
    {
        keys.CopyTo(Keys, count);
        Sort(count);
    }
}

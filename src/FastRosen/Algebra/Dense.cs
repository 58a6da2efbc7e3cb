namespace FastRosen.Algebra;

/// <summary>Part of a column-major matrix: the storage from its first entry on, and the step between columns.</summary>
internal readonly record struct Dense(Buffer<double> Entries, int Stride)
{
    public ref double this[int row, int column]
    {
        [MethodImpl(Compile.Inline)]
        get => ref Entries[column * Stride + row];
    }

    [MethodImpl(Compile.Inline)]
    public Dense From(int row, int column) => new(Entries.From(column * Stride + row), Stride);
}

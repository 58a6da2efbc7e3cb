using static FastRosen.Algebra.BandMatrix;

namespace FastRosen.Algebra;

/// <summary>
/// Blocked Cholesky through a native LAPACK, which needs larger blocks than the band's own to repay a call. So it works
/// on slabs, each a dense matrix of several panels, and copies their factor to the band as L D Lᵀ.
/// </summary>
internal sealed class NativeFactoriser(Arena arena, BandMatrix band, Lapack lapack) : IFactoriser
{
    /// <summary>
    /// Taller slabs make larger calls, but spend more of them on the zeros beside the band. So a slab's height is a
    /// share of the mean row length, within limits.
    /// </summary>
    private const int SlabsPerRowLength = 6, LowestSlab = 32, TallestSlab = 128;

    private readonly Buffer<Slab> slabs = arena.Take<Slab>(band.RowCapacity / Height);
    private readonly Buffer<double> entries = arena.Take<double>(band.EntryCapacity);

    public bool TryFactor(IPanelSource source, Buffer<double> inversePivots, in Deadline deadline)
    {
        int height = RowsFor(band.EntryCount / band.Size / SlabsPerRowLength);
        height = Math.Clamp(height, LowestSlab, Math.Min(TallestSlab, lapack.LargestTriangle));

        // Slabs of one panel take the same room as the band, so this ends.
        while (!TryShape(height))
            height -= Height;

        int threads = lapack.SetLocalThreads(1);
        bool factored = true;
        for (int index = 0; factored && index * height < band.Size; index++)
        {
            Assemble(source, slabs[index]);
            factored = TryFactorSlab(index, height, inversePivots, deadline);
        }
        lapack.SetLocalThreads(threads);
        for (int row = 0; factored && row < band.Size; row++)
            inversePivots[row] *= inversePivots[row];
        return factored;
    }

    private bool TryShape(int height)
    {
        long used = 0;
        for (int top = 0; top < band.Size; top += height)
        {
            int rows = Math.Min(height, band.Size - top), first = top;
            for (int row = top; row < top + rows; row += Height)
                first = Math.Min(first, band.FirstColumn(row));
            slabs[top / height] = new Slab(top, rows, first, (int)used);
            used += (long)(top + rows - first) * rows;
            if (used > entries.Length)
                return false;
        }
        return true;
    }

    /// <summary>Each block, less the product of those to its left, is divided by the triangle above it.</summary>
    private bool TryFactorSlab(int index, int height, Buffer<double> inverseRoots, in Deadline deadline)
    {
        Slab slab = slabs[index];
        if (!lapack.TryEnter(deadline))
            return false;
        for (int earlier = slab.FirstColumn / height; earlier <= index; earlier++)
        {
            Slab above = slabs[earlier];
            int column = Math.Max(slab.FirstColumn, above.Top), columns = above.Top + above.Rows - column;
            int shared = Math.Max(slab.FirstColumn, above.FirstColumn);
            Dense block = At(slab, slab.Top, column);
            lapack.SubtractProduct(
                block, slab.Rows, columns, At(slab, slab.Top, shared), At(above, column, shared), column - shared);
            if (earlier < index)
                lapack.DivideByTransposed(block, slab.Rows, columns, At(above, column, column));
        }
        bool factored = lapack.TryFactor(At(slab, slab.Top, slab.Top), slab.Rows);
        lapack.Exit();
        if (factored)
            CopyToBand(slab, inverseRoots);
        return factored;
    }

    private void Assemble(IPanelSource source, Slab slab)
    {
        entries.From(slab.Start).First((slab.Top + slab.Rows - slab.FirstColumn) * slab.Rows).Clear();
        for (int top = slab.Top; top < slab.Top + slab.Rows; top += Height)
            source.Write(top, At(slab, top, band.FirstColumn(top)));
    }

    /// <summary>Divides each column of the Cholesky factor by its diagonal entry, the root of its pivot.</summary>
    [MethodImpl(Compile.Hot)]
    private void CopyToBand(Slab slab, Buffer<double> inverseRoots)
    {
        for (int top = slab.Top; top < slab.Top + slab.Rows; top += Height)
        {
            for (int row = top; row < top + Height; row++)
                inverseRoots[row] = 1 / At(slab, row, row)[0, 0];
            int first = band.FirstColumn(top);
            Buffer<double> source = At(slab, top, first).Entries, target = band.From(top, first);
            for (int column = 0; column < top + Height - first; column++)
            {
                double scale = inverseRoots[first + column];
                for (int lane = 0; lane < Height; lane += Vector<double>.Count)
                    target.Store(column * Height + lane, scale * source.Load(column * slab.Rows + lane));
            }
            for (int k = 0; k < Height; k++)
            {
                Buffer<double> column = band.From(top, top + k);
                column.First(k).Clear();
                column[k] = 1;
            }
        }
    }

    private Dense At(Slab slab, int row, int column) =>
        new Dense(entries.From(slab.Start), slab.Rows).From(row - slab.Top, column - slab.FirstColumn);

    /// <summary>Some rows from their first column to the diagonal, and where they are stored.</summary>
    private readonly record struct Slab(int Top, int Rows, int FirstColumn, int Start);
}

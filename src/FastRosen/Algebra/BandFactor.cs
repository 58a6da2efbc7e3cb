using System.Runtime.Intrinsics;
using static FastRosen.Algebra.BandMatrix;

namespace FastRosen.Algebra;

/// <summary>
/// The factorisation L D Lᵀ of a band matrix, with L unit lower triangular. Its updates need no square roots and its
/// solves no divisions.
/// </summary>
internal sealed class BandFactor(Arena arena, BandMatrix matrix, Backend backend)
{
    public BandMatrix Lower => matrix;

    /// <summary>The diagonal of D⁻¹.</summary>
    public Buffer<double> InversePivots { get; } = arena.Take<double>(matrix.RowCapacity);

    public IFactoriser Factoriser { get; } = backend.Native is { } lapack
        ? new NativeFactoriser(arena, matrix, lapack)
        : new ManagedFactoriser(arena, matrix);

    /// <summary>Fails if the matrix is not positive definite or not finite, or if the deadline passes.</summary>
    [MethodImpl(Compile.Hot)]
    public bool TryFactor(IPanelSource source, in Deadline deadline) =>
        Factoriser.TryFactor(source, InversePivots, deadline)
        && double.IsFinite(Vectors.Dot(InversePivots, InversePivots, Lower.Size));

    /// <summary>values = (L D Lᵀ)⁻¹ values.</summary>
    [MethodImpl(Compile.Hot)]
    public void Solve(Buffer<double> values)
    {
        if (Vector512.IsHardwareAccelerated)
            SolveLower<WideLanes<double>>(values);
        else
            SolveLower<PortableLanes<double>>(values);
        for (int row = 0; row < Lower.Size; row += Vector<double>.Count)
            values.Store(row, values.Load(row) * InversePivots.Load(row));
        SolveUpper(values);
    }

    /// <summary>
    /// Solves for a vector that is zero but in one row, which no later row is coupled to. L⁻¹ leaves such a vector as
    /// it is, so half the work falls away.
    /// </summary>
    public void SolveForLastRow(int row, Buffer<double> values)
    {
        values[row] *= InversePivots[row];
        SolveUpper(values);
    }

    [MethodImpl(Compile.Hot)]
    private void SolveLower<TLanes>(Buffer<double> values)
        where TLanes : struct, ILanes<TLanes, double>
    {
        BandMatrix lower = Lower;
        for (int top = 0; top < lower.Size; top += Height)
        {
            int first = lower.FirstColumn(top);
            for (int lane = 0; lane < Height; lane += TLanes.Count)
            {
                // Four sums, because one would wait on its own latency.
                TLanes sum0 = default, sum1 = default, sum2 = default, sum3 = default;
                Buffer<double> entries = lower.From(top + lane, first), known = values.From(first);
                for (int column = first; column < top; column += 4)
                {
                    sum0 = TLanes.MultiplyAdd(TLanes.Load(entries, 0 * Height), TLanes.Of(known[0]), sum0);
                    sum1 = TLanes.MultiplyAdd(TLanes.Load(entries, 1 * Height), TLanes.Of(known[1]), sum1);
                    sum2 = TLanes.MultiplyAdd(TLanes.Load(entries, 2 * Height), TLanes.Of(known[2]), sum2);
                    sum3 = TLanes.MultiplyAdd(TLanes.Load(entries, 3 * Height), TLanes.Of(known[3]), sum3);
                    entries = entries.From(4 * Height);
                    known = known.From(4);
                }
                (TLanes.Load(values, top + lane) - sum0 - sum1 - sum2 - sum3).Store(values, top + lane);
            }
            new UnitTriangle(lower.From(top, top)).Solve(values.From(top), values.From(top));
        }
    }

    [MethodImpl(Compile.Hot)]
    private void SolveUpper(Buffer<double> values)
    {
        BandMatrix lower = Lower;
        for (int top = lower.Size - Height; top >= 0; top -= Height)
        {
            Buffer<double> entries = lower.From(top, top), solved = values.From(top);
            new UnitTriangle(entries).SolveTransposed(solved);
            var known = new Column(solved);
            int first = lower.FirstColumn(top);
            entries = lower.From(top, first);
            for (int column = top - 4; column >= first; column -= 4)
                known.SubtractDots(entries.From((column - first) * Height), values.From(column));
        }
    }
}

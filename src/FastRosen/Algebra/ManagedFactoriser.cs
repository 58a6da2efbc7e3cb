using System.Runtime.Intrinsics;
using static FastRosen.Algebra.BandMatrix;

namespace FastRosen.Algebra;

/// <summary>L D Lᵀ in managed SIMD code, a panel at a time, in one pass over the band.</summary>
/// <remarks>
/// With W = L D, block j of a panel is Wⱼ = (Aⱼ − Σₖ Wₖ Lⱼₖᵀ) Lⱼⱼ⁻ᵀ. It stays in registers from A to L, and only the
/// present panel's W is kept.
/// </remarks>
internal sealed class ManagedFactoriser : IFactoriser
{
    /// <summary>Some tens of microseconds of work in a narrow band, and under a millisecond in the widest.</summary>
    private const int RowsBetweenClockReadings = 256;

    private readonly BandMatrix matrix;

    /// <summary>A column of zeros and then one of ones, from which a load takes ones for the last rows only.</summary>
    private readonly Buffer<double> step;

    /// <summary>The present panel: A, which turns into −W from the left.</summary>
    private readonly Buffer<double> present;

    public ManagedFactoriser(Arena arena, BandMatrix matrix)
    {
        this.matrix = matrix;
        step = arena.Take<double>(2 * Height);
        for (int row = 0; row < 2 * Height; row++)
            step[row] = row < Height ? 0 : 1;
        present = arena.Take<double>(matrix.RowCapacity * Height);
    }

    public bool TryFactor(IPanelSource source, Buffer<double> inversePivots, in Deadline deadline) =>
        Vector512.IsHardwareAccelerated
            ? TryFactor<WideLanes<double>>(source, inversePivots, deadline)
            : TryFactor<PortableLanes<double>>(source, inversePivots, deadline);

    [MethodImpl(Compile.Hot)]
    private bool TryFactor<TLanes>(IPanelSource source, Buffer<double> inversePivots, in Deadline deadline)
        where TLanes : struct, ILanes<TLanes, double>
    {
        Buffer<double> panel = present;
        for (int top = 0; top < matrix.Size; top += Height)
        {
            int diagonal = (top - matrix.FirstColumn(top)) * Height;
            for (int at = 0; at < diagonal + Height * Height; at += TLanes.Count)
                default(TLanes).Store(panel, at);
            source.Write(top, new Dense(panel, Height));
            Eliminate<TLanes>(inversePivots, top);
            if (!TryFactorDiagonal<TLanes>(panel.From(diagonal), matrix.From(top, top), inversePivots.From(top)))
                return false;
            if ((top + Height) % RowsBetweenClockReadings == 0 && deadline.HasPassed)
                return false;
        }
        return true;
    }

    /// <summary>Finds a panel's L left of the diagonal, and what then remains of the diagonal block.</summary>
    [MethodImpl(Compile.Hot)]
    private void Eliminate<TLanes>(Buffer<double> inversePivots, int top)
        where TLanes : struct, ILanes<TLanes, double>
    {
        int first = matrix.FirstColumn(top);
        Buffer<double> lower = matrix.From(top, first), panel = present;
        for (int column = first; column <= top; column += Height)
        {
            int shared = Math.Max(first, matrix.FirstColumn(column));
            Buffer<double> earlier = matrix.From(column, shared), triangle = earlier.From((column - shared) * Height);
            for (int lane = 0; lane < Height; lane += TLanes.Count)
            {
                int at = (column - first) * Height + lane;
                var rows = new BlockRows<TLanes>(panel.From(at));
                rows.AddProduct(panel.From((shared - first) * Height + lane), earlier, column - shared);
                if (column < top)
                {
                    rows.DivideByTransposed(triangle);
                    rows.StoreScaled(lower.From(at), inversePivots.From(column));
                }
                rows.StoreNegated(panel.From(at));
            }
        }
    }

    /// <summary>Factors one block, given negated, into a unit triangle with zeros above it.</summary>
    [MethodImpl(Compile.Hot)]
    private bool TryFactorDiagonal<TLanes>(Buffer<double> negated, Buffer<double> lower, Buffer<double> inversePivots)
        where TLanes : struct, ILanes<TLanes, double>
    {
        Buffer<double> ones = step;
        double pivot = -negated[0];
        for (int k = 0; ; k++)
        {
            if (!(pivot > 0))
                return false;
            double inverse = inversePivots[k] = 1 / pivot;
            Buffer<double> column = negated.From(k * Height);

            // The next division need not wait for the vectors to pass through memory.
            if (k + 1 < Height)
                pivot = -double.MultiplyAddEstimate(column[k + 1] * inverse, column[k + 1], column[Height + k + 1]);
            for (int lane = 0; lane < Height; lane += TLanes.Count)
            {
                TLanes below = TLanes.Load(column, lane) * TLanes.Load(ones, Height - 1 - k + lane);
                TLanes ratios = below * TLanes.Of(inverse);
                (-ratios).Store(lower, k * Height + lane);
                for (int later = k + 1, at = later * Height + lane; later < lane + TLanes.Count; later++, at += Height)
                    TLanes.MultiplyAdd(ratios, TLanes.Of(column[later]), TLanes.Load(negated, at)).Store(negated, at);
            }
            lower[k * Height + k] = 1;
            if (k + 1 == Height)
                return true;
        }
    }
}

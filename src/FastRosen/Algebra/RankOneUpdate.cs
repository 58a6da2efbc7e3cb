using System.Runtime.Intrinsics;
using static FastRosen.Algebra.BandMatrix;

namespace FastRosen.Algebra;

/// <summary>
/// Turns the factor of M into that of M ± w wᵀ in one sweep of the band: the classical update of L D Lᵀ, arranged
/// by rows.
/// </summary>
/// <remarks>
/// With p = L⁻¹w and tⱼ = ±1 + Σᵢ≤ⱼ pᵢ²/dᵢ, the new pivot is dⱼ tⱼ / tⱼ₋₁, and column j of L gains pⱼ / (dⱼ tⱼ) times
/// what is left of w once columns up to j are eliminated from it.
/// </remarks>
internal sealed class RankOneUpdate(Arena arena, BandFactor factor)
{
    private readonly Buffer<double> solution = arena.Take<double>(factor.Lower.RowCapacity);
    private readonly Buffer<double> gains = arena.Take<double>(factor.Lower.RowCapacity);

    /// <summary>Fails, leaving the factor spoilt, if rounding makes a downdated matrix indefinite.</summary>
    /// <param name="sign">1 to add, −1 to subtract.</param>
    /// <param name="vector">w, which must fit the band. It is overwritten.</param>
    /// <param name="firstRow">w is zero before this row.</param>
    public bool TryApply(double sign, Buffer<double> vector, int firstRow) =>
        Vector512.IsHardwareAccelerated
            ? TryApply<WideLanes<double>>(sign, vector, firstRow)
            : TryApply<PortableLanes<double>>(sign, vector, firstRow);

    [MethodImpl(Compile.Hot)]
    private bool TryApply<TLanes>(double sign, Buffer<double> vector, int firstRow)
        where TLanes : struct, ILanes<TLanes, double>
    {
        BandMatrix lower = factor.Lower;
        Buffer<double> inversePivots = factor.InversePivots, p = solution, gain = gains;
        double total = sign;
        for (int top = firstRow & -Height; top < lower.Size; top += Height)
        {
            int first = Math.Max(firstRow & -Height, lower.FirstColumn(top));
            Buffer<double> rest = vector.From(top), triangle = lower.From(top, top);
            Sweep<TLanes>(lower.From(top, first), rest, first, top);
            new UnitTriangle(triangle).Solve(rest, p.From(top));
            for (int row = top; row < top + Height; row++)
            {
                double scaled = p[row] * inversePivots[row], before = total;
                total = double.MultiplyAddEstimate(p[row], scaled, total);
                double inverseTotal = 1 / total;
                inversePivots[row] *= before * inverseTotal;
                gain[row] = scaled * inverseTotal;
            }

            // The total only grows, so a change of its sign is still to be seen here.
            if (!(total * sign > 0))
                return false;
            Sweep<TLanes>(triangle, rest, top, top + Height);
        }
        return true;
    }

    /// <summary>Eliminates a panel's columns from its part of w, and gives each its gain of what is left.</summary>
    [MethodImpl(Compile.Inline)]
    private void Sweep<TLanes>(Buffer<double> columns, Buffer<double> rest, int first, int end)
        where TLanes : struct, ILanes<TLanes, double>
    {
        // What is left waits on its own latency, so where a column is several vectors, two go side by side.
        Buffer<double> p = solution, gain = gains;
        for (int lane = 0; lane < Height; lane += 2 * TLanes.Count)
        {
            TLanes upper = TLanes.Load(rest, lane);
            TLanes lower = TLanes.Count < Height ? TLanes.Load(rest, lane + TLanes.Count) : default;
            for (int column = first, at = lane; column < end; column++, at += Height)
            {
                TLanes known = TLanes.Of(p[column]), share = TLanes.Of(gain[column]);
                upper = Eliminate(upper, known, share, columns, at);
                if (TLanes.Count < Height)
                    lower = Eliminate(lower, known, share, columns, at + TLanes.Count);
            }
            upper.Store(rest, lane);
            if (TLanes.Count < Height)
                lower.Store(rest, lane + TLanes.Count);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static TLanes Eliminate<TLanes>(TLanes left, TLanes p, TLanes gain, Buffer<double> columns, int at)
        where TLanes : struct, ILanes<TLanes, double>
    {
        TLanes old = TLanes.Load(columns, at);
        left = TLanes.MultiplyAddNegated(old, p, left);
        TLanes.MultiplyAdd(gain, left, old).Store(columns, at);
        return left;
    }
}

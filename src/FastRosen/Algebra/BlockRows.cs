using static FastRosen.Algebra.BandMatrix;

namespace FastRosen.Algebra;

/// <summary>
/// As many rows of a block as a vector has lanes, in registers. The eight columns are independent sums, which keep two
/// multiply-add units busy.
/// </summary>
internal struct BlockRows<TLanes>
    where TLanes : struct, ILanes<TLanes, double>
{
    private TLanes column0, column1, column2, column3, column4, column5, column6, column7;

    [MethodImpl(Compile.Inline)]
    public BlockRows(Buffer<double> block)
    {
        column0 = TLanes.Load(block, 0 * Height);
        column1 = TLanes.Load(block, 1 * Height);
        column2 = TLanes.Load(block, 2 * Height);
        column3 = TLanes.Load(block, 3 * Height);
        column4 = TLanes.Load(block, 4 * Height);
        column5 = TLanes.Load(block, 5 * Height);
        column6 = TLanes.Load(block, 6 * Height);
        column7 = TLanes.Load(block, 7 * Height);
    }

    /// <summary>Adds left × rightᵀ, of two panels with this many columns.</summary>
    [MethodImpl(Compile.Inline)]
    public void AddProduct(Buffer<double> left, Buffer<double> right, int columns)
    {
        for (int at = 0; at < columns * Height; at += Height)
            AddOuterProduct(TLanes.Load(left, at), right.From(at), firstColumn: 0);
    }

    /// <summary>Multiplies by lower⁻ᵀ from the right, for a unit lower triangle.</summary>
    [MethodImpl(Compile.Inline)]
    public void DivideByTransposed(Buffer<double> lower)
    {
        AddOuterProduct(-column0, lower.From(0 * Height), firstColumn: 1);
        AddOuterProduct(-column1, lower.From(1 * Height), firstColumn: 2);
        AddOuterProduct(-column2, lower.From(2 * Height), firstColumn: 3);
        AddOuterProduct(-column3, lower.From(3 * Height), firstColumn: 4);
        AddOuterProduct(-column4, lower.From(4 * Height), firstColumn: 5);
        AddOuterProduct(-column5, lower.From(5 * Height), firstColumn: 6);
        AddOuterProduct(-column6, lower.From(6 * Height), firstColumn: 7);
    }

    /// <summary>Stores each column times its own scale.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly void StoreScaled(Buffer<double> block, Buffer<double> scales)
    {
        (column0 * TLanes.Of(scales[0])).Store(block, 0 * Height);
        (column1 * TLanes.Of(scales[1])).Store(block, 1 * Height);
        (column2 * TLanes.Of(scales[2])).Store(block, 2 * Height);
        (column3 * TLanes.Of(scales[3])).Store(block, 3 * Height);
        (column4 * TLanes.Of(scales[4])).Store(block, 4 * Height);
        (column5 * TLanes.Of(scales[5])).Store(block, 5 * Height);
        (column6 * TLanes.Of(scales[6])).Store(block, 6 * Height);
        (column7 * TLanes.Of(scales[7])).Store(block, 7 * Height);
    }

    [MethodImpl(Compile.Inline)]
    public readonly void StoreNegated(Buffer<double> block)
    {
        (-column0).Store(block, 0 * Height);
        (-column1).Store(block, 1 * Height);
        (-column2).Store(block, 2 * Height);
        (-column3).Store(block, 3 * Height);
        (-column4).Store(block, 4 * Height);
        (-column5).Store(block, 5 * Height);
        (-column6).Store(block, 6 * Height);
        (-column7).Store(block, 7 * Height);
    }

    /// <summary>The first column is a constant wherever this is inlined, so no test remains.</summary>
    [MethodImpl(Compile.Inline)]
    private void AddOuterProduct(TLanes left, Buffer<double> right, int firstColumn)
    {
        if (firstColumn <= 0)
            column0 = TLanes.MultiplyAdd(left, TLanes.Of(right[0]), column0);
        if (firstColumn <= 1)
            column1 = TLanes.MultiplyAdd(left, TLanes.Of(right[1]), column1);
        if (firstColumn <= 2)
            column2 = TLanes.MultiplyAdd(left, TLanes.Of(right[2]), column2);
        if (firstColumn <= 3)
            column3 = TLanes.MultiplyAdd(left, TLanes.Of(right[3]), column3);
        if (firstColumn <= 4)
            column4 = TLanes.MultiplyAdd(left, TLanes.Of(right[4]), column4);
        if (firstColumn <= 5)
            column5 = TLanes.MultiplyAdd(left, TLanes.Of(right[5]), column5);
        if (firstColumn <= 6)
            column6 = TLanes.MultiplyAdd(left, TLanes.Of(right[6]), column6);
        column7 = TLanes.MultiplyAdd(left, TLanes.Of(right[7]), column7);
    }
}

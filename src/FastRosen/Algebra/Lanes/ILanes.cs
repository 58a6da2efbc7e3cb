using System.Runtime.Intrinsics;

namespace FastRosen.Algebra;

/// <summary>
/// A vector register. <see cref="Vector{T}"/> stops at 256 bits, so a kernel that gains from 512 is written once on
/// this, and compiled for <see cref="WideLanes{T}"/> or <see cref="PortableLanes{T}"/>.
/// </summary>
/// <remarks>A comparison gives a mask, whose lanes have all their bits set or none.</remarks>
internal interface ILanes<TSelf, T>
    where TSelf : struct, ILanes<TSelf, T>
    where T : unmanaged, INumber<T>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf operator /(TSelf a, TSelf b);

    static abstract TSelf operator &(TSelf a, TSelf b);

    static abstract TSelf operator |(TSelf a, TSelf b);

    static abstract TSelf operator ^(TSelf a, TSelf b);

    /// <summary>Shifts the bits of each 32-bit word.</summary>
    static abstract TSelf operator <<(TSelf a, int bits);

    /// <summary>Shifts the bits of each 32-bit word, with zeros coming in.</summary>
    static abstract TSelf operator >>>(TSelf a, int bits);

    /// <summary>The same value in every lane.</summary>
    static abstract TSelf Of(T value);

    /// <summary>The same bits in every 32-bit word.</summary>
    static abstract TSelf OfBits(uint bits);

    static abstract TSelf Load(Buffer<T> source, int index);

    /// <summary>a × b + c, fused where the processor can.</summary>
    static abstract TSelf MultiplyAdd(TSelf a, TSelf b, TSelf c);

    /// <summary>c − a × b, likewise. The compiler does not fuse a negation by itself.</summary>
    static abstract TSelf MultiplyAddNegated(TSelf a, TSelf b, TSelf c);

    static abstract TSelf Max(TSelf a, TSelf b);

    static abstract TSelf Min(TSelf a, TSelf b);

    static abstract TSelf Abs(TSelf a);

    static abstract TSelf SquareRoot(TSelf a);

    static abstract TSelf LessThan(TSelf a, TSelf b);

    static abstract TSelf Select(TSelf mask, TSelf whereSet, TSelf whereClear);

    /// <summary>
    /// For single precision: each lane's choice among the lanes of two vectors, by the lowest bits of its index.
    /// </summary>
    static abstract TSelf Pick(TSelf low, TSelf high, TSelf indices);

    /// <summary>
    /// For single precision: clears the lowest set bit of each lane, and returns its position in the lowest five bits.
    /// </summary>
    /// <param name="sets">The bits.</param>
    /// <param name="wasEmpty">A mask of the lanes that had no bit set.</param>
    static abstract TSelf TakeLowestBit(ref TSelf sets, out TSelf wasEmpty);

    /// <summary>One bit for each lane of a mask.</summary>
    uint Bits();

    /// <summary>One bit for each 32-bit word that is not zero.</summary>
    uint Occupied();

    /// <summary>The sum of the 128-bit parts.</summary>
    Vector128<T> Fold();

    T Sum();

    T Largest();

    void Store(Buffer<T> target, int index);
}

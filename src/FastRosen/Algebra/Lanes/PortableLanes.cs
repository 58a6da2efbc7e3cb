using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastRosen.Algebra;

/// <summary>What <see cref="Vector{T}"/> is on this processor: AVX2, SSE, NEON or plain code.</summary>
internal readonly unsafe struct PortableLanes<T>(Vector<T> value) : ILanes<PortableLanes<T>, T>
    where T : unmanaged, INumber<T>
{
    private readonly Vector<T> lanes = value;

    public static int Count => Vector<T>.Count;

    private Vector<uint> Words
    {
        [MethodImpl(Compile.Inline)]
        get => lanes.As<T, uint>();
    }

    private Vector<float> Singles
    {
        [MethodImpl(Compile.Inline)]
        get => lanes.As<T, float>();
    }

    private Vector<double> Doubles
    {
        [MethodImpl(Compile.Inline)]
        get => lanes.As<T, double>();
    }

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator +(PortableLanes<T> a, PortableLanes<T> b) => new(a.lanes + b.lanes);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator -(PortableLanes<T> a, PortableLanes<T> b) => new(a.lanes - b.lanes);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator -(PortableLanes<T> a) => new(-a.lanes);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator *(PortableLanes<T> a, PortableLanes<T> b) => new(a.lanes * b.lanes);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator /(PortableLanes<T> a, PortableLanes<T> b) => new(a.lanes / b.lanes);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator &(PortableLanes<T> a, PortableLanes<T> b) => new(a.lanes & b.lanes);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator |(PortableLanes<T> a, PortableLanes<T> b) => new(a.lanes | b.lanes);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator ^(PortableLanes<T> a, PortableLanes<T> b) => new(a.lanes ^ b.lanes);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator <<(PortableLanes<T> a, int bits) => From(a.Words << bits);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> operator >>>(PortableLanes<T> a, int bits) => From(a.Words >>> bits);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> Of(T value) => new(Vector.Create(value));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> OfBits(uint bits) => From(Vector.Create(bits));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> Load(Buffer<T> source, int index) =>
        new(Vector.Load(source.Address(index, Count)));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> MultiplyAdd(PortableLanes<T> a, PortableLanes<T> b, PortableLanes<T> c) =>
        typeof(T) == typeof(float)
            ? From(Vector.MultiplyAddEstimate(a.Singles, b.Singles, c.Singles))
            : From(Vector.MultiplyAddEstimate(a.Doubles, b.Doubles, c.Doubles));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> MultiplyAddNegated(PortableLanes<T> a, PortableLanes<T> b, PortableLanes<T> c) =>
        Fma.IsSupported && typeof(T) == typeof(float) && Count == 8
            ? From(Fma.MultiplyAddNegated(a.Singles.AsVector256(), b.Singles.AsVector256(), c.Singles.AsVector256())
                .AsVector())
            : MultiplyAdd(-a, b, c);

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> Max(PortableLanes<T> a, PortableLanes<T> b) =>
        new(Vector.MaxNative(a.lanes, b.lanes));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> Min(PortableLanes<T> a, PortableLanes<T> b) =>
        new(Vector.MinNative(a.lanes, b.lanes));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> Abs(PortableLanes<T> a) => new(Vector.Abs(a.lanes));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> SquareRoot(PortableLanes<T> a) => new(Vector.SquareRoot(a.lanes));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> LessThan(PortableLanes<T> a, PortableLanes<T> b) =>
        new(Vector.LessThan(a.lanes, b.lanes));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> Select(
        PortableLanes<T> mask, PortableLanes<T> whereSet, PortableLanes<T> whereClear) =>
        new(Vector.ConditionalSelect(mask.lanes, whereSet.lanes, whereClear.lanes));

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> Pick(PortableLanes<T> low, PortableLanes<T> high, PortableLanes<T> indices)
    {
        if (Avx2.IsSupported && Count == 8)
        {
            Vector256<int> index = indices.Words.AsVector256().AsInt32();
            return From(Avx.BlendVariable(
                Avx2.PermuteVar8x32(low.Singles.AsVector256(), index),
                Avx2.PermuteVar8x32(high.Singles.AsVector256(), index),
                (index << 28).AsSingle()).AsVector());
        }

        // Any other processor has four lanes, whose bytes it can shuffle.
        Debug.Assert(Count == 4);
        Vector128<uint> choice = indices.Words.AsVector128();
        Vector128<byte> bytes = ((choice & Vector128.Create(3u)) * 0x04040404 + Vector128.Create(0x03020100u)).AsByte();
        return From(Vector128.ConditionalSelect(
            (choice.AsInt32() << 29 >> 31).AsByte(),
            Vector128.ShuffleNative(high.Words.AsVector128().AsByte(), bytes),
            Vector128.ShuffleNative(low.Words.AsVector128().AsByte(), bytes)).AsVector());
    }

    [MethodImpl(Compile.Inline)]
    public static PortableLanes<T> TakeLowestBit(ref PortableLanes<T> sets, out PortableLanes<T> wasEmpty)
    {
        // As a number, a single bit has the exponent 127 + its position.
        Vector<uint> lowest = sets.Words & -sets.Words;
        wasEmpty = From(Vector.Equals(lowest, Vector<uint>.Zero));
        sets ^= From(lowest);
        return From((Vector.ConvertToSingle(lowest.As<uint, int>()).As<float, uint>() >> 23) + Vector<uint>.One);
    }

    [MethodImpl(Compile.Inline)]
    public uint Bits() => Simd.Bits(lanes);

    [MethodImpl(Compile.Inline)]
    public uint Occupied() => Simd.Bits(Vector.Equals(Words, Vector<uint>.Zero)) ^ ((1u << Vector<uint>.Count) - 1);

    [MethodImpl(Compile.Inline)]
    public Vector128<T> Fold() => Vector<byte>.Count == 32
        ? lanes.AsVector256().GetLower() + lanes.AsVector256().GetUpper()
        : lanes.AsVector128();

    [MethodImpl(Compile.Inline)]
    public T Sum() => Vector128.Sum(Fold());

    [MethodImpl(Compile.Inline)]
    public T Largest() => Simd.Largest(lanes);

    [MethodImpl(Compile.Inline)]
    public void Store(Buffer<T> target, int index) => lanes.Store(target.Address(index, Count));

    [MethodImpl(Compile.Inline)]
    private static PortableLanes<T> From<TOther>(Vector<TOther> bits) => new(bits.As<TOther, T>());
}

using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastRosen.Algebra;

/// <summary>The 512 bits of AVX-512.</summary>
internal readonly unsafe struct WideLanes<T>(Vector512<T> value) : ILanes<WideLanes<T>, T>
    where T : unmanaged, INumber<T>
{
    private readonly Vector512<T> lanes = value;

    public static int Count => Vector512<T>.Count;

    private Vector512<uint> Words
    {
        [MethodImpl(Compile.Inline)]
        get => lanes.As<T, uint>();
    }

    private Vector512<float> Singles
    {
        [MethodImpl(Compile.Inline)]
        get => lanes.As<T, float>();
    }

    private Vector512<double> Doubles
    {
        [MethodImpl(Compile.Inline)]
        get => lanes.As<T, double>();
    }

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator +(WideLanes<T> a, WideLanes<T> b) => new(a.lanes + b.lanes);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator -(WideLanes<T> a, WideLanes<T> b) => new(a.lanes - b.lanes);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator -(WideLanes<T> a) => new(-a.lanes);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator *(WideLanes<T> a, WideLanes<T> b) => new(a.lanes * b.lanes);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator /(WideLanes<T> a, WideLanes<T> b) => new(a.lanes / b.lanes);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator &(WideLanes<T> a, WideLanes<T> b) => new(a.lanes & b.lanes);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator |(WideLanes<T> a, WideLanes<T> b) => new(a.lanes | b.lanes);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator ^(WideLanes<T> a, WideLanes<T> b) => new(a.lanes ^ b.lanes);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator <<(WideLanes<T> a, int bits) => From(a.Words << bits);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> operator >>>(WideLanes<T> a, int bits) => From(a.Words >>> bits);

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> Of(T value) => new(Vector512.Create(value));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> OfBits(uint bits) => From(Vector512.Create(bits));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> Load(Buffer<T> source, int index) => new(Vector512.Load(source.Address(index, Count)));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> MultiplyAdd(WideLanes<T> a, WideLanes<T> b, WideLanes<T> c) =>
        typeof(T) == typeof(float)
            ? From(Vector512.MultiplyAddEstimate(a.Singles, b.Singles, c.Singles))
            : From(Vector512.MultiplyAddEstimate(a.Doubles, b.Doubles, c.Doubles));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> MultiplyAddNegated(WideLanes<T> a, WideLanes<T> b, WideLanes<T> c) =>
        typeof(T) == typeof(float)
            ? From(Avx512F.FusedMultiplyAddNegated(a.Singles, b.Singles, c.Singles))
            : From(Avx512F.FusedMultiplyAddNegated(a.Doubles, b.Doubles, c.Doubles));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> Max(WideLanes<T> a, WideLanes<T> b) => new(Vector512.MaxNative(a.lanes, b.lanes));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> Min(WideLanes<T> a, WideLanes<T> b) => new(Vector512.MinNative(a.lanes, b.lanes));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> Abs(WideLanes<T> a) => new(Vector512.Abs(a.lanes));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> SquareRoot(WideLanes<T> a) => new(Vector512.Sqrt(a.lanes));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> LessThan(WideLanes<T> a, WideLanes<T> b) =>
        new(Vector512.LessThan(a.lanes, b.lanes));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> Select(WideLanes<T> mask, WideLanes<T> whereSet, WideLanes<T> whereClear) =>
        new(Vector512.ConditionalSelect(mask.lanes, whereSet.lanes, whereClear.lanes));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> Pick(WideLanes<T> low, WideLanes<T> high, WideLanes<T> indices) =>
        From(Avx512F.PermuteVar16x32x2(low.Singles, indices.Words.AsInt32(), high.Singles));

    [MethodImpl(Compile.Inline)]
    public static WideLanes<T> TakeLowestBit(ref WideLanes<T> sets, out WideLanes<T> wasEmpty)
    {
        // As a number, a single bit has the exponent 127 + its position.
        Vector512<uint> lowest = sets.Words & -sets.Words;
        wasEmpty = From(Vector512.Equals(lowest, Vector512<uint>.Zero));
        sets ^= From(lowest);
        return From((Vector512.ConvertToSingle(lowest.As<uint, int>()).As<float, uint>() >> 23) + Vector512<uint>.One);
    }

    [MethodImpl(Compile.Inline)]
    public uint Bits() => (uint)lanes.ExtractMostSignificantBits();

    [MethodImpl(Compile.Inline)]
    public uint Occupied() => (uint)Vector512.GreaterThan(Words, Vector512<uint>.Zero).ExtractMostSignificantBits();

    [MethodImpl(Compile.Inline)]
    public Vector128<T> Fold()
    {
        Vector256<T> half = lanes.GetLower() + lanes.GetUpper();
        return half.GetLower() + half.GetUpper();
    }

    [MethodImpl(Compile.Inline)]
    public T Sum() => Vector128.Sum(Fold());

    [MethodImpl(Compile.Inline)]
    public T Largest()
    {
        Vector256<T> half = Vector256.MaxNative(lanes.GetLower(), lanes.GetUpper());
        Vector128<T> most = Vector128.MaxNative(half.GetLower(), half.GetUpper());
        most = Vector128.MaxNative(most, Vector128.Shuffle(most.AsDouble(), Vector128.Create(1, 0)).As<double, T>());
        if (typeof(T) == typeof(float))
            most = Vector128.MaxNative(most, (most.AsUInt64() >> 32).As<ulong, T>());
        return most.ToScalar();
    }

    [MethodImpl(Compile.Inline)]
    public void Store(Buffer<T> target, int index) => lanes.Store(target.Address(index, Count));

    [MethodImpl(Compile.Inline)]
    private static WideLanes<T> From<TOther>(Vector512<TOther> bits) => new(bits.As<TOther, T>());
}

using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastRosen.Algebra;

/// <summary>The few operations that <see cref="Vector{T}"/> lacks.</summary>
internal static class Simd
{
    /// <summary>The widest instructions that the kernels use.</summary>
    public static string Description
    {
        get
        {
            if (!Vector.IsHardwareAccelerated)
                return "none (scalar)";
            int bits = Vector512.IsHardwareAccelerated ? 512 : Vector<byte>.Count * 8;
            string name = !X86Base.IsSupported ? "NEON" : bits == 512 ? "AVX-512" : Avx2.IsSupported ? "AVX2" : "SSE";
            return $"{name}{(Fma.IsSupported ? " + FMA" : "")} ({bits} bits)";
        }
    }

    /// <summary>Rounds a length up to whole vectors.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Padded<T>(int count) => (count + Vector<T>.Count - 1) & -Vector<T>.Count;

    /// <summary>a × b + c, fused where the processor can.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> MultiplyAdd<T>(Vector<T> a, Vector<T> b, Vector<T> c) =>
        typeof(T) == typeof(float)
            ? Vector.MultiplyAddEstimate(a.As<T, float>(), b.As<T, float>(), c.As<T, float>()).As<float, T>()
            : Vector.MultiplyAddEstimate(a.As<T, double>(), b.As<T, double>(), c.As<T, double>()).As<double, T>();

    [MethodImpl(Compile.Inline)]
    public static Vector<T> Positive<T>(Vector<T> value) => Vector.MaxNative(value, Vector<T>.Zero);

    [MethodImpl(Compile.Inline)]
    public static T Largest<T>(Vector<T> lanes)
        where T : INumber<T>
    {
        Vector128<T> half = Vector<byte>.Count switch
        {
            64 => Fold(Vector256.MaxNative(lanes.AsVector512().GetLower(), lanes.AsVector512().GetUpper())),
            32 => Fold(lanes.AsVector256()),
            _ => lanes.AsVector128(),
        };
        half = Vector128.MaxNative(half, Vector128.Shuffle(half.AsDouble(), Vector128.Create(1, 0)).As<double, T>());
        if (typeof(T) == typeof(float))
            half = Vector128.MaxNative(half, (half.AsUInt64() >> 32).As<ulong, T>());
        return half.ToScalar();

        [MethodImpl(Compile.Inline)]
        static Vector128<T> Fold(Vector256<T> wide) => Vector128.MaxNative(wide.GetLower(), wide.GetUpper());
    }

    /// <summary>One bit for each lane of a comparison's result.</summary>
    [MethodImpl(Compile.Inline)]
    public static uint Bits<T>(Vector<T> mask) => Vector<byte>.Count switch
    {
        64 => (uint)mask.AsVector512().ExtractMostSignificantBits(),
        32 => mask.AsVector256().ExtractMostSignificantBits(),
        _ => mask.AsVector128().ExtractMostSignificantBits(),
    };

    /// <summary>Reads a vector's worth of points as one vector of x and one of y.</summary>
    [MethodImpl(Compile.Inline)]
    public static void LoadPoints(Buffer<float> points, int index, out Vector<float> x, out Vector<float> y)
    {
        Vector<float> low = points.Load(2 * index), high = points.Load(2 * index + Vector<float>.Count);
        if (Avx2.IsSupported && Vector<float>.Count == 8)
        {
            x = SwapMiddleQuarters(Avx.Shuffle(low.AsVector256(), high.AsVector256(), 0b10_00_10_00)).AsVector();
            y = SwapMiddleQuarters(Avx.Shuffle(low.AsVector256(), high.AsVector256(), 0b11_01_11_01)).AsVector();
            return;
        }
        x = Vector.Narrow(low.As<float, ulong>(), high.As<float, ulong>()).As<uint, float>();
        y = Vector.Narrow(low.As<float, ulong>() >> 32, high.As<float, ulong>() >> 32).As<uint, float>();
    }

    /// <summary>The inverse of <see cref="LoadPoints"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static void StorePoints(Buffer<float> points, int index, Vector<float> x, Vector<float> y)
    {
        Vector<float> low, high;
        if (Avx2.IsSupported && Vector<float>.Count == 8)
        {
            Vector256<float> a = SwapMiddleQuarters(x.AsVector256()), b = SwapMiddleQuarters(y.AsVector256());
            low = Avx.UnpackLow(a, b).AsVector();
            high = Avx.UnpackHigh(a, b).AsVector();
        }
        else
        {
            Vector<uint> a = x.As<float, uint>(), b = y.As<float, uint>();
            low = (Vector.WidenLower(a) | (Vector.WidenLower(b) << 32)).As<ulong, float>();
            high = (Vector.WidenUpper(a) | (Vector.WidenUpper(b) << 32)).As<ulong, float>();
        }
        points.Store(2 * index, low);
        points.Store(2 * index + Vector<float>.Count, high);
    }

    [MethodImpl(Compile.Inline)]
    private static Vector256<float> SwapMiddleQuarters(Vector256<float> lanes) =>
        Avx2.Permute4x64(lanes.AsDouble(), 0b11_01_10_00).AsSingle();
}

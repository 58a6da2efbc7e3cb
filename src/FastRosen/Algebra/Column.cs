using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static FastRosen.Algebra.BandMatrix;

namespace FastRosen.Algebra;

/// <summary>A panel's worth of values, to be multiplied with the panel's columns.</summary>
internal readonly unsafe struct Column
{
    private readonly Vector256<double> upper, lower;

    /// <summary>Reads them one by one, since a vector load stalls on scalar stores that are under way.</summary>
    [MethodImpl(Compile.Inline)]
    public Column(Buffer<double> values)
    {
        upper = Vector256.Create(values[0], values[1], values[2], values[3]);
        lower = Vector256.Create(values[4], values[5], values[6], values[7]);
    }

    /// <summary>Subtracts from four targets the dot products with four columns.</summary>
    [MethodImpl(Compile.Inline)]
    public void SubtractDots(Buffer<double> columns, Buffer<double> targets)
    {
        double* entries = columns.Address(0, 4 * Height), target = targets.Address(0, 4);
        Vector256<double> a = Times(entries), b = Times(entries + Height);
        Vector256<double> c = Times(entries + 2 * Height), d = Times(entries + 3 * Height);
        (Vector256.Load(target) - SumEach(a, b, c, d)).Store(target);
    }

    [MethodImpl(Compile.Inline)]
    private static Vector256<double> SumEach(
        Vector256<double> a, Vector256<double> b, Vector256<double> c, Vector256<double> d)
    {
        if (!Avx.IsSupported)
            return Vector256.Create(Vector256.Sum(a), Vector256.Sum(b), Vector256.Sum(c), Vector256.Sum(d));
        Vector256<double> ab = Avx.UnpackLow(a, b) + Avx.UnpackHigh(a, b);
        Vector256<double> cd = Avx.UnpackLow(c, d) + Avx.UnpackHigh(c, d);
        return Avx.Permute2x128(ab, cd, 0x21) + Avx.Blend(ab, cd, 0b1100);
    }

    [MethodImpl(Compile.Inline)]
    private Vector256<double> Times(double* column) =>
        Vector256.MultiplyAddEstimate(Vector256.Load(column), upper, Vector256.Load(column + 4) * lower);
}

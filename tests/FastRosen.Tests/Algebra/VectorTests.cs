using System.Globalization;
using System.Numerics;
using System.Runtime.Intrinsics;
using FastRosen.Algebra;
using FastRosen.Runtime;

namespace FastRosen.Tests.Algebra;

[Trait("Category", "Kernel")]
public sealed class VectorTests : IDisposable
{
    private const int Longest = 70;

    private readonly Arena arena = new();
    private readonly Random random = new(1);

    public void Dispose() => arena.Dispose();

    [Fact]
    public void The_vectors_have_the_width_that_was_asked_for()
    {
        int actual = Vector512.IsHardwareAccelerated ? 512 : Vector.IsHardwareAccelerated ? 8 * Vector<byte>.Count : 0;
        if (Environment.GetEnvironmentVariable("FASTROSEN_TEST_VECTOR_BITS") is { } asked)
            Assert.Equal(int.Parse(asked, CultureInfo.InvariantCulture), actual);
        Assert.Contains(actual == 0 ? "scalar" : $"{actual} bits", Platform.VectorInstructions);
    }

    [Fact]
    public void Single_precision_kernels_agree_with_scalar_code_at_every_length() => CompareWithScalar<float>();

    [Fact]
    public void Double_precision_kernels_agree_with_scalar_code_at_every_length() => CompareWithScalar<double>();

    [Fact]
    public void Points_split_into_coordinates_and_join_again()
    {
        int lanes = Vector<float>.Count;
        Buffer<float> points = Draw<float>(4 * lanes), copy = Draw<float>(4 * lanes);
        Simd.LoadPoints(points, lanes, out Vector<float> x, out Vector<float> y);
        for (int lane = 0; lane < lanes; lane++)
            Assert.Equal((points[2 * (lanes + lane)], points[2 * (lanes + lane) + 1]), (x[lane], y[lane]));
        Simd.StorePoints(copy, 0, x, y);
        Assert.Equal(points.From(2 * lanes).First(2 * lanes), copy.First(2 * lanes));
    }

    /// <summary>Small whole numbers make every order of summation exact.</summary>
    private void CompareWithScalar<T>()
        where T : unmanaged, INumber<T>
    {
        T two = T.CreateChecked(2), three = T.CreateChecked(3);
        for (int length = 0; length <= Longest; length++)
        {
            Buffer<T> a = Draw<T>(length), b = Draw<T>(length), c = Draw<T>(length);
            T[] first = a.First(length).ToArray(), second = b.First(length).ToArray();
            T[] third = c.First(length).ToArray();
            Assert.Equal(Dot(first, second), Vectors.Dot(a, b, length));
            Assert.Equal(first.Select(T.Abs).Append(T.Zero).Max(), Vectors.LargestMagnitude(a, length));

            T[] combined = [.. first.Zip(second, (p, q) => two * p + three * q)];
            Assert.Equal(Dot(combined, third), Vectors.CombineAndDot(two, a, three, b, c, length));
            Assert.Equal(combined, a.First(length).ToArray());
            Vectors.AddScaled(b, two, c, length);
            Assert.Equal(second.Zip(third, (p, q) => p + two * q), b.First(length).ToArray());
            Vectors.Scale(a, three, c, length);
            Assert.Equal(third.Select(value => three * value), a.First(length).ToArray());
        }

        static T Dot(T[] a, T[] b) => a.Zip(b, (p, q) => p * q).Aggregate(T.Zero, (sum, term) => sum + term);
    }

    private Buffer<T> Draw<T>(int length)
        where T : unmanaged, INumber<T>
    {
        Buffer<T> values = arena.Take<T>(length);
        for (int i = 0; i < values.Length; i++)
            values[i] = T.CreateChecked(i < length ? random.Next(-99, 100) : 0);
        return values;
    }
}

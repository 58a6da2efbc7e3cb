using FastRosen.Geometry;
using FastRosen.Runtime;

namespace FastRosen.Tests.Algebra;

[Trait("Category", "Kernel")]
public class FactorTests
{
    private const double Ridge = 0.01;

    public static TheoryData<int> Counts => [.. Enumerable.Range(1, 18), 60, 200];

    [Theory]
    [MemberData(nameof(Counts))]
    public void A_solve_inverts_the_normal_matrix(int count)
    {
        using var bench = new Workbench(SampleJob.Seeded(JobKind.Wide, count).LooseStart());
        bench.Factor(k => 1 + k % 3, Ridge, skin: 2);
        Constraints constraints = bench.Constraints;
        Buffer<double> expected = bench.RandomVector(1), vector = bench.RandomVector(2);
        constraints.Multiply(expected);
        for (int k = 0; k < constraints.Count; k++)
            constraints.Rate[k] *= constraints.Weight[k];
        constraints.MultiplyTransposed(constraints.Rate, vector);
        for (int row = 0; row < constraints.GroundRow; row++)
            vector[row] += Ridge * expected[row];

        bench.Matrix.Solve(vector);
        AssertClose(expected.First(constraints.GroundRow), vector.First(constraints.GroundRow));
    }

    [Theory]
    [MemberData(nameof(Counts))]
    public void An_updated_factor_equals_a_fresh_one(int count)
    {
        using var bench = new Workbench(SampleJob.Seeded(JobKind.Uniform, count).LooseStart());
        bench.Factor(k => k % 2, Ridge, skin: 2);
        var random = new Random(count);
        for (int change = 0; change < 200; change++)
        {
            int k = random.Next(bench.Constraints.Count);
            double sign = 1 - 2 * bench.Constraints.Weight[k];
            bench.Constraints.Weight[k] += sign;
            Assert.True(bench.Matrix.TryUpdate(k, sign));
        }
        double[] updated = Solution(bench);
        Assert.True(bench.Matrix.TryFactor(Ridge, 0, default));
        AssertClose(Solution(bench), updated);
    }

    [Fact]
    public void Removing_a_constraint_that_was_never_added_is_detected()
    {
        using var bench = new Workbench(SampleJob.Seeded(JobKind.Uniform, 20).LooseStart());
        bench.Factor(_ => 0, Ridge);
        Assert.False(bench.Matrix.TryUpdate(0, -1));
    }

    [Theory]
    [InlineData(-1.0)]
    [InlineData(double.NaN)]
    public void A_matrix_that_is_not_positive_is_detected(double weight)
    {
        using var bench = new Workbench(SampleJob.Seeded(JobKind.Uniform, 20).LooseStart());
        Assert.Throws<InvalidOperationException>(() => bench.Factor(k => k == 3 ? weight : 0, Ridge));
    }

    [Fact]
    public void A_large_factorisation_is_abandoned_at_its_deadline()
    {
        using var bench = new Workbench(SampleJob.Seeded(JobKind.Uniform, 200).LooseStart());
        bench.Factor(_ => 1, Ridge);
        Assert.False(bench.Matrix.TryFactor(Ridge, 0, Deadline.After(0, null, new CancellationToken(canceled: true))));
    }

    [Fact]
    public void One_huge_circle_lengthens_few_rows()
    {
        double[] small = [.. Enumerable.Repeat(1.0, 1500)];
        Assert.InRange(MeanRowLength([20, .. small]), 0, 1.2 * MeanRowLength(small));

        static double MeanRowLength(double[] radii)
        {
            using var bench = new Workbench(SampleJob.Of(44, radii).LooseStart());
            bench.Factor(_ => 1, Ridge);
            return (double)bench.Matrix.Band.EntryCount / bench.Matrix.Band.Size;
        }
    }

    internal static double[] Solution(Workbench bench)
    {
        Buffer<double> vector = bench.RandomVector(1);
        bench.Matrix.Solve(vector);
        return vector.First(bench.Constraints.GroundRow).ToArray();
    }

    internal static void AssertClose(ReadOnlySpan<double> expected, ReadOnlySpan<double> actual)
    {
        for (int row = 0; row < expected.Length; row++)
            Assert.Equal(expected[row], actual[row], 1e-8);
    }
}

using FastRosen.Geometry;
using FastRosen.Runtime;
using FastRosen.Soft;

namespace FastRosen.Tests.Local;

[Trait("Category", "Kernel")]
public class EnergyTests
{
    private const double Pressure = 0.1;

    /// <summary>Every short length, and a strip long enough for several slabs.</summary>
    public static MatrixTheoryData<int, bool> Shapes => new([.. Enumerable.Range(3, 18), 150], [false, true]);

    [Theory]
    [MemberData(nameof(Shapes))]
    public void The_energy_and_its_slope_agree_with_brute_force(int count, bool radiiVary)
    {
        using var bench = new Workbench(SampleJob.Seeded(JobKind.Uniform, count, width: 8).LooseStart());
        OverlapEnergy energy = Squeezed(bench);
        Circles circles = energy.Circles;
        if (radiiVary)
            energy.FreeRadii(1e-9, circles.Radius);
        Buffer<float> gradient = bench.Arena.Take<float>(energy.Capacity);
        energy.Evaluate(gradient);
        double before = PlainKernels.OverlapEnergy(circles), length = circles.Length;
        Assert.Equal(before, energy.Value, 1e-5 * before);

        // A short step down the gradient gains its squared norm, whatever the variables mean.
        const float Step = 1e-4f;
        double squares = gradient.First(energy.Size).ToArray().Sum(slope => (double)slope * slope);
        energy.Move(-Step, gradient);
        energy.Commit();
        double gain = before - PlainKernels.OverlapEnergy(circles) + energy.Load * (length - circles.Length);
        Assert.Equal(1, gain / (Step * squares), 0.003);
    }

    [Fact]
    public void Overlaps_stay_resolved_far_along_the_strip()
    {
        using var bench = new Workbench(SampleJob.Seeded(JobKind.Uniform, 20).LooseStart());
        OverlapEnergy energy = Squeezed(bench, shift: 1e6);
        energy.Evaluate(bench.Arena.Take<float>(energy.Capacity));
        Assert.Equal(1, energy.Value / PlainKernels.OverlapEnergy(energy.Circles), 1e-5);
    }

    [Fact]
    public void A_compression_that_breaks_down_leaves_the_layout_as_it_was()
    {
        using var bench = new Workbench(SampleJob.Seeded(JobKind.Uniform, 20).LooseStart());
        bench.Circles.Length = double.NaN;
        double[] before = bench.Circles.X.First(20).ToArray();
        bench.Local.Compression.Press(bench.Circles, default, isThorough: false);
        Assert.Equal(before, bench.Circles.X.First(20).ToArray());
    }

    [Fact]
    public void The_pipeline_recovers_from_a_phase_that_yields_no_numbers()
    {
        using var bench = new Workbench(SampleJob.Seeded(JobKind.Uniform, 20).LooseStart());
        double start = bench.Local.Best.Length;
        bench.Circles.Y[3] = double.NaN;
        bench.Local.Solve(isLoose: true, default);
        Assert.True(bench.Local.Best.IsMinimum && bench.Local.IsFeasible(bench.Local.Best.Circles));
        Assert.True(bench.Local.Best.Length < start);
    }

    /// <summary>The layout with swollen parts, of which the last two are an obstacle and a rider.</summary>
    private static OverlapEnergy Squeezed(Workbench bench, double shift = 0)
    {
        OverlapEnergy energy = bench.Local.Engine.Energy;
        Circles circles = energy.Circles;
        var order = new Ordering(bench.Arena, circles.Capacity);
        order.SortBy(bench.Circles.X, bench.Circles.Count);
        circles.CopyFrom(bench.Circles, order);
        for (int i = 0; i < circles.Count; i++)
            circles.Set(i, circles.X[i] + shift, circles.Y[i], 1.2 * circles.Radius[i]);
        (circles.Count, circles.Riders, circles.Length) = (circles.Count - 2, 1, circles.Length + shift - 1);
        energy.Start(Pressure);
        return energy;
    }
}

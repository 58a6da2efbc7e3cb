namespace FastRosen.Embedding.Tests;

/// <summary>The search for MKL, in a process whose MKLROOT holds a stand-in for oneMKL 2026.</summary>
public class MklSearchTests
{
    [Fact]
    public void The_library_of_oneMKL_2026_is_found() => Assert.Contains("MKL: a stand-in", Info("LP64").Output());

    [Fact]
    public void An_MKL_that_is_set_to_64_bit_integers_is_refused_with_the_remedy()
    {
        Outcome outcome = Info("ILP64").Run();
        Assert.Equal(2, outcome.ExitCode);
        Assert.Matches("64-bit integers.*MKL_INTERFACE_LAYER", outcome.Errors);
    }

    private static Command Info(string layer) => new(NativeBuild.Tuned.Program, "info", "--lapack", "mkl")
    {
        Variables = { ["MKLROOT"] = NativeBuild.Tuned.FakeMklRoot, ["MKL_INTERFACE_LAYER"] = layer },
    };
}

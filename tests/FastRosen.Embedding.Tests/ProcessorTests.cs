using System.Runtime.Intrinsics.X86;

namespace FastRosen.Embedding.Tests;

/// <summary>The native builds on this processor, and on older ones as QEMU emulates them.</summary>
public class ProcessorTests
{
    private const string Emulator = "qemu-x86_64";

    // Nehalem has no AVX at all, and Ivy Bridge has AVX without AVX2.
    public static TheoryData<string> WithoutAvx2() => ["Nehalem", "IvyBridge"];

    [Theory]
    [MemberData(nameof(WithoutAvx2))]
    public void The_tuned_program_names_the_fault_and_the_remedy(string processor)
    {
        Outcome outcome = On(processor, NativeBuild.Tuned.Program, "info").Run();
        Assert.Equal(2, outcome.ExitCode);
        Assert.Matches("AVX2.*baseline build", outcome.Errors);
    }

    [Theory]
    [MemberData(nameof(WithoutAvx2))]
    public void The_tuned_library_returns_an_error_and_its_host_lives(string processor)
    {
        Outcome outcome = On(processor, NativeBuild.Tuned.Example).Run();
        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches("error 7: .*AVX2.*baseline build", outcome.Errors);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_program_and_the_library_use_AVX_512_where_there_is_any_unless_told_not_to(bool isAllowed)
    {
        string expected = isAllowed && Avx512F.VL.IsSupported ? "AVX-512 + FMA (512 bits)" : "AVX2 + FMA (256 bits)";
        Assert.Contains(expected, new Command(NativeBuild.Tuned.Program, "info").WithAvx512(isAllowed).Output());
        Assert.Equal(expected, new Command(NativeBuild.Tuned.VectorProbe).WithAvx512(isAllowed).Output().Trim());
    }

    [Fact]
    public void The_tuned_program_packs_on_the_first_processor_with_AVX2() =>
        AssertPacks(NativeBuild.Tuned, "Haswell", "AVX2 + FMA");

    [Fact]
    public void The_tuned_library_packs_on_the_first_processor_with_AVX2() =>
        new ExampleOutput(On("Haswell", NativeBuild.Tuned.Example).Output()).AssertIsASolvedLayout();

    [Fact]
    public void The_baseline_library_packs_without_AVX() =>
        new ExampleOutput(On("Nehalem", NativeBuild.Baseline.Example).Output()).AssertIsASolvedLayout();

    [Fact]
    public void The_baseline_program_packs_without_AVX() => AssertPacks(NativeBuild.Baseline, "Nehalem", "128 bits");

    private static void AssertPacks(NativeBuild build, string processor, string vectors)
    {
        string program = build.Program, folder = Repository.Scratch(processor);
        string parts = Path.Combine(folder, "parts.csv"), layout = Path.Combine(folder, "layout.json");
        File.WriteAllText(parts, "radius\n1\n2\n1.5\n0.7\n1\n");
        On(processor, program, "pack", parts, "--width", "5", "--effort", "0", "-o", layout).Output();
        On(processor, program, "check", layout).Output();
        Assert.Contains(vectors, On(processor, program, "info").Output());
    }

    private static Command On(string processor, params string[] words)
    {
        Assert.SkipUnless(new Command(Emulator, "--version").Works(), $"{Emulator} is not installed.");
        return new Command([Emulator, "-cpu", processor, .. words]);
    }
}

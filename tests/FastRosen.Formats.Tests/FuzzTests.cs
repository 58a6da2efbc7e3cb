using FastRosen.Fuzz;

namespace FastRosen.Formats.Tests;

public sealed class FuzzTests
{
    private const int Seeds = 400;

    public static TheoryData<string> Readers => [.. Target.All.Select(target => target.Name)];

    [Theory]
    [MemberData(nameof(Readers))]
    public void A_damaged_file_is_refused_clearly_or_read_soundly(string reader)
    {
        Target target = Target.All.Single(target => target.Name == reader);
        Trial[] trials = [.. Enumerable.Range(0, Seeds).Select(seed => Trial.Run(target, seed))];
        Assert.Empty(trials.Where(trial => trial.Fault is not null).Select(trial => $"{trial.Seed}: {trial.Fault}"));
        // Damage that is always fatal, or never, would test little.
        Assert.InRange(trials.Count(trial => trial.WasRead), 1, Seeds - 1);
    }
}

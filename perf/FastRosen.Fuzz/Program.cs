// Feeds damaged files to every reader: dotnet run -c Release --project perf/FastRosen.Fuzz -- [SEEDS [FIRST]]
// It saves each input that ends in anything but a clear refusal or a sound result, and then exits with 1.
using System.Diagnostics;
using System.Globalization;
using FastRosen.Fuzz;

const string Folder = "artifacts/fuzz";
TimeSpan patience = TimeSpan.FromSeconds(10);
int seeds = Argument(0) ?? 20_000, first = Argument(1) ?? 0, faults = 0;

Console.WriteLine("| Reader | Inputs | Read | Slowest, ms | Most allocated, MB |\n|---|--:|--:|--:|--:|");
foreach (Target target in Target.All)
{
    (int read, double slowest, long mostAllocated, int current) = (0, 0, 0, first);
    using var watchdog = new Timer(_ =>
    {
        Save(target, Volatile.Read(ref current), "it hangs");
        Environment.Exit(1);
    });
    for (; current < first + seeds; current++)
    {
        watchdog.Change(patience, Timeout.InfiniteTimeSpan);
        long start = Stopwatch.GetTimestamp();
        Trial trial = Trial.Run(target, current);
        slowest = Math.Max(slowest, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        (read, mostAllocated) = (read + (trial.WasRead ? 1 : 0), Math.Max(mostAllocated, trial.Allocated));
        if (trial.Fault is { } fault)
            Save(target, current, fault);
    }
    Console.WriteLine($"| {target.Name} | {seeds} | {read} | {slowest:F0} | {mostAllocated >> 20} |");
}
Console.WriteLine($"\n{faults} faults");
return faults == 0 ? 0 : 1;

int? Argument(int index) => index < args.Length ? int.Parse(args[index], CultureInfo.InvariantCulture) : null;

void Save(Target target, int seed, string fault)
{
    string path = Path.Join(Directory.CreateDirectory(Folder).FullName, $"{target.Name}-{seed}");
    File.WriteAllBytes(path, target.Damage(new Random(seed)));
    Console.Error.WriteLine($"{path}: {fault}");
    faults++;
}

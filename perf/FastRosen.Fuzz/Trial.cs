using FastRosen.Formats;

namespace FastRosen.Fuzz;

/// <summary>How a reader took one damaged input.</summary>
/// <param name="Seed">With the target, it makes the same input again.</param>
/// <param name="WasRead">Whether there was a result, and not a refusal.</param>
/// <param name="Allocated">The bytes allocated. They bound the memory, and track the work without a clock.</param>
/// <param name="Fault">What went wrong, if anything did.</param>
internal sealed record Trial(int Seed, bool WasRead, long Allocated, string? Fault)
{
    /// <summary>The inputs have some kilobytes, but a few of them order a million parts.</summary>
    private const long MostAllocated = 256 << 20;

    /// <summary>A message may list twenty headings.</summary>
    private const int LongestMessage = 2000;

    public static Trial Run(Target target, int seed)
    {
        var random = new Random(seed);
        using var input = new MemoryStream(target.Damage(random));
        long before = GC.GetAllocatedBytesForCurrentThread();
        (bool wasRead, string? fault) = Attempt(() => target.Read(input, random));
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        return new Trial(
            seed, wasRead, allocated, fault ?? (allocated > MostAllocated ? $"allocated {allocated >> 20} MB" : null));
    }

    private static (bool WasRead, string? Fault) Attempt(Func<bool> read)
    {
        try
        {
            return (true, read() ? null : "the result is not sound");
        }
        catch (InputException refusal)
        {
            string message = refusal.Message;
            bool isClear = message.Length <= LongestMessage && !message.Any(char.IsControl) && message.Contains(": ");
            return (false, isClear ? null : $"the refusal is not one plain line: {message}");
        }
        catch (Exception crash)
        {
            return (false, crash.ToString());
        }
    }
}

using System.CommandLine;
using static FastRosen.Cli.Commands.Syntax;

namespace FastRosen.Cli.Commands;

/// <summary>Lays out a parts list.</summary>
internal sealed class PackCommand : SolveCommand
{
    /// <summary>More than any machine has cores, and few enough that a slip of the finger cannot exhaust it.</summary>
    private const int MostThreads = 1024;

    private readonly JobOptions input = new();

    private readonly Option<int?> effort = Number<int>(
        "--effort", "N", "A budget of work, for a result that can be reproduced. 0 is a single local solve.",
        "a whole number, zero or more", units => units >= 0);

    private readonly Option<long?> seed = Number<long>(
        "--seed", "K", "Selects the random choices. Default: 0.", "a whole number", _ => true);

    private readonly Option<int?> threads = Number<int>(
        "--threads", "T", "The threads that search. Default: one for each core.",
        $"a whole number from 1 to {MostThreads}", count => count is >= 1 and <= MostThreads);

    public PackCommand(Terminal terminal)
        : base("pack", "Lay out a parts list on as short a strip as the budget allows.", terminal)
    {
        Add(input.Parts);
        Define([.. input.All, effort, seed, threads]);
    }

    protected override Job ReadJob(ParseResult parsed, Outputs outputs) => input.Read(parsed, outputs, Terminal);

    protected override (int Threads, Solve Solve) Prepare(ParseResult parsed, Job job, ProgressBar? progress)
    {
        var options = new PackOptions
        {
            Effort = parsed.GetValue(effort),
            Seed = parsed.GetValue(seed) ?? 0,
            OnImprovement = progress is null ? null : best => progress.Improve(best.Length),
        };
        return (parsed.GetValue(threads) ?? 0, (solver, limit, token) =>
            solver.Pack(job.Strip, job.Radii.Span, job.X, job.Y, options with { TimeLimit = limit }, token));
    }
}

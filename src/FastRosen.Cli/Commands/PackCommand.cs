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

    protected override Work Prepare(ParseResult parsed, Outputs outputs)
    {
        Job job = input.Read(parsed, outputs, Terminal);
        Attempt.RequireCapacity(job.Circles);
        return new Work(job.Unit, attempt => Pack(job, parsed, attempt)) { List = job.List };
    }

    private LayoutFile Pack(Job job, ParseResult parsed, Attempt attempt)
    {
        var options = new PackOptions
        {
            Effort = parsed.GetValue(effort),
            Seed = parsed.GetValue(seed) ?? 0,
            OnImprovement = attempt.Progress is { } progress ? best => progress.Improve(best.Length) : null,
        };
        SolverOptions setUp = attempt.Options with { Threads = parsed.GetValue(threads) ?? 0 };
        try
        {
            attempt.Start();
            using var solver = new Solver(job.Circles, setUp);
            SolveResult result = solver.Pack(
                job.Strip, job.Radii.Span, job.X, job.Y, options with { TimeLimit = attempt.Remaining },
                attempt.Cancellation);
            attempt.Stop();
            return new LayoutFile(job.Strip, result.Length, job.Placed)
            {
                Status = result.Status,
                LowerBound = result.LowerBound,
                Contacts = attempt.WantsContacts ? solver.Contacts.ToArray() : default,
            };
        }
        catch (InvalidPartException error)
        {
            throw Attempt.Refusal(error, job.Ids[error.Part]);
        }
    }
}

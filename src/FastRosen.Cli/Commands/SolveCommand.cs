using System.CommandLine;
using System.Diagnostics;

namespace FastRosen.Cli.Commands;

/// <summary>What pack and compact share: try the outputs, read the job, solve it, save it and report.</summary>
internal abstract class SolveCommand(string name, string description, Terminal terminal) : Command(name, description)
{
    /// <summary>About 30 years: as good as no limit, and safe to turn into clock ticks.</summary>
    private const double LongestSeconds = 1e9;

    private readonly Option<double?> timeLimit = Syntax.Number<double>(
        "--time-limit", "SECONDS", "The wall time that the solver may use, its set-up included.",
        "zero or more seconds", time => time >= 0);

    private readonly Option<string[]> paths = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "A file to write: .json, .csv, .svg or .dxf, or - for the layout on standard output. May repeat.",
    };

    private readonly Option<bool> partsOnly = new("--parts-only")
    {
        Description = "Leave all but the parts' contours out of a DXF file, so that nothing else can be cut.",
    };

    private readonly Option<bool> contacts = new("--contacts") { Description = "Draw the contacts in the SVG." };
    private readonly LapackOption lapack = new();

    protected delegate SolveResult Solve(Solver solver, TimeSpan? limit, CancellationToken cancellation);

    protected Terminal Terminal => terminal;

    /// <summary>What the solver's set-up has left of the time limit.</summary>
    internal static TimeSpan? Remaining(TimeSpan? limit, TimeSpan spent) =>
        limit < spent ? TimeSpan.Zero : limit - spent;

    /// <summary>Completes the command: its own options come first in the help.</summary>
    protected void Define(params Option[] own)
    {
        foreach (Option option in (Option[])[.. own, timeLimit, paths, partsOnly, contacts, lapack])
            Add(option);
        SetAction(Run);
    }

    protected abstract Job ReadJob(ParseResult parsed, Outputs outputs);

    /// <summary>Does all that can be done before the clock starts.</summary>
    protected abstract (int Threads, Solve Solve) Prepare(ParseResult parsed, Job job, ProgressBar? progress);

    private int Run(ParseResult parsed)
    {
        // It lasts until the files are written, so that Ctrl-C cannot lose a finished layout. It begins now, because
        // the thread that it starts would hold up a small solve's first use of memory.
        using var interruption = new Interruption();
        var outputs = new Outputs(parsed.GetValue(paths) ?? []);
        Job job = ReadJob(parsed, outputs);
        if (job.Circles > Solver.MaximumCapacity)
        {
            throw new ArgumentException(Invariant(
                $"The job has {job.Circles:N0} parts and obstacles; the limit is {Solver.MaximumCapacity:N0}."));
        }

        (LayoutFile layout, SolveResult result) = SolveTimed(parsed, job, interruption.Arm());
        outputs.Write(layout, terminal);

        if (job.Unit == LengthUnit.Unspecified && outputs.HaveDrawing)
            terminal.Warn("The DXF file names no unit, so check its scale on import. pack --unit sets one.");
        if (parsed.GetValue(contacts) && layout.Contacts.IsEmpty)
            terminal.Warn("No contacts are drawn: they are known only at a local minimum.");
        Terminal summary = outputs.TakeStandardOutput ? terminal with { Output = terminal.Error } : terminal;
        if (job.List is { } list)
            Summary.PrintColumns(list, summary);
        Summary.PrintLayout(layout, summary);
        Summary.PrintSolve(layout, result, summary);
        summary.Report("Written", $"{outputs}");
        return ExitCode.Success;
    }

    private (LayoutFile, SolveResult) SolveTimed(ParseResult parsed, Job job, CancellationToken cancellation)
    {
        TimeSpan? limit = parsed.GetValue(timeLimit) is { } seconds
            ? TimeSpan.FromSeconds(Math.Min(seconds, LongestSeconds))
            : null;
        using ProgressBar? progress = terminal.ShowsProgress ? new ProgressBar(terminal.Error, limit, job.Unit) : null;
        (int threads, Solve solve) = Prepare(parsed, job, progress);
        SolverOptions options = lapack.Read(parsed) with { Threads = threads };
        try
        {
            long start = Stopwatch.GetTimestamp();
            using var solver = new Solver(job.Circles, options, canPack: this is PackCommand);
            SolveResult result = solve(solver, Remaining(limit, Stopwatch.GetElapsedTime(start)), cancellation);
            TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
            var layout = new LayoutFile(job.Strip, result.Length, job.Placed)
            {
                Unit = job.Unit,
                Status = result.Status,
                Seconds = elapsed.TotalSeconds,
                LowerBound = result.LowerBound,
                PartsOnly = parsed.GetValue(partsOnly),
                Contacts = parsed.GetValue(contacts) ? solver.Contacts.ToArray() : default,
            };
            return (layout, result);
        }
        catch (InvalidPartException error)
        {
            throw new ArgumentException($"Part \"{job.Ids[error.Part]}\" {error.Reason}.", error);
        }
    }
}

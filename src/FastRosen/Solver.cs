using FastRosen.Algebra;
using FastRosen.Construction;
using FastRosen.Geometry;
using FastRosen.Local;
using FastRosen.Packing;
using FastRosen.Search;

namespace FastRosen;

/// <summary>
/// A reusable workspace. After construction, a solve allocates nothing. A solver serves one call at a time; separate
/// solvers share nothing and may run side by side.
/// </summary>
public sealed class Solver : IDisposable
{
    private const int MostThreads = 1024;

    /// <summary>The time, for each circle, that making a stopped solve feasible and writing it out can take.</summary>
    private const double WrapUpSeconds = 0.4e-6;

    private readonly Arena arena = new();
    private readonly Packer packer;
    private readonly Ordering bySize;
    private readonly Circles given;
    private readonly Reporter reporter = new();
    private readonly Compaction compaction;
    private readonly Contact[] contacts;
    private int contactCount;
    private double bound;
    private State state;

    /// <summary>Sets up the memory and the threads for jobs of up to <paramref name="capacity"/> circles.</summary>
    /// <param name="capacity">The most parts and obstacles, together, in one job.</param>
    /// <param name="options">The threads and the LAPACK back end.</param>
    /// <exception cref="ArgumentException">The capacity or an option is out of range.</exception>
    /// <exception cref="DllNotFoundException">A back end was asked for and cannot be loaded.</exception>
    public Solver(int capacity, SolverOptions options = default)
    {
        JobCheck.Range("capacity", capacity, 1, MaximumCapacity);
        JobCheck.Range("number of threads", options.Threads, 0, MostThreads);
        Backend backend = BackendChoice.Resolve(options);
        Capacity = capacity;
        int threads = options.Threads > 0 ? options.Threads : Math.Min(Environment.ProcessorCount, MostThreads);
        Local = new LocalSolver(arena, capacity, backend);
        (given, bySize) = (new Circles(arena, capacity), new Ordering(arena, capacity));
        compaction = new Compaction(Local, new Greedy(arena, capacity, Local.Frontier, Local.Meter));
        packer = new Packer(arena, capacity, threads, Local, backend);
        contacts = GC.AllocateUninitializedArray<Contact>(Certificate.MostContacts(capacity));
    }

    private enum State
    {
        Idle,
        Busy,
        Disposed,
    }

    /// <summary>The largest capacity that a solver can have.</summary>
    public static int MaximumCapacity => 1_000_000;

    /// <summary>The most parts and obstacles, together, in one job.</summary>
    public int Capacity { get; }

    /// <summary>The memory that the workspace has reserved. A solve touches only what its job needs.</summary>
    public long WorkspaceBytes => arena.Bytes + (long)contacts.Length * Unsafe.SizeOf<Contact>();

    /// <summary>The contacts of the last solve if it ended at a local minimum, until the next solve.</summary>
    public ReadOnlySpan<Contact> Contacts => contacts.AsSpan(0, contactCount);

    internal LocalSolver Local { get; }

    internal Problem Problem => packer.Problem;

    /// <summary>Packs circles into as short a length of the strip as the budget allows.</summary>
    /// <param name="strip">The material.</param>
    /// <param name="radii">One radius for each part.</param>
    /// <param name="x">Receives each centre's distance along the strip.</param>
    /// <param name="y">Receives each centre's distance across the strip.</param>
    /// <param name="options">The budget and the seed.</param>
    /// <param name="cancellation">Ends the search early, with the best layout so far.</param>
    /// <exception cref="ArgumentException">The job is empty or impossible, or a number is out of range.</exception>
    /// <exception cref="InvalidOperationException">Another call is running, or the solver is disposed.</exception>
    public SolveResult Pack(
        Strip strip, ReadOnlySpan<double> radii, Span<double> x, Span<double> y,
        PackOptions options = default, CancellationToken cancellation = default)
    {
        long began = Stopwatch.GetTimestamp();
        Enter();
        try
        {
            JobCheck.Parts(strip, radii, Capacity);
            JobCheck.Coordinates(radii, x, y);
            JobCheck.Options(options);
            Units units = packer.Load(strip, radii);
            bound = LowerBound.Of(packer.Job, bySize);
            Deadline deadline = DeadlineFor(began, options.TimeLimit, radii.Length + strip.Obstacles.Length, cancellation);
            long steps = packer.Steps;
            reporter.Begin(options.OnImprovement, units, Units.AreaLength(strip, radii), began);
            double work = WorkFor(options, radii.Length);
            packer.Run(work, options.Seed, deadline, reporter);
            units.Store(packer.Best.Circles, strip, radii, x, y);
            return Report(packer.Best, units, strip, radii, x, deadline, packer.Steps - steps, began);
        }
        finally
        {
            Leave();
        }
    }

    /// <summary>
    /// Takes a layout to a nearby local minimum, on the calling thread. A feasible one never lengthens.
    /// </summary>
    /// <param name="strip">The material.</param>
    /// <param name="radii">One radius for each part.</param>
    /// <param name="x">Each centre's distance along the strip, before and after.</param>
    /// <param name="y">Each centre's distance across the strip, before and after.</param>
    /// <param name="options">The method, the time limit and the parts that are new.</param>
    /// <param name="cancellation">Ends the solve early, with the best layout so far.</param>
    /// <exception cref="ArgumentException">
    /// The job is empty or impossible, a number is out of range, or Rosen's method is given a start that overlaps.
    /// </exception>
    /// <exception cref="InvalidOperationException">Another call is running, or the solver is disposed.</exception>
    public SolveResult Compact(
        Strip strip, ReadOnlySpan<double> radii, Span<double> x, Span<double> y,
        CompactOptions options = default, CancellationToken cancellation = default)
    {
        long began = Stopwatch.GetTimestamp();
        Enter();
        try
        {
            double largest = JobCheck.Parts(strip, radii, Capacity);
            JobCheck.Coordinates(radii, x, y);
            JobCheck.Options(options, radii.Length);
            int placed = radii.Length - options.AddedParts;
            JobCheck.Positions(x[..placed], y[..placed], largest);
            var units = new Units(strip, radii, x[..placed]);
            Circles job = given;
            units.Load(strip, radii[..placed], x, y, job);
            bool isFeasible = placed == 0 || Local.Pairs.DeepestOverlap(job) <= units.GivenOverlap;
            if (!isFeasible && options.Method == CompactMethod.Rosen)
            {
                throw new ArgumentException(
                    "The layout overlaps, and Rosen's method needs a feasible start; the automatic method repairs it.");
            }

            units.Load(strip, radii, x[..placed], y, job);
            bound = LowerBound.Of(job, bySize);
            Deadline deadline = DeadlineFor(began, options.TimeLimit, radii.Length + strip.Obstacles.Length, cancellation);
            long steps = packer.Steps;
            Local.Circles.CopyFrom(job);
            compaction.Run(units.Accuracy, isFeasible, options.Method == CompactMethod.Rosen, deadline);

            // A gain within rounding could come out as a loss. Then the start stays, and is judged in its own right.
            if (isFeasible && options.AddedParts == 0 && Local.Best.Length > job.Length - units.Rounding)
                Local.Best.Replace(job, units.Accuracy);
            else
                units.Store(Local.Best.Circles, strip, radii, x, y);
            return Report(Local.Best, units, strip, radii, x, deadline, packer.Steps - steps, began);
        }
        finally
        {
            Leave();
        }
    }

    /// <summary>Frees the memory and ends the threads.</summary>
    /// <exception cref="InvalidOperationException">A call is running.</exception>
    public void Dispose()
    {
        State before = Interlocked.CompareExchange(ref state, State.Disposed, State.Idle);
        if (before == State.Busy)
            throw new InvalidOperationException("The solver cannot be disposed during a call; cancel it first.");
        if (before == State.Idle)
        {
            packer.Dispose();
            arena.Dispose();
        }
    }

    /// <summary>
    /// The default effort grows with the job up to 100, since a handful of parts has few arrangements.
    /// </summary>
    private static double WorkFor(in PackOptions options, double parts) =>
        options is { Effort: null, TimeLimit: not null }
            ? double.PositiveInfinity
            : (options.Effort ?? Math.Min(100, 1 + parts * parts / 6)) * WorkMeter.WorkPerSecond / 100;

    private static Deadline DeadlineFor(long began, TimeSpan? limit, int circles, CancellationToken cancellation) =>
        Deadline.After(began, limit, cancellation).Earlier(WrapUpSeconds * circles);

    private void Enter()
    {
        State before = Interlocked.CompareExchange(ref state, State.Busy, State.Idle);
        ObjectDisposedException.ThrowIf(before == State.Disposed, this);
        if (before == State.Busy)
            throw new InvalidOperationException("The solver is busy with another call; give each thread its own.");
        contactCount = 0;
    }

    private void Leave() => Interlocked.Exchange(ref state, State.Idle);

    [MethodImpl(Compile.Hot)]
    private SolveResult Report(
        Solution solution, in Units units, Strip strip, ReadOnlySpan<double> radii, ReadOnlySpan<double> x,
        in Deadline deadline, long steps, long began)
    {
        contactCount = solution.IsMinimum ? solution.Certificate.Count : 0;
        for (int k = 0; k < contactCount; k++)
            contacts[k] = Contact.From(solution.Certificate.Contacts[k], radii.Length);
        double length = units.StripLength(strip, radii, x[..radii.Length]);
        return new SolveResult
        {
            Status = solution.IsMinimum ? SolveStatus.LocalMinimum
                : deadline.IsCancelled ? SolveStatus.Cancelled
                : deadline.HasPassed ? SolveStatus.TimeLimit
                : SolveStatus.Stalled,
            Length = length,
            Density = Units.AreaLength(strip, radii) / length,
            LowerBound = Math.Min(length, units.StripLength(bound)),
            Iterations = steps,
            Residual = solution.Residual,
            Elapsed = Stopwatch.GetElapsedTime(began),
        };
    }
}

using System.Runtime.InteropServices;

namespace FastRosen.Cli;

/// <summary>Turns Ctrl-C, or a request to terminate, into a cancellation, so that the best layout is kept.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>
    /// A launcher such as <c>dotnet run</c> or <c>timeout</c> can deliver one request twice. A repeat that comes later
    /// than this is the user insisting, and ends the process.
    /// </summary>
    private const long EchoMilliseconds = 1000;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private long firstRequest;
    private volatile bool isArmed;

    public Interruption() => registrations =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
    ];

    /// <summary>Until this is called, a request ends the process as usual.</summary>
    public CancellationToken Arm()
    {
        isArmed = true;
        return source.Token;
    }

    /// <summary>The source is left to the collector, since a handler may still be running on another thread.</summary>
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext context)
    {
        if (!isArmed)
            return;
        long now = Environment.TickCount64, first = Interlocked.CompareExchange(ref firstRequest, now, 0);
        context.Cancel = first == 0 || now - first < EchoMilliseconds;
        source.Cancel();
    }
}

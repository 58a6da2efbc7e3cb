using System.Runtime.ExceptionServices;

namespace FastRosen.Runtime;

/// <summary>
/// Threads that wait to run one action each, beside the caller. Unlike the thread pool they allocate nothing to do so,
/// and do not queue behind the host's own work.
/// </summary>
internal sealed class ThreadTeam : IDisposable
{
    private readonly Member[] members;

    /// <param name="size">The number of threads, the caller's included.</param>
    public ThreadTeam(int size)
    {
        members = new Member[size - 1];
        for (int k = 0; k < members.Length; k++)
            members[k] = new Member(k + 1);
    }

    /// <summary>The threads hold no reference to the team, so one that is never disposed still lets them go.</summary>
    ~ThreadTeam() => Dismiss();

    public int Size => members.Length + 1;

    /// <summary>Calls the action with each index below <paramref name="count"/> at once, and waits for all.</summary>
    public void Run(Action<int> action, int count)
    {
        for (int k = 0; k < count - 1; k++)
            members[k].Begin(action);
        ExceptionDispatchInfo? failure = null;
        try
        {
            action(0);
        }
        finally
        {
            for (int k = 0; k < count - 1; k++)
                failure = members[k].Await() ?? failure;
        }
        failure?.Throw();
    }

    public void Dispose()
    {
        Dismiss();
        foreach (Member member in members)
            member.Join();
        GC.SuppressFinalize(this);
    }

    private void Dismiss()
    {
        // Some are missing if the system refused a thread.
        foreach (Member? member in members)
            member?.Begin(null);
    }

    private sealed class Member
    {
        private readonly object gate = new();
        private readonly Thread thread;
        private Action<int>? action;
        private ExceptionDispatchInfo? failure;
        private bool isBusy = true;

        public Member(int index)
        {
            thread = new Thread(() => Serve(index)) { IsBackground = true, Name = $"FastRosen {index}" };
            thread.UnsafeStart();

            // The runtime may allocate for the first wait on either side, so both happen now.
            Await();
        }

        /// <summary>Null ends the thread.</summary>
        public void Begin(Action<int>? next)
        {
            lock (gate)
            {
                (action, failure, isBusy) = (next, null, true);
                Monitor.Pulse(gate);
            }
        }

        public ExceptionDispatchInfo? Await()
        {
            lock (gate)
            {
                while (isBusy)
                    Monitor.Wait(gate);
                return failure;
            }
        }

        public void Join() => thread.Join();

        private void Serve(int index)
        {
            while (AwaitOrder())
                Obey(index);
        }

        private bool AwaitOrder()
        {
            lock (gate)
            {
                (action, isBusy) = (null, false);
                Monitor.Pulse(gate);
                while (!isBusy)
                    Monitor.Wait(gate);
                return action != null;
            }
        }

        /// <summary>Not inlined, so that no reference to the action lingers on the stack of a waiting thread.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        private void Obey(int index)
        {
            try
            {
                action!(index);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}

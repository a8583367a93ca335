using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace SequenceModels.Runtime;

/// <summary>
/// What a computation knows of its caller: when to stop, how many threads it may use, and where
/// progress and warnings go. Every member may be used from any thread.
/// </summary>
internal sealed class Work(int threads = 0, Action<Action>? onCaller = null, CancellationToken token = default)
{
    private readonly ConcurrentQueue<string> _warnings = new();
    private volatile ProgressState? _progress;

    public CancellationToken Token => token;

    public int Threads { get; } = threads > 0 ? threads : Environment.ProcessorCount;

    /// <summary>The latest report, if there has been one.</summary>
    public ProgressState? Progress => _progress;

    /// <summary>Takes each warning at once, for work that has no end at which to give them.</summary>
    public Action<string>? OnWarning { get; init; }

    public IEnumerable<string> Warnings => _warnings.Distinct();

    /// <summary>Throws once the user has asked to stop. Long loops call it many times a second.</summary>
    public void Check() => token.ThrowIfCancellationRequested();

    /// <summary>Records how far the work has come (0 to 1, or NaN when unknown), and checks for a stop.</summary>
    public void Report(string status, double fraction = double.NaN)
    {
        Check();
        _progress = new ProgressState(status, fraction);
    }

    public void Warn(InvariantText message) => (OnWarning ?? _warnings.Enqueue)(SafeText.Escape(Invariant(message)));

    /// <summary>
    /// For a step inside a larger job: it stops with this work, and keeps its progress and warnings to itself.
    /// </summary>
    public Work Inner(int innerThreads = 0) => new(innerThreads > 0 ? innerThreads : Threads, onCaller, token);

    /// <summary>Runs a callback on the thread that started the work, as users' script blocks require.</summary>
    public void OnCaller(Action callback)
    {
        if (onCaller is null)
        {
            callback();
        }
        else
        {
            onCaller(callback);
        }
    }

    /// <summary>
    /// Runs the body for 0 to count - 1 on up to <see cref="Threads"/> threads, handing out indices in order.
    /// Of several failures the one with the lowest index is thrown, as on one thread.
    /// </summary>
    public void For(int count, Action<int> body)
    {
        int taken = -1;
        int failedAt = int.MaxValue;
        ExceptionDispatchInfo? failure = null;
        var gate = new Lock();

        void Drain()
        {
            while (Volatile.Read(ref failure) is null)
            {
                int index = Interlocked.Increment(ref taken);
                if (index >= count)
                {
                    break;
                }
                try
                {
                    Check();
                    body(index);
                }
                catch (Exception error)
                {
                    lock (gate)
                    {
                        if (index < failedAt)
                        {
                            failedAt = index;
                            failure = ExceptionDispatchInfo.Capture(error);
                        }
                    }
                }
            }
        }

        // A helper that wakes only when all is done is not waited for.
        var working = new CountdownEvent(1);
        void Help()
        {
            if (working.TryAddCount())
            {
                Drain();
                working.Signal();
            }
        }
        for (int helper = 1; helper < Math.Min(Threads, count); helper++)
        {
            _ = Task.Run(Help, CancellationToken.None);
        }
        Drain();
        working.Signal();
        working.Wait(CancellationToken.None);
        failure?.Throw();
    }

    /// <summary>Runs independent steps side by side; list the longest first.</summary>
    public void All(params Action[] steps) => For(steps.Length, i => steps[i]());

    /// <summary>
    /// Runs the body on (start, end) blocks of 0 to length. The blocks do not depend on the thread count.
    /// </summary>
    public void ForBlocks(int length, Action<int, int> body, int blockSize = 1 << 16)
    {
        // This is called for each of a great many short sessions.
        if (length > 0 && length <= blockSize)
        {
            Check();
            body(0, length);
            return;
        }
        For((int)(((long)length + blockSize - 1) / blockSize), block =>
            body(block * blockSize, (int)Math.Min(length, (block + 1L) * blockSize))
        );
    }
}

internal sealed record ProgressState(string Status, double Fraction);

using System.Collections.Concurrent;
using System.Diagnostics;

namespace SequenceModels.Binding;

/// <summary>
/// Runs the engine on a thread of its own. The pipeline thread, the only one that may talk to PowerShell, stays
/// free to show progress, run script blocks and answer Ctrl+C.
/// </summary>
internal sealed class BackgroundRun(Cmdlet cmdlet, string activity, CancellationToken token)
{
    private const int PollMilliseconds = 100;
    private const int QuietMilliseconds = 500;
    private const int StopMilliseconds = 500;
    private const int ProgressId = 7353;
    private readonly ConcurrentQueue<Action> _callbacks = new();
    private static int _stoppedCount;
    private TaskCompletionSource _called = new();

    /// <summary>
    /// How many computations have ended on a request to stop. The tests of Ctrl+C watch it, since a stopped pipeline
    /// does not show whether the work behind it ended.
    /// </summary>
    internal static int StoppedCount => Volatile.Read(ref _stoppedCount);

    public T Run<T>(int threads, Func<Work, T> compute)
    {
        var work = new Work(threads, CallBack, token);
        Task<T> task = Task.Factory.StartNew(
            () => CountingStops(compute, work),
            CancellationToken.None,
            TaskCreationOptions.HideScheduler,
            EngineThreads.Instance
        );
        var clock = Stopwatch.StartNew();
        long nextReport = QuietMilliseconds;
        while (!task.IsCompleted)
        {
            Task.WaitAny([task, _called.Task], PollMilliseconds, CancellationToken.None);
            if (token.IsCancellationRequested)
            {
                // Let it close its files; a step that is slow to notice is left to end by itself.
                Task.WaitAny([task], StopMilliseconds, CancellationToken.None);
                throw new PipelineStoppedException();
            }
            Interlocked.Exchange(ref _called, new TaskCompletionSource());
            while (_callbacks.TryDequeue(out Action? callback))
            {
                callback();
            }
            if (task.IsCompleted || clock.ElapsedMilliseconds < nextReport)
            {
                continue;
            }
            nextReport = clock.ElapsedMilliseconds + 2 * PollMilliseconds;
            ShowProgress(work.Progress);
        }
        if (nextReport > QuietMilliseconds)
        {
            cmdlet.WriteProgress(
                new ProgressRecord(ProgressId, activity, "Done") { RecordType = ProgressRecordType.Completed }
            );
        }
        foreach (string warning in work.Warnings)
        {
            cmdlet.WriteWarning(warning);
        }
        return task.GetAwaiter().GetResult();
    }

    private static T CountingStops<T>(Func<Work, T> compute, Work work)
    {
        try
        {
            return compute(work);
        }
        catch (OperationCanceledException)
        {
            Interlocked.Increment(ref _stoppedCount);
            throw;
        }
    }

    private void CallBack(Action action)
    {
        var done = new TaskCompletionSource();
        _callbacks.Enqueue(() =>
        {
            try
            {
                action();
                done.SetResult();
            }
            catch (Exception error)
            {
                done.SetException(error);
            }
        });
        Volatile.Read(ref _called).TrySetResult();
        done.Task.WaitAsync(token).GetAwaiter().GetResult();
    }

    private void ShowProgress(ProgressState? state) =>
        cmdlet.WriteProgress(
            new ProgressRecord(ProgressId, activity, state?.Status ?? "Working")
            {
                PercentComplete =
                    state is null || double.IsNaN(state.Fraction) ? -1 : (int)(100 * Math.Clamp(state.Fraction, 0, 1)),
            }
        );
}

using System.Runtime.CompilerServices;

namespace SequenceModels.Binding;

/// <summary>
/// Gives each task a thread of its own at once, as the shared pool would not when it is busy. A thread that has
/// finished waits a little for another task, since starting one takes longer than many a cmdlet's whole work.
/// </summary>
internal sealed class EngineThreads : TaskScheduler
{
    private const int IdleMilliseconds = 2000;
    private readonly Queue<Task> _waiting = new();
    private int _idleThreads;

    public static EngineThreads Instance { get; } = new();

    protected override void QueueTask(Task task)
    {
        lock (_waiting)
        {
            _waiting.Enqueue(task);
            if (_waiting.Count <= _idleThreads)
            {
                Monitor.Pulse(_waiting);
                return;
            }
        }
        new Thread(Serve) { IsBackground = true, Name = "SequenceModels" }.UnsafeStart();
    }

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

    protected override IEnumerable<Task>? GetScheduledTasks() => null;

    private void Serve()
    {
        bool hadTask;
        do
        {
            hadTask = TryRunNext();
        } while (hadTask);
    }

    /// <summary>A method of its own, so that no variable keeps a task's result alive while the thread waits.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryRunNext()
    {
        Task? next;
        lock (_waiting)
        {
            if (_waiting.Count == 0)
            {
                _idleThreads++;
                Monitor.Wait(_waiting, IdleMilliseconds);
                _idleThreads--;
            }
            if (!_waiting.TryDequeue(out next))
            {
                return false;
            }
        }
        TryExecuteTask(next);
        return true;
    }
}

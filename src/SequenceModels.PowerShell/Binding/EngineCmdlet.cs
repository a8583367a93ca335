using SequenceModels.Numerics;

namespace SequenceModels.Binding;

/// <summary>
/// The base of every cmdlet: it turns the engine's errors into error records and Ctrl+C into cancellation.
/// </summary>
public abstract class EngineCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stop = new();

    private protected EngineCmdlet() { }

    public void Dispose()
    {
        // Ends a computation that an error on the pipeline thread has left behind.
        _stop.Cancel();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Guard(static cmdlet => cmdlet.Begin());

    protected sealed override void ProcessRecord() => Guard(static cmdlet => cmdlet.Process());

    protected sealed override void EndProcessing() => Guard(static cmdlet => cmdlet.End());

    protected sealed override void StopProcessing() => _stop.Cancel();

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    /// <summary>Calls the engine, with progress, warnings and cancellation.</summary>
    /// <param name="threads">The value of -ThrottleLimit; 0 for all processors.</param>
    private protected T Run<T>(Func<Work, T> compute, int threads = 0) =>
        new BackgroundRun(this, MyInvocation.MyCommand.Name, _stop.Token).Run(threads, compute);

    private protected void Emit<T>(IEnumerable<T> rows)
    {
        foreach (T row in rows)
        {
            WriteObject(row);
        }
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private protected long SeedOrNew(long? seed)
    {
        long used = seed ?? Rng.NewSeed();
        if (seed is null)
        {
            WriteVerbose(Invariant($"Using -Seed {used}."));
        }
        return used;
    }

    private void Guard(Action<EngineCmdlet> step)
    {
        try
        {
            step(this);
        }
        catch (SequenceModelException error)
        {
            ThrowTerminatingError(Errors.ToRecord(error));
        }
        catch (OutOfMemoryException)
        {
            ThrowTerminatingError(Errors.OutOfMemory());
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }
}

using SequenceModels.Numerics;

namespace SequenceModels.Binding;

/// <summary>
/// The base of every cmdlet: it turns the engine's errors into error records and Ctrl+C into cancellation.
/// </summary>
public abstract class EngineCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stop = new();

    private protected EngineCmdlet() => InstanceState.Initialize();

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

    /// <summary>For work on the pipeline's own thread, which may never end. Each warning is written at once, and once.</summary>
    private protected Work LiveWork()
    {
        HashSet<string> written = [];
        void Warn(string warning)
        {
            if (written.Add(warning))
            {
                WriteWarning(warning);
            }
        }

        return new Work(token: _stop.Token) { OnWarning = Warn };
    }

    /// <summary>Stands in for the inherited method, so that no model leaves a cmdlet unready for remoting.</summary>
    private protected new void WriteObject(object? output)
    {
        InstanceState.AttachToModels(output);
        base.WriteObject(output);
    }

    /// <summary>Stands in for the inherited method, so that no control character of the data reaches the terminal.</summary>
    private protected new void WriteWarning(string text) => base.WriteWarning(SafeText.Escape(text));

    /// <inheritdoc cref="WriteWarning"/>
    private protected new void WriteVerbose(string text) => base.WriteVerbose(SafeText.Escape(text));

    private protected void Emit<T>(IEnumerable<T> rows)
    {
        foreach (T row in rows)
        {
            WriteObject(row);
        }
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>
    /// Text given as data is a sequence of characters, which is rarely what one who gives a file's name wants.
    /// </summary>
    /// <param name="alphabet">Of the model that the data is for. Its symbols may well be paths.</param>
    private protected void WarnIfPath(object? data, Alphabet? alphabet = null)
    {
        if (
            Values.Unwrap(data) is not string text
            || alphabet?.Split(text).All(part => part.Length > 1 && alphabet.IndexOf(part) >= 0) == true
        )
        {
            return;
        }
        if (PathText.LooksLikeFile(SessionState, text))
        {
            WriteWarning(
                $"'{SafeText.Escape(text)}' looks like a file's name, but was taken as the data itself. "
                    + $"To read the file, use Import-Sequence and pipe it in."
            );
        }
    }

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

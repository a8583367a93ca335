namespace SequenceModels.Runtime;

/// <summary>
/// Tells the cmdlets of an object that reaches a script without passing through one of them, so that they can make it
/// ready for remoting.
/// </summary>
internal static class ScriptObjects
{
    public static Action<object>? Handler { get; set; }

    public static T Announce<T>(T value)
        where T : class
    {
        Handler?.Invoke(value);
        return value;
    }
}

using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// How much a new event says. Where normal sessions often hold an event that no other has, it says little: it then
/// weighs less, and all the rarest events are scored as one, so that they do not hide every other kind of anomaly.
/// </summary>
internal sealed class Novelty
{
    // Up to this share of sessions with an event of their own, flagging every new event keeps to the default rate.
    private const double RareShare = 0.001;

    // From five times that share, and five such sessions, events of their own are a habit of the log.
    private const double CommonShare = 0.005;
    private const int FewestToPool = 5;

    // An event is pooled if at most one session in so many holds it, and never if more than a handful do.
    private const int SessionsPerPooledHolder = 500;
    private const int MostPooledHolders = 5;

    // So many sessions with an event of their own may be chance, in however small a set.
    private const int ChanceSessions = 2;
    private readonly SessionSet _set;

    // Events that at most this many sessions hold are pooled; -1 when none is.
    private readonly int _mostPooledHolders = -1;

    public Novelty(SessionSet set)
    {
        _set = set;
        int withOwnEvent = set.Sessions.Count(session => HasNewEvent(session.Events.Codes, isMember: true));
        SessionsWithOwnEvent = withOwnEvent;
        double share = (double)Math.Max(0, withOwnEvent - ChanceSessions) / set.Total;
        Weight = share <= RareShare ? 1 : RareShare / share;
        if (withOwnEvent >= FewestToPool && share >= CommonShare)
        {
            _mostPooledHolders = Math.Clamp(set.Total / SessionsPerPooledHolder, 1, MostPooledHolders);
            PooledShare = share;
        }
    }

    /// <summary>How many sessions hold an event that no other holds.</summary>
    public int SessionsWithOwnEvent { get; }

    /// <summary>From 1, where new events are all but unknown, down towards 0.</summary>
    public double Weight { get; }

    /// <summary>The share of sessions that hold an event of their own, if events are pooled; else 0.</summary>
    public double PooledShare { get; }

    public bool IsPooled(int code) => code < Symbol.Gap && _set.HoldersOf(code) <= _mostPooledHolders;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasNewEvent(ushort[] codes, bool isMember)
    {
        foreach (ushort code in codes)
        {
            if (code != Symbol.Gap && _set.HoldersOf(code) == (isMember ? 1 : 0))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>The code to score an event by. The pool has the first code after the alphabet.</summary>
    public ushort Pool(ushort code) => IsPooled(code) ? (ushort)_set.Alphabet.Count : code;

    public ushort[] Pool(ushort[] codes) => PooledShare > 0 ? Array.ConvertAll(codes, Pool) : codes;
}

using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace SequenceModels.Runtime;

/// <summary>
/// Takes passwords, tokens, keys and credentials out of text that is kept or passed on. It knows them by the words
/// around them or by a well-known form, so it is a safety net and no guarantee. Masking twice changes nothing.
/// </summary>
internal static partial class Secrets
{
    /// <summary>A template's wildcard, so that an event reads the same whether or not its secret had digits.</summary>
    public const string Masked = "<*>";

    // Every rule needs more characters than this; "pwd=x" is the shortest.
    private const int ShortestText = 5;

    // A key's digest tells a hundred thousand open sessions apart, and is still short enough to show.
    private const int DigestBytes = 8;

    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>How the name of a secret ends, as in DB_PASSWORD, accessToken and x-api-key.</summary>
    private const string Name =
        @"(pass(word|wd|phrase|code)|pwd|(?<![a-z])(pass|sig|auth)|secret|token|credentials?|signature"
        + @"|(api|access|secret|private|account|subscription|license|signing|encryption|master|auth|app)[_-]?key)";

    /// <summary>Words that tell what became of a secret. Masking them would make two events one.</summary>
    private const string State =
        @"(true|false|yes|no|none|null|nil|ok|set|empty|missing|required|expired|valid|invalid|incorrect|wrong|"
        + @"accepted|rejected|denied|granted|failed|failure|success|changed|revoked|refreshed|enabled|disabled|not)"
        + @"(?![^\s,;.)\]}""'])";

    /// <summary>The inside of quotes, which a line that was cut short may leave open.</summary>
    private const string Quoted =
        @"(\\""(?<secret>((?!\\"").)+)|""(?<secret>([^""\\]|\\.)+)|'(?<secret>([^'\\]|\\.|'')+))";

    /// <summary>It runs to white space or to the next named value, and leaves the punctuation that closes it.</summary>
    private const string Bare =
        @"(?!\\?[""'])(?<secret>((?![""'}\])]{0,4}[;&,]\s?\\?[""']?[\w .-]{1,40}\\?[""']?[=:]"
        + @"|[;&,.)\]}""']{1,8}(\s|$))\S)+)";

    private static readonly string[] NameHints =
    [
        "pass",
        "pwd",
        "secret",
        "token",
        "key",
        "cred",
        "sig",
        "auth",
        "cookie",
    ];

    /// <summary>In order: a later rule sees what the earlier ones left.</summary>
    private static readonly Rule[] Rules =
    [
        new(["PRIVATE KEY"], PrivateKey),
        new(["@"], Address),
        new(["authorization", "bearer ", "cookie"], Header),
        new(NameHints, NamedValue),
        new(["pass", "secret", "token", "key", "curl ", "mysql", "identified ", "securestring"], Command),
        new(["eyJ", "AKIA", "ASIA", "AIza", "gh", "github_", "glpat-", "xox", "sk-", "k_", "npm_", "hooks"], KnownForm),
    ];

    /// <summary>The text with <see cref="Masked"/> in place of each secret; the same string if it has none.</summary>
    public static string Mask(string text)
    {
        if (text.Length < ShortestText)
        {
            return text;
        }

        foreach (Rule rule in Rules)
        {
            if (rule.MayApplyTo(text))
            {
                text = rule.Pattern().Replace(text, MaskGroup);
            }
        }

        return text;
    }

    /// <summary>The value of a named field, which is masked whole if the name is that of a secret.</summary>
    public static string MaskField(string name, string value) =>
        value.Length > 0 && IsSecretName(name) && !OnlyState().IsMatch(value) ? Masked : Mask(value);

    /// <summary>Whether a column or a field is named as one that holds secrets.</summary>
    public static bool IsSecretName(string name) =>
        Array.Exists(NameHints, hint => name.Contains(hint, StringComparison.OrdinalIgnoreCase))
        && SecretName().IsMatch(name);

    /// <summary>A session's key. One that holds a secret gains a digest, so that sessions stay apart.</summary>
    /// <param name="hasSecretName">From <see cref="IsSecretName"/>, for the key's column.</param>
    public static string MaskKey(string key, bool hasSecretName)
    {
        bool isOpen = hasSecretName && key.Length > 0 && !key.StartsWith(Masked, StringComparison.Ordinal);
        string masked = isOpen ? Masked : Mask(key);
        if (masked == key)
        {
            return key;
        }

        return $"{masked} #{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key)), 0, DigestBytes)}";
    }

    private static string MaskGroup(Match match)
    {
        Group secret = match.Groups["secret"];
        int start = secret.Index - match.Index;
        return string.Concat(match.ValueSpan[..start], Masked, match.ValueSpan[(start + secret.Length)..]);
    }

    [GeneratedRegex($"({Name}|authorization|cookie)$", Options)]
    private static partial Regex SecretName();

    [GeneratedRegex($"^{State}$", Options)]
    private static partial Regex OnlyState();

    [GeneratedRegex(@"PRIVATE KEY( BLOCK)?-----\s*(?<secret>((?!-----END)[\s\S])+)", Options)]
    private static partial Regex PrivateKey();

    /// <summary>The user and password of a URL, and those of Go's MySQL driver and of Oracle's.</summary>
    [GeneratedRegex(
        @"://(?<secret>[^\s/:@""]{0,200}:[^\s/""]{1,500}|[^\s/:@""]{16,500})@"
            + @"|(?<![^\s=""'(])[\w.-]{1,64}:(?<secret>\S{1,200})@(tcp|unix)\("
            + @"|oracle:(thin|oci):\w{1,64}/(?<secret>[^\s@]{1,200})@",
        Options
    )]
    private static partial Regex Address();

    /// <summary>Without the header's name, a short word after "bearer" is prose.</summary>
    [GeneratedRegex(
        @"authorization\\?[""']?\s{0,4}[=:]\s{0,4}\[?\\?[""']?"
            + $@"(?>((basic|bearer|token|negotiate|ntlm|apikey|splunk|bot)\s+)?)(?!{State})"
            + $@"((digest|oauth|aws4-\S+)\s(?<secret>.+)|{Bare})"
            + @"|\bbearer\s+(?!(?-i:[A-Z]?[a-z]{1,14})\b)(?<secret>[\w.~+/=-]{8,})"
            + @"|cookie\\?[""']?\s?[=:]\s?\[?\\?[""']?(?<secret>[\w.-]{1,100}=[^\s;""']*(;\s?[^\s;""']+)*)",
        Options
    )]
    private static partial Regex Header();

    /// <summary>
    /// Two things only look like secrets: the working folder in sudo's PWD=/home, and the prose of "cannot get token:
    /// connection refused". A value in a connection string may hold spaces.
    /// </summary>
    [GeneratedRegex(
        @"(?!(?-i:PWD)=/)(?!(?<=\s|^)(token|credentials?|signature|auth|pass):\s(?-i:[A-Z]?[a-z]{1,11}\s[a-z]))"
            + $@"{Name}\\?[""']?\s{{0,4}}(?>=>|:=|=|:(?!:))(?>\s{{0,4}})(?!\\?[""']?{State})(?!(?<==\s+)\w+=)"
            + $@"({Quoted}|(?<==)\{{(?<secret>[^}}]{{1,200}})\}}"
            + $@"|(?<=;\s?\w{{1,30}}=)(?<secret>[^;=]{{1,100}});|(?![{{\[](\s|""|$)){Bare})"
            + $@"|{Name}>(?<secret>[^<]{{1,500}})</",
        Options
    )]
    private static partial Regex NamedValue();

    /// <summary>The arguments of programs, and statements of SQL.</summary>
    [GeneratedRegex(
        $@"(?<!\S)--?[\w-]{{0,30}}?{Name}\s+(?!-)({Quoted}|{Bare})"
            + $@"|\b(identified\s+(with\s+\w+\s+)?by|password)\s+(?!'\s){Quoted}"
            + $@"|(sshpass\s+-p\s*|ConvertTo-SecureString\s+(-String\s+)?)(?![-$])({Quoted}|{Bare})"
            + $@"|\bcurl\s.{{0,500}}?(?<!\S)(-u|--user)\s*[""']?[^\s:]{{1,100}}:{Bare}"
            + $@"|\bmysql\w*\s.{{0,500}}?(?<!\S)(?-i:-p)({Quoted}|{Bare})",
        Options
    )]
    private static partial Regex Command();

    /// <summary>JSON web tokens, and the keys and web hooks of common services.</summary>
    [GeneratedRegex(
        @"(?<![\w-])(?<secret>eyJ[\w-]{8,}\.[\w-]{8,}(\.[\w-]*)?|A[KS]IA[A-Z0-9]{16}|AIza[\w-]{35}"
            + @"|(gh[pousr]_|github_pat_|npm_)\w{20,}|(glpat|xox[abeprs]|sk)-[\w-]{20,}|[sr]k_(live|test)_\w{10,})"
            + @"|(hooks\.slack\.com/services|/api/webhooks)/(?<secret>[\w/-]{16,})",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex KnownForm();

    /// <param name="Hints">A text without any of these cannot match, so most never meet the pattern.</param>
    /// <param name="Pattern">Its group "secret" is what is masked.</param>
    private sealed record Rule(string[] Hints, Func<Regex> Pattern)
    {
        public bool MayApplyTo(string text)
        {
            foreach (string hint in Hints)
            {
                if (text.Contains(hint, StringComparison.OrdinalIgnoreCase))
                {
                    return true;
                }
            }

            return false;
        }
    }
}

using System.Collections.Concurrent;
using PuppeteerSharp;

namespace SequenceModels.Tests;

/// <summary>A test that needs a browser. Without one it is skipped, unless the environment requires it.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    /// <param name="emulates">Whether it sets the medium or turns scripts off, which Firefox cannot be told to.</param>
    public BrowserFactAttribute(bool emulates = false)
    {
        if (emulates && Browser.IsFirefox)
        {
            Skip = "Only Chromium can emulate this.";
        }

        if (Browser.Executable is null && string.IsNullOrEmpty(Environment.GetEnvironmentVariable(Browser.Required)))
        {
            Skip = "The report is not tested in a browser, because none is on PATH.";
        }
    }
}

/// <summary>
/// One headless browser for the tests of a class, started by the first that needs it. It is Chromium, unless
/// SEQUENCEMODELS_BROWSER is firefox.
/// </summary>
public sealed class Browser : IAsyncLifetime
{
    public const string Required = "SEQUENCEMODELS_REQUIRE_BROWSER";
    private const int Patience = 180_000;
    private IBrowser? _browser;

    public static bool IsFirefox => Environment.GetEnvironmentVariable("SEQUENCEMODELS_BROWSER") == "firefox";

    private static string[] Names =>
        IsFirefox
            ? ["firefox-esr", "firefox", "firefox.exe"]
            : ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    public static string? Executable { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);

    public DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("report-tests-");

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }
        Folder.Delete(recursive: true);
    }

    /// <summary>Opens a page from a file, as its reader would.</summary>
    internal async Task<OpenPage> Open(string html, int width = 1200, bool runsScripts = true)
    {
        Assert.True(Executable is not null, $"{Required} is set, but none of {string.Join(", ", Names)} is on PATH.");
        _browser ??= await (IsFirefox ? LaunchFirefox() : LaunchChromium());
        string path = Path.Combine(Folder.FullName, $"{Guid.NewGuid():N}.html");
        await File.WriteAllTextAsync(path, html);
        var opened = new OpenPage(await _browser.NewPageAsync(), new Uri(path).AbsoluteUri);
        opened.Page.DefaultTimeout = Patience;
        await opened.Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        if (!runsScripts)
        {
            await opened.Page.SetJavaScriptEnabledAsync(false);
        }

        await opened.Page.GoToAsync(opened.Address, Patience);
        return opened;
    }

    private static Task<IBrowser> LaunchFirefox() =>
        Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                Browser = SupportedBrowser.Firefox,
                Protocol = ProtocolType.WebdriverBiDi,
                ExecutablePath = Executable,
                Timeout = Patience,
                ExtraPrefsFirefox = new()
                {
                    ["network.dns.disabled"] = true,
                    ["network.captive-portal-service.enabled"] = false,
                    ["network.connectivity-service.enabled"] = false,
                    ["app.update.enabled"] = false,
                    ["app.normandy.enabled"] = false,
                    ["app.shield.optoutstudies.enabled"] = false,
                    ["nimbus.rollouts.enabled"] = false,
                },
            }
        );

    private static Task<IBrowser> LaunchChromium()
    {
        List<string> flags =
        [
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ];
        // Chromium refuses to start as root with its sandbox.
        if (!OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess)
        {
            flags.Add("--no-sandbox");
        }
        return Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = Executable,
                Args = [.. flags],
                Timeout = Patience,
            }
        );
    }
}

/// <summary>A page that fails its test, when it is closed, if it logged, threw, asked or requested anything.</summary>
internal sealed class OpenPage : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _problems = new();

    public OpenPage(IPage page, string address)
    {
        Page = page;
        Address = address;
        page.Console += (_, e) => _problems.Enqueue($"console: {e.Message.Text}");
        page.PageError += (_, e) => _problems.Enqueue($"error: {e.Message}");
        page.Dialog += (_, e) =>
        {
            _problems.Enqueue($"dialog: {e.Dialog.Message}");
            _ = e.Dialog.Dismiss();
        };
        page.Request += (_, e) =>
        {
            if (e.Request.Url != address && !e.Request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                _problems.Enqueue($"request: {e.Request.Url}");
            }
        };
    }

    public IPage Page { get; }

    public string Address { get; }

    public Task<T> Evaluate<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    /// <summary>The text of each element that matches a selector and is shown.</summary>
    public Task<string[]> Texts(string selector) =>
        Page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility()).map(e => "
                + "e.textContent)",
            selector
        );

    public async Task<string> Text(string selector) => Assert.Single(await Texts(selector));

    /// <summary>Empties the search box as a reader would, and types a new query.</summary>
    public async Task Search(string query)
    {
        if (await Evaluate<bool>("document.getElementById('clear').checkVisibility()"))
        {
            await Page.ClickAsync("#clear");
        }

        await Page.TypeAsync("#search", query);
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(_problems);
    }
}

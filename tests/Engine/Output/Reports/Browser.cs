using System.Collections.Concurrent;
using PuppeteerSharp;

namespace SequenceModels.Tests;

/// <summary>A test that needs Chromium. Without one it is skipped, unless the environment requires it.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute()
    {
        if (Browser.Executable is null && string.IsNullOrEmpty(Environment.GetEnvironmentVariable(Browser.Required)))
        {
            Skip = "The report is not tested in a browser, because neither chromium nor google-chrome is on PATH.";
        }
    }
}

/// <summary>One headless Chromium for the tests of a class, started by the first that needs it.</summary>
public sealed class Browser : IAsyncLifetime
{
    public const string Required = "SEQUENCEMODELS_REQUIRE_BROWSER";
    private const int Patience = 180_000;
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
    private IBrowser? _browser;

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
        Assert.True(Executable is not null, $"{Required} is set, but neither chromium nor google-chrome is on PATH.");
        _browser ??= await Launch();
        string path = Path.Combine(Folder.FullName, $"{Guid.NewGuid():N}.html");
        await File.WriteAllTextAsync(path, html);
        var opened = new OpenPage(await _browser.NewPageAsync(), new Uri(path).AbsoluteUri);
        opened.Page.DefaultTimeout = Patience;
        await opened.Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        await opened.Page.SetJavaScriptEnabledAsync(runsScripts);
        await opened.Page.GoToAsync(opened.Address, Patience);
        return opened;
    }

    private static Task<IBrowser> Launch()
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

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(_problems);
    }
}

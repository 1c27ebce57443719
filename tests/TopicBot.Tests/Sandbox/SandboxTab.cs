using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace TopicBot.Tests.Sandbox;

/// <summary>The sandbox's page in headless Chromium. At the end, no script may have failed or been blocked.</summary>
internal sealed partial class SandboxTab : IAsyncDisposable
{
    // Generous, because it only decides how long a failing test takes.
    private const int PatienceMilliseconds = 60_000;

    private readonly Hosting.Installation site = new();
    private readonly List<string> faults = [];
    private IPlaywright playwright;
    private IBrowser browser;
    private IPage page;

    public ILocator Messages => page.GetByRole(AriaRole.Log);

    /// <summary>The last message, which is the answer to what was just done.</summary>
    public ILocator Newest => Messages.Locator("article").Last;

    public static async Task<SandboxTab> OpenAsync(int width, int height)
    {
        var chromium = Needs.Program("chromium", "chromium-browser", "google-chrome");
        var tab = new SandboxTab();
        var bot = await tab.site.StartAsync();
        await Eventually.True(() => Address().IsMatch(bot.Output));

        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        tab.playwright = await Playwright.CreateAsync();
        tab.browser = await tab.playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = chromium,
            Args = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        });
        tab.page = await tab.browser.NewPageAsync(new()
        {
            ViewportSize = new() { Width = width, Height = height },
            Locale = "en-GB",
            TimezoneId = "Europe/Berlin",
        });
        tab.page.SetDefaultTimeout(PatienceMilliseconds);
        tab.page.PageError += (_, error) => tab.faults.Add(error);
        tab.page.Console += (_, line) => tab.faults.AddRange(line.Type == "error" ? [line.Text] : []);
        await tab.page.GotoAsync(Address().Match(bot.Output).Value);
        return tab;
    }

    public Task Press(string label) => page.GetByRole(AriaRole.Button, new() { Name = label, Exact = true }).Last.ClickAsync();

    public Task Fill(string label, string text) => page.GetByRole(AriaRole.Dialog).GetByLabel(label).First.FillAsync(text);

    public async Task Type(string command)
    {
        var line = page.GetByRole(AriaRole.Combobox, new() { Name = "Command" });
        await line.FillAsync(command);
        await Press("Send");
        await Assertions.Expect(line).ToBeEmptyAsync();
    }

    /// <summary>On a phone, where the sandbox's own controls are in a drawer.</summary>
    public async Task ActAs(string name)
    {
        await page.Locator("#me").ClickAsync();
        await page.Locator("#people").GetByText(name).ClickAsync();
    }

    /// <inheritdoc cref="ActAs"/>
    public async Task StartOver(string example)
    {
        await page.Locator("#me").ClickAsync();
        await page.GetByText("Start over, or try another example").ClickAsync();
        await Press(example);
    }

    /// <summary>Chooses from the list with that prompt, which may be open already.</summary>
    public async Task Pick(string prompt, string choice)
    {
        var picker = Newest.Locator("details", new() { HasText = prompt });
        if (await picker.GetAttributeAsync("open") is null)
        {
            await picker.Locator("summary").ClickAsync();
        }

        await picker.GetByRole(AriaRole.Button, new() { Name = choice }).ClickAsync();
    }

    /// <summary>Waits for the words, checks that nothing sticks out sideways, and keeps a picture in artifacts/screens.</summary>
    public async Task Shows(string words, string picture)
    {
        await Assertions.Expect(page.Locator("body")).ToContainTextAsync(words);
        var file = Path.Combine(Needs.Repository, "artifacts", "screens", $"{page.ViewportSize.Width}-{picture}.png");
        await page.ScreenshotAsync(new() { Path = file, Animations = ScreenshotAnimations.Disabled });
        Assert.Empty(await page.EvaluateAsync<string[]>("""
            [...document.querySelectorAll("html, #messages, .card, dialog")]
              .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.textContent)
            """));
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        await site.DisposeAsync();
        Assert.Empty(faults);
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/")]
    private static partial Regex Address();
}

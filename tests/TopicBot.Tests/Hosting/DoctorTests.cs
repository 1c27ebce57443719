namespace TopicBot.Tests.Hosting;

public sealed class DoctorTests : IAsyncDisposable
{
    private readonly Installation site = new();

    public ValueTask DisposeAsync() => site.DisposeAsync();

    [Fact]
    public async Task Doctor_AllWell_GivesTheInviteLinkAndTheManifestAndChangesNothing()
    {
        await site.AddDiscordAsync();
        await site.AddSlackAsync();

        var (code, report, _) = await site.RunAsync("doctor");

        Assert.Equal(0, code);
        Assert.DoesNotMatch("(?m)^(warning|PROBLEM)", report);
        Assert.Contains("https://discord.com/oauth2/authorize?client_id=", report);
        Assert.Contains("\"socket_mode_enabled\": true", report);
        Assert.Empty(Directory.GetFileSystemEntries(site.Folder.Root));
    }

    [Fact]
    public async Task Doctor_BadTokens_NamesEachWithoutShowingIt()
    {
        await site.AddDiscordAsync();
        await site.AddSlackAsync();
        site.Settings["Discord:Token"] = "a.mistaken.token";
        site.Settings["Slack:BotToken"] = "xoxb-mistaken";
        site.Settings["Slack:AppToken"] = "xapp-mistaken";

        var (code, report, errors) = await site.RunAsync("doctor");

        Assert.Equal(1, code);
        Assert.Matches("PROBLEM +Discord token: .*press Reset Token", report);
        Assert.Matches("PROBLEM +Slack bot token: .*Slack__BotToken .*Bot User OAuth Token", report);
        Assert.Matches("PROBLEM +Slack app token: .*Slack__AppToken .*connections:write", report);
        Assert.DoesNotContain("mistaken", report + errors);
    }

    [Fact]
    public async Task Doctor_MissingScopeAndIntentAndUnwritableDatabase_NamesEachCauseAndItsFix()
    {
        (await site.AddDiscordAsync()).Discord.Portal.MembersIntent = false;
        (await site.AddSlackAsync()).WithholdScope("files:write");

        // Permissions would not stop root, but a file where the folder should be stops everyone.
        File.WriteAllText(site.Folder["data"], "");
        site.Settings["Storage:Path"] = site.Folder["data/topicbot.db"];
        site.Settings["Storage:KeepBackup"] = "3";

        var (code, report, _) = await site.RunAsync("doctor");

        Assert.Equal(1, code);
        Assert.Matches("warning +Discord members intent: Off.*turn on Server Members Intent", report);
        Assert.Matches("PROBLEM +Slack scopes: Missing: files:write.*reinstall the app", report);
        Assert.Matches(@"PROBLEM +Storage: .*cannot be written: .*is a file, not a folder\.\s+Set Storage__Path", report);
        Assert.Matches("warning +Settings: Storage__KeepBackup is ignored.*Storage__KeepBackups", report);
        Assert.EndsWith("Fix the 2 problems, then run 'topicbot doctor' again.", report);
    }
}

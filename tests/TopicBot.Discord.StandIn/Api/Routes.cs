namespace TopicBot.Discord.StandIn.Api;

/// <summary>The calls that the stand-in answers.</summary>
public static class Routes
{
    public const string Me = "GET /users/@me";
    public const string MyApplication = "GET /oauth2/applications/@me";
    public const string MyGuilds = "GET /users/@me/guilds";
    public const string GetGateway = "GET /gateway/bot";
    public const string GetUser = "GET /users/{id}";
    public const string GetGuild = "GET /guilds/{id}";
    public const string GetMember = "GET /guilds/{id}/members/{id}";
    public const string ListMembers = "GET /guilds/{id}/members";
    public const string GetChannel = "GET /channels/{id}";
    public const string History = "GET /channels/{id}/messages";
    public const string Delete = "DELETE /channels/{id}/messages/{id}";
    public const string Download = "GET /attachments/{id}";
    public const string Register = "PUT /applications/{id}/commands";
    public const string OpenDirect = "POST /users/@me/channels";
    public const string Post = "POST /channels/{id}/messages";
    public const string Edit = "PATCH /channels/{id}/messages/{id}";
    public const string EditChannel = "PATCH /channels/{id}";
    public const string CreateThread = "POST /channels/{id}/threads";
    public const string ActiveThreads = "GET /guilds/{id}/threads/active";
    public const string AddToThread = "PUT /channels/{id}/thread-members/{id}";
    public const string RemoveFromThread = "DELETE /channels/{id}/thread-members/{id}";
    public const string Answer = "POST /interactions/{id}/{token}/callback";
    public const string EditAnswer = "PATCH /webhooks/{id}/{token}/messages/@original";

    internal static IReadOnlyList<string> WithBodies { get; } =
        [Register, OpenDirect, Post, Edit, EditChannel, CreateThread, Answer, EditAnswer];
}

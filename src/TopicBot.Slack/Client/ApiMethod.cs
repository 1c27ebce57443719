namespace TopicBot.Slack.Client;

/// <summary>A method of the Web API.</summary>
/// <param name="Repeatable">Doing it twice does no harm, so it is tried again when no clear answer came.</param>
internal sealed record ApiMethod(string Name, bool Repeatable)
{
    public static readonly ApiMethod OpenConnection = new("apps.connections.open", Repeatable: false);
    public static readonly ApiMethod AuthTest = new("auth.test", Repeatable: true);
    public static readonly ApiMethod PostMessage = new("chat.postMessage", Repeatable: false);
    public static readonly ApiMethod PostEphemeral = new("chat.postEphemeral", Repeatable: false);
    public static readonly ApiMethod UpdateMessage = new("chat.update", Repeatable: true);
    public static readonly ApiMethod DeleteMessage = new("chat.delete", Repeatable: true);
    public static readonly ApiMethod ChannelInfo = new("conversations.info", Repeatable: true);
    public static readonly ApiMethod History = new("conversations.history", Repeatable: true);
    public static readonly ApiMethod UserGroups = new("usergroups.list", Repeatable: true);
    public static readonly ApiMethod UserGroupMembers = new("usergroups.users.list", Repeatable: true);
    public static readonly ApiMethod Members = new("conversations.members", Repeatable: true);
    public static readonly ApiMethod OpenDirect = new("conversations.open", Repeatable: true);
    public static readonly ApiMethod StartUpload = new("files.getUploadURLExternal", Repeatable: true);
    public static readonly ApiMethod CompleteUpload = new("files.completeUploadExternal", Repeatable: false);
    public static readonly ApiMethod UserInfo = new("users.info", Repeatable: true);
    public static readonly ApiMethod Users = new("users.list", Repeatable: true);
    public static readonly ApiMethod OpenView = new("views.open", Repeatable: false);
    public static readonly ApiMethod UpdateView = new("views.update", Repeatable: true);
}

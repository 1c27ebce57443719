namespace TopicBot.Slack;

/// <summary>A method of the Web API.</summary>
/// <param name="Repeatable">Doing it twice does no harm, so it is tried again when no clear answer came.</param>
internal sealed record Method(string Name, bool Repeatable)
{
    public static readonly Method OpenConnection = new("apps.connections.open", Repeatable: false);
    public static readonly Method AuthTest = new("auth.test", Repeatable: true);
    public static readonly Method PostMessage = new("chat.postMessage", Repeatable: false);
    public static readonly Method PostEphemeral = new("chat.postEphemeral", Repeatable: false);
    public static readonly Method UpdateMessage = new("chat.update", Repeatable: true);
    public static readonly Method DeleteMessage = new("chat.delete", Repeatable: true);
    public static readonly Method ChannelInfo = new("conversations.info", Repeatable: true);
    public static readonly Method History = new("conversations.history", Repeatable: true);
    public static readonly Method Members = new("conversations.members", Repeatable: true);
    public static readonly Method OpenDirect = new("conversations.open", Repeatable: true);
    public static readonly Method StartUpload = new("files.getUploadURLExternal", Repeatable: true);
    public static readonly Method CompleteUpload = new("files.completeUploadExternal", Repeatable: false);
    public static readonly Method UserInfo = new("users.info", Repeatable: true);
    public static readonly Method Users = new("users.list", Repeatable: true);
    public static readonly Method OpenView = new("views.open", Repeatable: false);
    public static readonly Method UpdateView = new("views.update", Repeatable: true);
}

using TopicBot.Slack.StandIn.Server;

namespace TopicBot.Slack.StandIn.Api;

internal sealed class FileMethods(World world)
{
    public object Start(Arguments arguments)
    {
        world.Require("files:write");
        var length = arguments.Number("length") is > 0 and var given
            ? (int)given
            : throw new SlackRefusal("missing_argument", "no length");
        var id = world.NewId('F');
        world.Files[id] = new(arguments.Required("filename"), length);
        return new { upload_url = $"{world.Address}upload/{id}", file_id = id };
    }

    public object Complete(Arguments arguments)
    {
        world.Require("files:write");
        var channel = world.Joined(arguments.Required("channel_id"));
        var files = arguments.All.Items("files")
            .Select(file =>
                world.Files.GetValueOrDefault(file.Text("id") ?? "") is { Content: not null, IsComplete: false } uploaded
                    ? uploaded
                    : throw new SlackRefusal("file_not_found", "a file that was never uploaded, or was completed before"))
            .ToList();
        var recipients = channel.Members.Select(world.Find).ToList();
        if (channel.IsDirect && !recipients[0].TakesDirectMessages)
        {
            throw new SlackRefusal("posting_to_channel_denied");
        }

        foreach (var file in files)
        {
            file.IsComplete = true;
            recipients.ForEach(person => world.Share(person, file.AsUpload()));
        }

        return new { files = arguments.All["files"] };
    }
}

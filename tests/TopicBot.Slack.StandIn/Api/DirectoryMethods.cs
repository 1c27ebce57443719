using TopicBot.Slack.StandIn.Server;

namespace TopicBot.Slack.StandIn.Api;

internal sealed class DirectoryMethods(World world)
{
    private const int MostInConversation = 8;

    public object Channel(Arguments arguments)
    {
        var found = Readable(arguments);
        return new
        {
            channel = new
            {
                id = found.Id,
                name = found.Name,
                creator = found.Creator,
                is_private = found.IsPrivate,
                is_member = found.HasBot,
                is_archived = found.IsArchived,
            },
        };
    }

    public object Members(Arguments arguments)
    {
        var channel = Readable(arguments);
        var (members, metadata) = arguments.Page(
            channel.HasBot ? [World.BotUserId, .. channel.Members] : channel.Members, world.LongestPage);
        return new { members, response_metadata = metadata };
    }

    public object OpenDirect(Arguments arguments)
    {
        Person[] people = [.. arguments.Required("users").Split(',').Select(world.Find)];
        world.Require(people.Length > 1 ? "mpim:write" : "im:write");
        if (people.Length > MostInConversation)
        {
            throw new SlackRefusal("too_many_users", $"more than {MostInConversation} users");
        }

        if (people.Any(person => person.IsDeactivated))
        {
            throw new SlackRefusal("user_disabled");
        }

        return new { channel = new { id = (people is [var only] ? world.DirectWith(only) : world.GroupOf(people)).Id } };
    }

    public object User(Arguments arguments)
    {
        world.Require("users:read");
        return new { user = Describe(world.Find(arguments.Optional("user") ?? "")) };
    }

    public object Users(Arguments arguments)
    {
        world.Require("users:read");
        var team = arguments.Optional("team_id") ?? "T0";
        var (page, metadata) = arguments.Page([.. world.People.Values.Where(person => person.Team == team)], world.LongestPage);
        return new { members = page.Select(Describe), response_metadata = metadata };
    }

    public object UserGroups()
    {
        world.Require("usergroups:read");
        return new { usergroups = world.UserGroups.Select(group => new { id = group.Key, name = group.Value.Name }) };
    }

    public object UserGroupMembers(Arguments arguments)
    {
        world.Require("usergroups:read");
        return world.UserGroups.TryGetValue(arguments.Required("usergroup"), out var group)
            ? new { users = group.Members }
            : throw new SlackRefusal("no_such_subteam");
    }

    private static object Describe(Person person) => new
    {
        id = person.Id,
        team_id = person.Team,
        name = person.Id.ToLowerInvariant(),
        tz = person.TimeZone,
        profile = new { real_name = person.Name, display_name = "" },
        deleted = person.IsDeactivated,
        is_bot = person.IsBot,
        is_admin = person.IsAdmin,
        is_owner = false,
    };

    private Channel Readable(Arguments arguments)
    {
        var channel = world.Visible(arguments.Required("channel"));
        world.Require(channel.IsDirect ? "im:read" : channel.IsPrivate ? "groups:read" : "channels:read");
        return channel;
    }
}

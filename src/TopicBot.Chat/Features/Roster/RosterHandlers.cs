using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Students;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Roster;

/// <summary>Says who takes part, and takes students off.</summary>
internal static class RosterHandlers
{
    private const string Adding = "add";
    private const string Removing = "remove";
    private const string Group = "group";
    private const string Everyone = "everyone";

    public static CommandDefinition RosterCommand { get; } = new(
        RosterText.Help,
        new(Adding, RosterText.AddHelp, OptionKind.Person),
        new(Removing, RosterText.RemoveHelp, OptionKind.Person),
        new(Group, RosterText.GroupHelp, OptionKind.Group),
        new(Everyone, RosterText.EveryoneHelp, OptionKind.Flag));

    public static async Task<ChatReply> RosterAsync(RequestContext context)
    {
        var group = context.Inputs.GetValueOrDefault(Group) as GroupInput;
        if (group is not null || context.Flag(Everyone) || context.Argument(0) == Everyone)
        {
            var crowd = await context.Platform.ListMembersAsync(context.Channel, group?.Id, context.Cancellation);
            return await context.DecideAsync(current => Add(current, crowd));
        }

        if (context.Members(Adding).Count > 0)
        {
            return await context.DecideAsync(current => Add(current, crowd: []));
        }

        return await context.DecideAsync(current => Remove(current, current.Students(Removing)));
    }

    public static async Task<ChatReply> AddByFormAsync(RequestContext context)
    {
        if (context.IsSubmission)
        {
            return await RosterAsync(context);
        }

        FormField[] fields =
        [
            new(Group, RosterText.WholeGroup(context.Platform.Traits), FieldKind.Group),
            new(Adding, RosterText.OneByOne, FieldKind.People),
        ];
        return new Form(RosterText.AddStudents, Routes.RosterAdd.For(context.Round), fields) { Submit = CommonText.Add };
    }

    public static ChatReply RemoveByForm(RequestContext context)
    {
        var route = Routes.RosterRemove.For(context.Round);
        if (context.IsSubmission)
        {
            return StudentFields.Read(context, route, people => Remove(context, people));
        }

        var fields = StudentFields.For(context.Round, RosterText.WhoLeft);
        return new Form(RosterText.RemoveTitle, route, fields) { Submit = RosterText.RemoveSubmit };
    }

    public static ChatReply Lift(RequestContext context) =>
        new SaveReply(RosterChanges.Lift(context.Round), saved => Show(saved).After(RosterText.Lifted));

    private static ChatReply Add(RequestContext context, IReadOnlyList<ChatMember> crowd)
    {
        var round = context.Round;

        // A crowd does not bring back someone who was taken off by name.
        var present = crowd.Where(member => !round.People.FindOrCreate(member.ToAccount()).HasLeft);
        List<ChatMember> asked = [.. context.Members(Adding).UnionBy(present, member => member.Id)];
        List<UserAccount> students = [.. asked.Where(context.CouldBeStudent).Select(member => member.ToAccount())];
        if (students.Count == 0)
        {
            return Show(context).After(RosterText.NobodyAdded);
        }

        var change = RosterChanges.Add(round, students, LinksByName(round, students));
        var added = change.Events.OfType<StudentsAdded>().Single().Students.Count;
        return new SaveReply(change, saved => Show(saved).After(RosterText.Added(added, leftOut: asked.Count - students.Count)));
    }

    /// <summary>Someone known only from a file gets the account of the one newcomer who has their name.</summary>
    private static Dictionary<string, StudentId> LinksByName(Round round, IEnumerable<UserAccount> accounts)
    {
        var fromFiles = round.People.Where(person => !person.HasAccount).ToLookup(person => NameMatching.Key(person.Name));
        var newcomers = accounts.Where(account => round.People.FindByAccount(account.Id) is null);
        Dictionary<string, StudentId> links = [];
        foreach (var namesakes in newcomers.GroupBy(account => NameMatching.Key(account.Name)))
        {
            if (namesakes.ToList() is [var account] && fromFiles[namesakes.Key].ToList() is [var person])
            {
                links[account.Id] = person.Id;
            }
        }

        return links;
    }

    private static ChatReply Remove(RequestContext context, IReadOnlyList<Participant> people)
    {
        if (people.Count == 0)
        {
            return Show(context);
        }

        var change = RosterChanges.Remove(context.Round, people);
        return new SaveReply(change, saved => Show(saved).After(RosterText.TakenOff(saved.Round, people)));
    }

    private static Screen Show(RequestContext context)
    {
        var round = context.Round;
        var everyone = round.Students().ByName();
        var problems = ProblemPanel.Of(context);
        return new(
        [
            new Heading(RosterText.Heading(round)),
            new Paragraph(round.HasRoster ? RosterText.OnlyRoster : RosterText.NoRoster),
            .. problems.Blocks,
            .. ApplicantPanel.Blocks(round),
            .. PeopleLists.Named(round, RosterText.InClass, everyone.Where(person => person.HasAccount)),
            .. PeopleLists.Named(round, RosterText.WithoutAccount, everyone.Where(person => !person.HasAccount)),
            .. PeopleLists.WhoLeft(round),
        ])
        {
            Self = Routes.Roster.For(round),
            Buttons =
            [
                .. problems.Buttons,
                .. ApplicantPanel.Buttons(round).Take(1),
                Routes.RosterAdd.Button(RosterText.AddStudents, round),
                Routes.Roster.Button(RosterText.AddEveryone, round, Everyone),
                .. If(everyone.Count > 0, Routes.RosterRemove.Button(RosterText.RemoveSomeone, round)),
                .. If(round.HasRoster, Routes.RosterLift.Button(RosterText.Lift, round)),
                CommonButtons.Status(round),
            ],
        };
    }
}

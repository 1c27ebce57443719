using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using NodaTime;
using TopicBot.Assigning.Checking;
using TopicBot.Chat.Routing;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Stores;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;
using Group = TopicBot.Testing.Chat.Group;

namespace TopicBot.Tests.Fuzzing;

/// <summary>
/// Random acts from two servers. After each, the guarantees are checked here; the classroom adds that every act got an answer,
/// that nothing failed, and that the platform refused nothing.
/// </summary>
public sealed class FuzzTests
{
    /// <summary>Every name and title of a server has its mark, so that a leak shows.</summary>
    private static readonly string[] Marks = ["Alpha", "Omega"];

    [Theory]
    [InlineData(Platform.Bare, 1, 1500)]
    [InlineData(Platform.Bare, 2, 1500)]
    [InlineData(Platform.Bare, 3, 1500)]
    [InlineData(Platform.Bare, 6, 1000, "presenter 1-2, discussant 0-2")]
    [InlineData(Platform.Bare, 7, 1000, "none", true)]
    [InlineData(Platform.Discord, 4, 300)]
    [InlineData(Platform.Slack, 5, 300)]
    public async Task RandomActs_FromTwoServers_BreakNoGuarantee(
        Platform platform, int seed, int acts, string roles = "none", bool isCrowded = false)
    {
        await using var room = await Classroom.StartAsync(platform);
        var random = new Random(seed);
        var (teachers, students, groups) = await GatherAsync(room, roles, isCrowded);
        var monkey = new Monkey(room, random, [.. teachers, .. students], groups);

        for (var act = 0; act < acts; act++)
        {
            var actor = random.Next(5) < 2 ? teachers[random.Next(teachers.Count)] : students[random.Next(students.Count)];
            var before = await RoundsAsync(room);
            var isInstructor = teachers.Contains(actor) || IsOnStaff(room, actor);
            var answer = await monkey.ActAsync(actor);
            var after = await RoundsAsync(room);

            var known = before.Values.Concat(after.Values).SelectMany(round => KnownTo(actor, round)).ToHashSet();
            CheckPrivacy(actor, isInstructor, answer, [.. students.Where(student => !known.Contains(student.User.Id))]);
            CheckRights(actor, isInstructor, before, after);
            Assert.All(after.Values, CheckResult);
            Assert.Empty(room.Errors.Entries);
            await room.Wait(random.Next(40) == 0 ? Duration.FromHours(random.Next(1, 30)) : Duration.FromMinutes(1));
            if (act % 100 == 99)
            {
                await CheckRestartAsync(room);
                await CheckPostsAsync(room);
            }
        }
    }

    internal static string MarkOf(Actor actor) => Marks[actor.User.Workspace];

    /// <summary>One server starts with an announced round, and the other with an open one.</summary>
    private static async Task<(List<Actor> Teachers, List<Actor> Students, List<Group> Groups)> GatherAsync(
        Classroom room, string roles, bool isCrowded)
    {
        (List<Actor> teachers, List<Actor> students, List<Group> groups) = ([], [], []);
        foreach (var (workspace, mark) in Marks.Index())
        {
            teachers.Add(await room.Join($"{mark} teacher", instructor: true, workspace));
            foreach (var name in new[] { "Ada", "Ben", "Cleo", "Dev", "Eve" })
            {
                students.Add(await room.Join($"{mark}{name}", workspace: workspace));
            }

            groups.Add(await room.Chat.GroupAsync(mark, [.. students[^5..^1].Select(student => student.User)]));
            var topics = Enumerable.Range(0, 8).Select(n => $"[T{n}] {mark} topic {n}");
            var lines = roles == "none" ? topics : topics.Select((topic, n) => $"{24 + n} March:\n{topic}");
            lines = isCrowded ? ["[T0] For some (only for senior)", .. lines.Skip(1).Take(2)] : lines;
            await teachers[^1].Draft(string.Join('\n', lines), ("swaps", "free"), ("roles", roles), ("days-away", "2"));
            await teachers[^1].Run("set", ("overflow", isCrowded ? "wait" : "refuse"));
            await teachers[^1].Run("open");
            foreach (var student in students[^5..^2])
            {
                await student.Run("rank", ("topics", isCrowded ? "T1 T2" : "T1 T2 T3"));
            }
        }

        await teachers[0].Run("solve", ("announce", true)).Says("Announced.");
        await room.Wait(Duration.FromMinutes(1));
        return (teachers, students, groups);
    }

    private static async Task<Dictionary<string, Round>> RoundsAsync(Classroom room)
    {
        var store = room.Services.GetRequiredService<RoundStore>();
        var rounds = await Task.WhenAll(store.Summaries.Select(round => store.FindAsync(round.Id)));
        return rounds.Where(round => round is { Phase: not RoundPhase.Deleted }).ToDictionary(round => round.Id);
    }

    private static bool IsOnStaff(Classroom room, Actor actor) =>
        room.Services.GetRequiredService<IDocumentStore>().ReadAll("channel/")
            .Any(channel => channel.Json.Contains($"\"{actor.Name}\"", StringComparison.Ordinal));

    /// <summary>The accounts of teammates, group mates, and whoever is on either side of an invitation.</summary>
    private static IEnumerable<string> KnownTo(Actor actor, Round round)
    {
        var person = round.People.FindOrCreate(new(actor.User.Id, actor.Name));
        var invited = round.Invitations.Values
            .Select(invitation => round.WithTeammates(round.People[invitation.From]).Append(round.People[invitation.To]))
            .Where(parties => parties.Any(party => party.Id == person.Id))
            .SelectMany(parties => parties);
        var ownGroups = round.PlacesOf(person.Id).Select(place => place.GroupKey).ToHashSet();
        var onOwnTopics = round.People.Where(other => round.PlacesOf(other.Id).Any(place => ownGroups.Contains(place.GroupKey)));
        return invited.Concat(round.TeammatesOf(person)).Concat(onOwnTopics).Select(other => other.AccountId);
    }

    private static void CheckPrivacy(Actor actor, bool isInstructor, View answer, List<Actor> strangers)
    {
        Assert.NotEmpty(answer.Text);
        Assert.DoesNotContain(
            Marks[1 - actor.User.Workspace], Transcript.Describe(answer) + answer.Text, StringComparison.Ordinal);
        if (!isInstructor)
        {
            // A student hears of others only in a trade, which is about announced topics, or on naming them.
            var lines = answer.Text.Split('\n')
                .Where(
                    line => !Regex.IsMatch(line, "would give|Which trade|I will tell you what|no other topic|is not a student"));
            var classmates = strangers.Except([actor]).Select(student => student.Name);
            Assert.DoesNotContain(lines, line => classmates.Any(line.Contains));
            Assert.All(answer.Files, file => Assert.EndsWith(".ics", file.Name));
            Assert.DoesNotContain(answer.Files, file => classmates.Any(Encoding.UTF8.GetString(file.Content).Contains));
        }
    }

    private static void CheckRights(
        Actor actor,
        bool isInstructor,
        Dictionary<string, Round> before,
        Dictionary<string, Round> after)
    {
        foreach (var id in before.Keys.Union(after.Keys))
        {
            var (was, now) = (before.GetValueOrDefault(id), after.GetValueOrDefault(id));
            if (!(was ?? now).Owner.Name.StartsWith(MarkOf(actor), StringComparison.Ordinal))
            {
                Assert.Same(was, now);
            }
            else if (!isInstructor)
            {
                HashSet<string> team = [actor.User.Id, .. TeammatesOf(actor, was), .. TeammatesOf(actor, now)];
                Assert.Equal(OutOfReach(was, team), OutOfReach(now, team));
            }
        }
    }

    private static IEnumerable<string> TeammatesOf(Actor actor, Round round) =>
        round?.TeammatesOf(round.People.FindOrCreate(new(actor.User.Id, actor.Name))).Select(mate => mate.AccountId) ?? [];

    /// <summary>What no student can change: the round's terms, and the answer of anyone outside their team.</summary>
    private static string OutOfReach(Round round, HashSet<string> team) => round is null ? "" : ObjectDump.Of((object[])
    [
        round.Title, round.Phase, round.Menu, round.Settings, round.Deadline, round.HasRoster, round.Plan, round.Owner,
        round.Rules.Where(rule => rule.Topic is not null && IsAnother(round.People[new(rule.Students[0])], team)),
        round.People.Where(person => IsAnother(person, team) && !IsOnlyInvited(person))
            .Select(person => person with { DirectClosed = false }),
    ]);

    // A nameless record may be what the student left behind by erasing their data.
    private static bool IsAnother(Participant person, HashSet<string> team) =>
        !team.Contains(person.AccountId) && person.Name.Length > 0;

    private static bool IsOnlyInvited(Participant person) =>
        person is { IsListed: false, HasAnswered: false, HasLeft: false, Team: null };

    private static void CheckResult(Round round)
    {
        if (round.StandingProof() is not null)
        {
            Assert.Empty(RuleChecker.Check(round.ToCourse(round.StandingPlaces()), round.StandingPlaces()));
        }
    }

    private static async Task CheckRestartAsync(Classroom room)
    {
        async Task<string[]> StateAsync() =>
            [.. (await RoundsAsync(room)).Values.OrderBy(round => round.Id, StringComparer.Ordinal)
                .Select(ObjectDump.Of)];

        var remembered = await StateAsync();
        await room.Restart();
        Assert.Equal(remembered, await StateAsync());
    }

    private static async Task CheckPostsAsync(Classroom room)
    {
        var posts = (await room.Posts(0)).Concat(await room.Posts(1)).ToList();
        foreach (var round in (await RoundsAsync(room)).Values)
        {
            var onlyOnMenu = Routes.Lot.For(round);
            var menus = posts.Where(post => post.Buttons.Any(button => button.Id.Contains(onlyOnMenu, StringComparison.Ordinal)));
            Assert.Equal(round.Opened is null ? 0 : 1, menus.Count());
            Assert.Equal(round.Result is null ? 0 : 1, posts.Count(post => post.Has(round.Seed)));
        }

        Assert.DoesNotContain("everyone", posts.SelectMany(post => post.Pinged));
        Assert.All(await room.Posts(0), post => post.Omits(Marks[1]));
    }
}

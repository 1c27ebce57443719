using NodaTime;
using TopicBot.Chat.Dispatching;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Fuzzing;

/// <summary>
/// Acts for anyone at random: mostly as a person might, so that rounds get somewhere, and often as nobody should.
/// </summary>
internal sealed class Monkey(Classroom room, Random random, IReadOnlyList<Actor> people, IReadOnlyList<Group> groups)
{
    private static readonly string[] Rubbish =
        [
            "0",
            "-1",
            "99999999999",
            "none",
            "@everyone",
            "=1+1",
            "<!here>",
            "a:b~1",
            "section-7",
            "💥",
            "\"",
            "T1=",
            new('x', 700),
        ];

    private static readonly string[] Likely = ["rank", "rank", "mine", "swap", "status", "solve", "open", "set"];

    private static readonly Dictionary<string, string[]> Sensible = new()
    {
        ["deadline"] = ["in 2 days", "in 1 hour", "04/05", "yesterday"],
        ["time-zone"] = ["Berlin", "America/Chicago"],
        ["reminders"] = ["24h, 1h"],
        ["max-per-theme"] = ["1", "2", "3", "3"],
        ["min-picks"] = ["1", "3"],
        ["roles"] = ["presenter 1, discussant 1-2", "presenter 1-2, discussant 0-2", "none"],
        ["role"] = ["presenter", "discussant"],
        ["topics-each"] = ["1", "1-2", "2"],
        ["gap"] = ["0", "1", "3"],
        ["days-away"] = ["1", "2"],
        ["vetoes"] = ["1", "2"],
        ["criteria"] = ["fun: 2, new"],
        ["dates"] = ["in 2 weeks", "12 October", "03/04"],
        ["meets"] = ["Tue, Thu 14:00"],
        ["per-class"] = ["1", "2"],
        ["holidays"] = ["19 October"],
        ["fixed"] = ["T1: 26 October"],
        ["tag"] = ["senior", "Senior ", "backend"],
        ["tags"] = ["senior", "backend, design"],
        ["first"] = ["senior", "backend, senior", "none"],
        ["count"] = ["1", "2"],
        ["seats"] = ["1", "1-2"],
        ["offer-time"] = ["1h", "2 days"],
        ["words"] = ["topic", "3"],
    };

    private readonly List<View> seen = [];

    public async Task<View> ActAsync(Actor actor)
    {
        var own = actor.Screen;
        var answer = await (random.Next(100) switch
        {
            _ when own?.Fields is not null && random.Next(10) > 0 => SubmitAsync(actor),
            < 50 when HasControls(own) => UseAsync(actor, own),
            < 60 when (await room.Posts(actor.User.Workspace))
                .Concat(await room.DirectMessages(actor)).Where(HasControls).ToList()
                is { Count: > 0 } messages => UseAsync(actor, Any(messages[^Math.Min(4, messages.Count)..])),
            < 75 when seen.Count > 0 => UseAsync(actor, Any(seen)),
            _ => RunAsync(actor),
        });
        seen.AddRange(new[] { answer }.Where(HasControls));
        return answer;
    }

    private static bool HasControls(View view) => view?.Buttons.Count + view?.Pickers.Count > 0;

    private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private bool OneIn(int chances) => random.Next(chances) == 0;

    private Task<View> RunAsync(Actor actor)
    {
        var command = (OneIn(2) ? RouteTable.FindCommand(Any(Likely)) : Any(RouteTable.Commands)).Spec;
        var options = command.Options.Where(option =>
            OneIn(option.Kind == OptionKind.Round ? 20 : Math.Max(2, command.Options.Count / 2)));
        return actor.Run(command.Name, [.. options.Select(option => (option.Name, ValueFor(actor, option)))]);
    }

    private object ValueFor(Actor actor, OptionSpec option) => option.Kind switch
    {
        OptionKind.Flag => OneIn(2),
        OptionKind.Choice => Any(option.Choices),
        OptionKind.Person => Classmate(actor),
        OptionKind.Group => groups[actor.User.Workspace],
        OptionKind.Ranking when !OneIn(8) => Ranking(),
        _ => TextFor(actor, option.Name),
    };

    private Task<View> SubmitAsync(Actor actor)
    {
        var isRanking = actor.Screen.Has("Type your ranking");
        object Fill(string field) => field switch
        {
            "students" or "add" or "with" => new[] { Classmate(actor), Classmate(actor) }.Distinct().ToArray(),
            "group" => groups[actor.User.Workspace],
            "deadline" =>
                new TypedMoment(TextFor(actor, field), room.Clock.GetCurrentInstant() + Duration.FromHours(random.Next(-5, 50))),
            "topics" => isRanking ? Ranking() : Topics(actor),
            "file" =>
                Scenes.File("file.csv", [OneIn(4) ? Any(Rubbish) : actor.Screen.Has("Import") ? Rows(actor) : Topics(actor)]),
            "rows" => Rows(actor),
            "kind" => Any(["pin", "forbid", "together", "apart"]),
            _ when SettingDefinitions.All.FirstOrDefault(setting => setting.Name == field) is { Choices.Count: > 0 } setting =>
                Any(setting.Choices).Value,
            _ => TextFor(actor, field),
        };
        var fields = actor.Screen.Fields.Keys.Where(field => field == "file" ? OneIn(4) : !OneIn(5));
        return actor.Submit([.. fields.Select(field => (field, Fill(field)))]);
    }

    private Task<View> UseAsync(Actor actor, View view)
    {
        var control = OneIn(2) && view.Buttons.Count > 0 && view.Pickers.Count == 0
            ? view.Buttons[0]
            : Any([.. view.Pickers, .. view.Buttons]);
        string[] values = control.Choices.Count == 0
            ? []
            : [OneIn(12) ? TextClipper.Line(Any(Rubbish), 60) : Any(control.Choices).Value];
        return actor.Use(OneIn(8) ? control with { Id = Mangle(control.Id) } : control, view, values);
    }

    private string Mangle(string id)
    {
        var parts = id.Split(':');
        parts[random.Next(parts.Length)] = random.Next(3) switch
        {
            0 => Any([.. RouteTable.ByName.Keys.Order(StringComparer.Ordinal)]),
            1 => "",
            _ => Any(["sure", "-1", "2147483647", "~9", "v", "1:1:1"]),
        };
        return string.Join(':', parts) is { Length: > 0 and <= 100 } mangled ? mangled : "x";
    }

    private Actor Classmate(Actor actor) => Any([.. people.Where(other => other.User.Workspace == actor.User.Workspace)]);

    private string TextFor(Actor actor, string name) => name switch
    {
        _ when OneIn(12) => Any(Rubbish),
        "title" or "round" or "from" => $"{FuzzTests.MarkOf(actor)} {random.Next(3)}",
        "names" => Classmate(actor).Name,
        _ => Any(Sensible.GetValueOrDefault(name, [$"T{random.Next(8)}"])),
    };

    private string Ranking() => string.Concat(Enumerable.Range(0, 8).OrderBy(_ => random.Next()).Take(random.Next(1, 5))
        .Select((number, index) => $"{(index == 0 ? "" : OneIn(4) ? "=" : " ")}T{number}"));

    private string Rows(Actor actor) =>
        $"student,choice 1\n{Classmate(actor).Name},T{random.Next(8)}\n{FuzzTests.MarkOf(actor)} visitor,T{random.Next(8)}";

    private string Topics(Actor actor)
    {
        var rows = Enumerable.Range(0, 8).Where(_ => !OneIn(16)).Select(number => TopicRow(actor, number));
        return string.Join('\n', rows.Prepend("code,title,theme,seats,required"));
    }

    private string TopicRow(Actor actor, int number)
    {
        var seats = random.Next(1, 3);
        var required = OneIn(10) ? "yes" : "";
        return $"T{number},{FuzzTests.MarkOf(actor)} topic {number},Theme {number % 3},{seats},{required}";
    }
}

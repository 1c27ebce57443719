using System.Globalization;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Sandbox.Chat;

namespace TopicBot.Sandbox.Shortcuts;

/// <summary>Plays the students who have not ranked yet, through the screens that they would see.</summary>
internal sealed class ClassmateSimulator(IDispatcher dispatcher)
{
    private const int Picks = 5;
    private const int MostPicks = 25;

    /// <summary>Gives how many students it played.</summary>
    public async Task<int> FillInAsync(SandboxWorkspace workspace, CancellationToken cancellation)
    {
        var students = workspace.People.Where(person => person.Standing is PersonKind.Student).ToList();

        // No id is given twice, so each new example class has other tastes, and a test always gets the same.
        var tastes = new Random(students.Sum(student => int.Parse(student.Id, CultureInfo.InvariantCulture) % 10_000));
        var played = 0;
        foreach (var student in students)
        {
            var user = new ScriptedUser(dispatcher, workspace.CallerFor(student, timeZone: null), cancellation);
            if (await user.RunAsync("rank") is Screen screen && IsEmptyRanking(screen))
            {
                await RankAsync(user, screen, tastes);
                played++;
            }
        }

        return played;
    }

    private static bool IsEmptyRanking(Screen screen) => screen.Pickers.Count > 0 && !screen.Body.OfType<ItemList>().Any();

    private static async Task RankAsync(ScriptedUser student, ChatReply reply, Random tastes)
    {
        // A round with several topics each asks for more, and says that they are enough by stressing a button.
        for (var step = 0; step < Picks || (step < MostPicks && PrimaryButton(reply) is null); step++)
        {
            if (reply is not Screen { Pickers: [var picker, ..] })
            {
                return;
            }

            var favourites = Favourites(picker.Choices, tastes).Take(picker.Several ? Picks : 1);
            reply = await student.ClickAsync(picker.Route, [.. favourites]);
            if (picker.Several && PrimaryButton(reply) is { } next)
            {
                reply = await student.ClickAsync(next.Route);
            }
        }
    }

    private static Button? PrimaryButton(ChatReply reply) =>
        (reply as Screen)?.Buttons.FirstOrDefault(button => button.Style is ButtonStyle.Primary);

    /// <summary>Part popularity, which the whole class shares, and part taste, so that some topics are fought over.</summary>
    private static IEnumerable<string> Favourites(IEnumerable<PickerChoice> choices, Random tastes)
    {
        List<(string Value, double Dislike)> scored = [];
        foreach (var choice in choices)
        {
            var shared = new Random(choice.Label.Sum(letter => letter)).NextDouble();
            scored.Add((choice.Value, shared + 2 * tastes.NextDouble()));
        }

        return scored.OrderBy(choice => choice.Dislike).Select(choice => choice.Value);
    }
}

using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Sandbox.Chat;

namespace TopicBot.Sandbox.Shortcuts;

/// <summary>Plays the students who have not ranked yet, through the screens that they would see.</summary>
internal sealed class Classmates(IDispatcher dispatcher)
{
    private const int Picks = 5;

    /// <summary>Gives how many students it played.</summary>
    public async Task<int> FillInAsync(Workspace workspace, CancellationToken cancellation)
    {
        var played = 0;
        foreach (var student in workspace.People.Where(person => person.Standing is Standing.Student))
        {
            var acting = new Acting(dispatcher, workspace.CallerFor(student, timeZone: null), cancellation);
            if (await acting.RunAsync("rank") is Screen { Pickers.Count: > 0 } screen && !screen.Body.OfType<ItemList>().Any())
            {
                await ChooseAsync(acting, screen);
                played++;
            }
        }

        return played;
    }

    private static async Task ChooseAsync(Acting student, ChatReply reply)
    {
        for (var step = 0; step < Picks && reply is Screen { Pickers: [var picker, ..] }; step++)
        {
            reply = await student.ClickAsync(picker.Route, [.. Favourites(picker.Choices).Take(picker.Several ? Picks : 1)]);
            if (picker.Several && reply is Screen marked
                && marked.Buttons.FirstOrDefault(button => button.Style is ButtonStyle.Primary) is { } next)
            {
                reply = await student.ClickAsync(next.Route);
            }
        }
    }

    /// <summary>Part fashion, which the whole class shares, and part taste, so that some topics are fought over.</summary>
    private static IEnumerable<string> Favourites(IEnumerable<PickerChoice> choices) =>
        choices.OrderBy(choice => Fashion(choice) + 2 * Random.Shared.NextDouble()).Select(choice => choice.Value);

    private static double Fashion(PickerChoice choice) => new Random(choice.Label.Sum(letter => letter)).NextDouble();
}

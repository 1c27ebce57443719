using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Importing;

/// <summary>What an import asks before it can be previewed.</summary>
internal static class ImportQuestions
{
    private const string NoAccount = "none";
    private const int MostReadings = 8;

    public static Button CancelButton(Round round, PendingImport import) =>
        Routes.ImportCancel.Button(CommonText.Cancel, round, import.Id);

    public static Screen WhichReading(Round round, PendingImport import)
    {
        var readings = import.Readings.Take(MostReadings)
            .Select((reading, index) => Routes.ImportChooseReading.Button(reading.Label, round, import.Id, index));
        return Say(Sentence(import.Question!), [.. readings, CancelButton(round, import)]);
    }

    public static Screen Who(Round round, PendingImport import)
    {
        var unsure = import.Matches!.Index().Where(match => match.Item.Candidates.Count > 0).ToList();
        var (row, match) = unsure[0];
        var accounts = match.Candidates.Select(account => new PickerChoice(account.Id, account.Name));
        var route = Routes.ImportIdentify.For(round, import.Id, row);
        return new(new Paragraph(ImportText.WhoIs(import.Students[row])), new SmallPrint(ImportText.Unsure(unsure.Count)))
        {
            Pickers = [new(ImportText.PickAccount, route, [.. accounts, new(NoAccount, ImportText.NoneOfThese)])],
            Buttons = [Routes.ImportSkip.Button(ImportText.MatchNoMore, round, import.Id), CancelButton(round, import)],
        };
    }
}

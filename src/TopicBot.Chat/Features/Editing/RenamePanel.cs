using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Editing;

/// <summary>The controls by which an instructor says which topics of a pending edit are renamed.</summary>
internal static class RenamePanel
{
    private const string Same = "same";
    private const string Different = "different";
    private const string AllOpen = "rest";

    /// <summary>Null once every one is answered.</summary>
    public static Screen? NextQuestion(Round round, PendingMenu edited)
    {
        var open = edited.Renames.Index().Where(rename => rename.Item.IsSame is null).ToList();
        if (open is not [var (number, rename), ..])
        {
            return null;
        }

        var noneIs = Routes.EditRename.Button(EditText.NoneRenamed(open.Count), round, edited.Id, Different, AllOpen);
        return Say(
            EditText.IsItRenamed(round.TitleOf(rename.OldCode), edited.Menu.Find(rename.NewCode)!.Title),
            [
                Routes.EditRename.Button(EditText.SameTopic, round, edited.Id, Same, number),
                Routes.EditRename.Button(EditText.DifferentTopic, round, edited.Id, Different, number),
                .. If(open.Count > 1, noneIs),
                Routes.EditCancel.Button(CommonText.Cancel, round, edited.Id),
            ]);
    }

    /// <summary>For taking back a rename, whether it was recognised or answered.</summary>
    public static Picker[] Pickers(Round round, PendingMenu edited)
    {
        var renames = edited.Renames.Index().Where(rename => rename.Item.IsSame is true).Take(Picker.MostChoices);
        List<PickerChoice> choices =
            [.. renames.Select(each => new PickerChoice($"{each.Index}", round.TitleOf(each.Item.OldCode)))];
        return If(
            choices.Count > 0, new Picker(EditText.NotARename, Routes.EditRename.For(round, edited.Id, Different), choices));
    }

    /// <param name="answer">As one of these controls carries it.</param>
    /// <param name="which">A rename's number, or the word for all that are open.</param>
    public static PendingMenu Answered(PendingMenu edited, string answer, string which)
    {
        List<TopicRename> renames = [];
        foreach (var (number, rename) in edited.Renames.Index())
        {
            var isMeant = which == AllOpen ? rename.IsSame is null : which == $"{number}";
            renames.Add(isMeant ? rename with { IsSame = answer == Same } : rename);
        }

        return edited with { Renames = renames };
    }
}

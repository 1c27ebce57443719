using TopicBot.Chat.Handling;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.People;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Staff;

/// <summary>Co-instructors, for every round of a channel.</summary>
internal static class StaffHandlers
{
    private const string Adding = "add";
    private const string Removing = "remove";
    private const int MostStaff = 50;

    public static CommandDefinition StaffCommand { get; } = new(
        StaffText.Help,
        new(Adding, StaffText.AddHelp, OptionKind.Person),
        new(Removing, StaffText.RemoveHelp, OptionKind.Person));

    public static ChatReply AskWhomToAdd(RequestContext context)
    {
        FormField who = new(Adding, StaffText.Who, FieldKind.People) { Required = true };
        return new Form(StaffText.AddStaff, Routes.Staff.For(round: null), [who]) { Submit = CommonText.Add };
    }

    public static async Task<ChatReply> StaffAsync(RequestContext context)
    {
        var store = context.Services.Staff;
        UserAccount[] added = [.. context.Members(Adding).Where(member => !member.IsBot).Select(member => member.ToAccount())];
        string[] removed = [.. context.Members(Removing).Select(member => member.Id), .. context.Values];
        if (removed.Contains(context.Account.Id))
        {
            return Show(context).After(StaffText.NotYourself);
        }

        if (store.Of(context.Channel).Count + added.Length > MostStaff)
        {
            return Show(context).After(StaffText.TooMany(MostStaff));
        }

        if (added.Length + removed.Length > 0)
        {
            await TakeOverRoundsAsync(context, removed);
            store.Change(context.Channel, added, removed);
        }

        return Show(context);
    }

    /// <summary>Whoever started a round hears of it, so that must pass on.</summary>
    private static async Task TakeOverRoundsAsync(RequestContext context, string[] owners)
    {
        var rounds = context.Services.Rounds.VisibleIn(context.Channel, isInstructor: true);
        var heir = context.Account;
        foreach (var owned in rounds.Where(round => owners.Contains(round.Owner.Id)))
        {
            await context.Services.ChangeAsync(owned.Id, heir, round => LifecycleChanges.HandOver(round, heir));
        }
    }

    private static Screen Show(RequestContext context)
    {
        var staff = context.Services.Staff.Of(context.Channel);
        var route = Routes.Staff.For(round: null);
        PickerChoice[] choices = [.. staff.Select(account => new PickerChoice(account.Id, account.Name))];
        return new(
        [
            new Paragraph(StaffText.Explanation),
            .. If(staff.Count == 0, new Paragraph(StaffText.None)),
            .. Listed(StaffText.Caption, staff.Select(account => Plain(account.Name))),
        ])
        {
            Self = route,
            Pickers = If(staff.Count > 0, new Picker(StaffText.Remove, route, choices)),
            Buttons = [Routes.StaffAdd.Button(StaffText.AddStaff, round: null).Primary()],
        };
    }
}

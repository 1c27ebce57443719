namespace TopicBot.Chat;

/// <summary>Co-instructors, for every round of a channel.</summary>
internal static class Staffing
{
    private const string Adding = "add";
    private const string Removing = "remove";
    private const int MostStaff = 50;

    public static readonly Command Staff = new("staff", Access.Instructor, "Add or remove co-instructors", RunAsync)
    {
        NeedsRound = false,
        Options =
        [
            new(Adding, "Make this person an instructor here", OptionKind.Person),
            new(Removing, "Take that back", OptionKind.Person),
        ],
    };

    public static readonly Handler Add = new("staff-add", Access.Instructor, _ => AskWho()) { NeedsRound = false };

    private static Form AskWho() =>
        new("Add co-instructors", Staff.Route(null), [new(Adding, "Who?", FieldKind.People) { Required = true }])
        {
            Submit = "Add",
        };

    private static async Task<ChatReply> RunAsync(Turn turn)
    {
        ChatMember[] added =
        [
            .. turn.People(Adding).Where(member => !member.IsBot).Select(member => new ChatMember(member.Id, member.Name)),
        ];
        string[] removed = [.. turn.People(Removing).Select(member => member.Id).Concat(turn.Values)];
        if (removed.Contains(turn.Caller.Member.Id))
        {
            return Show(turn).After($"You cannot remove yourself. Ask another instructor.");
        }

        if (turn.Desk.Channels.Get(turn.Place).Staff.Count + added.Length > MostStaff)
        {
            return Show(turn).After($"A channel takes {MostStaff} co-instructors. Remove some first.");
        }

        if (added.Length + removed.Length > 0)
        {
            await HandOverAsync(turn, removed);
            turn.Desk.Channels.Update(turn.Place, channel =>
                channel with
                {
                    Staff = [.. channel.Staff.UnionBy(added, member => member.Id).ExceptBy(removed, member => member.Id)],
                });
        }

        return Show(turn);
    }

    /// <summary>Whoever started a round hears of it and can act on it from a direct message, so that must pass on too.</summary>
    private static Task<Round?[]> HandOverAsync(Turn turn, string[] removed) =>
        Task.WhenAll(turn.Desk.Rounds.CardsNear(turn.Place)
            .Where(card => card.Place == turn.Place && removed.Contains(card.Owner.Id))
            .Select(card => turn.Desk.Rounds.UpdateAsync(card.Id, round =>
                round with { Owner = new(turn.Caller.Member.Id, turn.Caller.Member.Name) })));

    private static Screen Show(Turn turn)
    {
        var staff = turn.Desk.Channels.Get(turn.Place).Staff;
        PickerChoice[] choices = [.. staff.Select(member => new PickerChoice(member.Id, member.Name))];
        return new(
        [
            new Paragraph($"Whoever manages this channel is an instructor. "
                + $"Co-instructors can do all that they can, and see every ranking."),
            .. staff.Count == 0
                ? [new Paragraph($"There are no co-instructors.")]
                : Listed("Co-instructors", staff.Select(member => Plain(member.Name))),
        ])
        {
            Self = Staff.Route(null),
            Pickers = If(staff.Count > 0, new Picker("Remove a co-instructor", Staff.Route(null), choices)),
            Buttons = [Add.Button("Add co-instructors", null).Primary()],
        };
    }
}

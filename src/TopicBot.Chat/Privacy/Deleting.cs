namespace TopicBot.Chat;

internal static class Deleting
{
    public static readonly Command Delete = new(
        "delete", Access.Instructor, "Erase a round, with its rankings and its posts", Run);

    private static ChatReply Run(Turn turn)
    {
        var round = turn.Round;
        if (turn.Argument(0) != Route.Sure)
        {
            var rankings = Count(round.People.Values.Count(person => person.HasAnswered), "ranking");
            return Say(
                $"Delete {RichText.Bold(round.Title)}? That erases its topics and {rankings}, "
                    + $"and takes its menu and announcement out of the channel. It cannot be undone.",
                Delete.Button("Delete the round", round, Route.Sure).Danger(),
                Exporting.Export.Button("Export first", round),
                Status.Show.Button("Keep it", round));
        }

        var remains = new Round(round.Id, round.Place, "", new("", ""), round.Created, new([], [], []))
        {
            Phase = Phase.Deleted,
            Posts = round.Posts,
        };
        return Turn.Save(remains, _ => Say($"{RichText.Bold(round.Title)} is deleted.", Drafting.New.Button("New round", null)));
    }
}

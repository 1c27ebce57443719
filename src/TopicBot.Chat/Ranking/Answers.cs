namespace TopicBot.Chat;

/// <summary>What a student has answered, shown back to them.</summary>
internal static class Answers
{
    public static ScreenBlock[] Of(Round round, Participant person)
    {
        string[] lost = [.. person.Lists.SelectMany(list => list).Distinct().Where(code => round.Menu.Find(code) is null)];
        return
        [
            .. round.Settings.Ask == Ask.Rate ? Marks(round, person) : Numbered(round, person),
            .. If(lost.Length > 0, new SmallPrint($"Taken off the menu, and so off your list: {Few(lost.Select(round.TitleOf))}.")),
            .. Vetoes(round, person),
        ];
    }

    public static ScreenBlock[] Vetoes(Round round, Participant person) =>
        Listed("You cannot do", round.Menu.FindAll(person.Vetoes).Select(topic => Plain(topic.Title)));

    /// <summary>How many more picks are asked for, and why that matters.</summary>
    public static ScreenBlock Progress(Round round, Participant person)
    {
        var missing = round.PicksMissing(person);
        var asked = missing + round.RankingOf(person).Count;
        var shield = round.Settings.Policy.Unranked == UnrankedPolicy.Avoid
            ? " A shorter list is not shielded: you could get a topic left off it."
            : "";
        RichText saved = round.Deadline is { } deadline && round.Phase == Phase.Open
            ? (RichText)$"You can change it until {round.When(deadline)}."
            : $"You can still change it.";
        return missing == 0 ? new Paragraph($"{RichText.Bold("Saved.")} That is enough, and more picks are welcome. {saved}")
            : missing == asked ? new Paragraph($"Pick at least {asked}. Each pick is saved at once.{shield}")
            : new Paragraph($"{RichText.Bold("Saved.")} Pick {missing} more to have {asked}.{shield}");
    }

    private static ScreenBlock[] Marks(Round round, Participant person) =>
        [.. MarkQuestion.All(round).SelectMany(mark =>
            Listed(mark.Name, round.Menu.FindAll(mark.Chosen(person)).Select(topic => Plain(topic.Title))))];

    private static ScreenBlock[] Numbered(Round round, Participant person)
    {
        RichText[] lines = [.. round.RankingOf(person).Tiers.SelectMany((tier, index) => round.Menu.FindAll(tier)
            .Select(topic => (RichText)$"{RichText.Bold(Ordinal(index + 1))} {topic.Title}"))];
        var caption = round.Settings.Ask == Ask.Criteria ? "The ranking that follows from your marks" : "Your ranking";
        return If<ScreenBlock>(lines.Length > 0, new ItemList($"{RichText.Bold(caption)}", lines, Bulleted: false));
    }
}

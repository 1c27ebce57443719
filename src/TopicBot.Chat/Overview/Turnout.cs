namespace TopicBot.Chat;

/// <summary>How far the class has got with ranking, and what it wants.</summary>
internal static class Turnout
{
    private const int MostUnwantedNamed = 8;

    /// <summary>Such as "3 of 12 have ranked". This much the class may know.</summary>
    public static string Summary(Round round)
    {
        var everyone = round.People.Values.Where(round.TakesPart).ToList();
        var answered = everyone.Count(person => person.HasAnswered);
        return round.HasRoster ? $"{answered} of {everyone.Count} {(answered == 1 ? "has" : "have")} ranked"
            : answered == 0 ? "Nobody has ranked"
            : $"{Count(answered, "student", "has", "have")} ranked";
    }

    public static ScreenBlock[] Details(Round round)
    {
        var everyone = round.Class();
        var isShort = everyone.Where(person => person.HasAnswered).ToLookup(person => round.PicksMissing(person) > 0);
        return
        [
            .. Named("Not ranked yet", everyone.Where(person => !person.HasAnswered)),
            .. Named("Too few picks", isShort[true]),
            .. Named("Ranked", isShort[false]),
        ];
    }

    public static ScreenBlock[] Demand(Round round)
    {
        var rankings = round.Class().Select(round.RankingOf).Where(ranking => ranking.Count > 0).ToList();
        var firsts = rankings.SelectMany(ranking => ranking.Tiers[0]).CountBy(code => code).ToDictionary();
        var picks = rankings.SelectMany(ranking => ranking.Codes).CountBy(code => code).ToDictionary();
        var isWanted = round.Menu.Topics.ToLookup(topic => picks.ContainsKey(topic.Code));
        var wanted = isWanted[true]
            .Select(topic => (topic.Title, Firsts: firsts.GetValueOrDefault(topic.Code), Picks: picks[topic.Code]))
            .OrderByDescending(each => (each.Firsts, each.Picks))
            .Select(each =>
                (RichText)$"{each.Title}: on {Count(each.Picks, "list")}{(each.Firsts > 0 ? $", first on {each.Firsts}" : "")}");
        RichText unwanted = $"On nobody's list: {Few(isWanted[false].Select(topic => topic.Title), MostUnwantedNamed)}";
        return Listed("Demand", [.. wanted, .. If(rankings.Count > 0 && isWanted[false].Any(), unwanted)]);
    }
}

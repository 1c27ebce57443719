namespace TopicBot.Chat;

/// <summary>Carries out a swap, if every rule allows it at this very moment.</summary>
internal static class Trading
{
    public static ParseOutcome<Round> Apply(Round round, Offer offer, Instant now)
    {
        if (!offer.Stands(round))
        {
            return Readings.Refuse<Round>("That swap is out of date: a topic has changed hands since, or swaps were turned off.");
        }

        var before = round.Holdings();
        var after = new Dictionary<string, string>(before) { [offer.From] = offer.Takes };
        if (offer.To is not null)
        {
            after[offer.To] = offer.Gives;
        }

        // A rule that was broken before is a matter for a repair, and must not hold up an unrelated swap.
        var course = round.Course(before.Keys);
        var broken = RuleChecker.Check(course, after.ToAllocation()).Except(RuleChecker.Check(course, before.ToAllocation()));
        return broken.MinBy(violation => violation.IsPrivate) switch
        {
            null => Scheduling.Lay(round, after.Values, now)
                .Select(dates => round with { Result = new(after) { Dates = dates } }),
            { IsPrivate: true } => Readings.Refuse<Round>("The course's rules do not allow that swap."),
            var rule => Readings.Refuse<Round>($"That swap would break a rule. {ViolationText.Describe(rule, course)}"),
        };
    }

    /// <summary>The topics that have a seat to spare. Other rules may still stand in the way.</summary>
    public static IEnumerable<Topic> FreeTopics(Round round)
    {
        var taken = round.Holdings().Values.CountBy(code => code).ToDictionary();
        return round.Offered().Where(topic => taken.GetValueOrDefault(topic.Code) < topic.Seats);
    }

    public static Round WithOffer(this Round round, Offer offer) =>
        round with { Offers = [.. round.Offers.Where(other => other.From != offer.From && other.Stands(round)), offer] };

    public static Round WithoutOffer(this Round round, Offer offer) =>
        round with { Offers = [.. round.Offers.Where(other => other.Id != offer.Id)] };

    public static Offer? FindOffer(this Round round, string id) => round.Offers.FirstOrDefault(offer => offer.Id == id);
}

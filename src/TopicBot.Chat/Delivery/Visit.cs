namespace TopicBot.Chat;

/// <summary>Does all that is due in one round. A step that fails holds up no other.</summary>
internal sealed class Visit(Errand errand)
{
    private readonly List<PlatformException> failures = [];
    private Instant? nextEdit;

    /// <summary>The calls that failed, and are to be tried again.</summary>
    public IReadOnlyList<PlatformException> Failures => failures;

    /// <summary>When the clock next calls for something here.</summary>
    public Instant? Next =>
        Deadlines.Moments(Round).Concat(Reminders.Moments(Round))
            .Concat(Presenters.Moments(Round)).Concat(Expiry.Moments(Round, Keep))
            .Where(moment => moment > Began).Cast<Instant?>().Append(nextEdit).Min();

    private Instant Began { get; } = errand.Now;

    private Round Round => errand.Round;

    private Duration? Keep => errand.Desk.Options.Keep;

    public async Task RunAsync()
    {
        await errand.UpdateAsync(Advance);
        if (errand.Desk.Rounds.FindCard(Round.Id) is null)
        {
            return;
        }

        var isDeleted = Round.Phase == Phase.Deleted;
        await DeliverAsync();
        var waiting = (Round.Result, Round.Letters);
        await AutoAnnouncing.RunIfDueAsync(errand);
        await ClashWatch.CheckAsync(errand);
        if (waiting != (Round.Result, Round.Letters) && failures.Count == 0)
        {
            await DeliverAsync();
        }

        await errand.UpdateAsync(round => isDeleted && failures.Count == 0 ? null : round);
    }

    private Round? Advance(Round round)
    {
        if (Expiry.IsOver(round, Began, Keep))
        {
            return null;
        }

        round = Deadlines.CloseIfDue(round, Began);
        round = Reminders.SendIfDue(round, Began);
        round = Presenters.RemindIfDue(round, Began);
        return Expiry.WarnIfDue(round, Began, Keep);
    }

    private async Task DeliverAsync()
    {
        if (errand.Desk.FindPlatform(Round.Place.Platform) is not { } platform)
        {
            return;
        }

        if (!platform.IsConnected)
        {
            failures.Add(new(PlatformFailure.Busy, "The link to the platform is down."));
            return;
        }

        var billposter = new Billposter(errand, platform);
        await TryAsync(billposter.KeepMenuAsync);
        await TryAsync(billposter.KeepAnnouncementAsync);
        nextEdit = billposter.NextEdit;
        await SendLettersAsync(platform, Round.Letters.Keys);

        var stuck = Round.Letters.Keys;
        var trouble = failures.Find(failure => failure.Failure == PlatformFailure.Refused)?.Message;
        await errand.UpdateAsync(round => failures.Count > 0 && trouble is null ? round : Troubles.Note(round, trouble));
        await SendLettersAsync(platform, Round.Letters.Keys.Except(stuck));
    }

    private async Task SendLettersAsync(IPlatform platform, IEnumerable<string> ids)
    {
        foreach (var id in ids)
        {
            await TryAsync(new Postman(errand, platform, id).DeliverAsync);
        }
    }

    private async Task TryAsync(Func<Task> step)
    {
        try
        {
            await step();
        }
        catch (PlatformException failure)
        {
            failures.Add(failure);
        }
    }
}

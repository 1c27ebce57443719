namespace TopicBot.Chat;

/// <summary>
/// Delivers a letter: directly to whoever may and can be written to, and to the rest by naming them in the channel.
/// </summary>
internal sealed class Postman(Errand errand, IPlatform platform, string letterId)
{
    private const int NamesPerPost = 50;

    private Round Round => errand.Round;

    private string Slot => $"letter-{letterId}";

    public async Task DeliverAsync()
    {
        while (Round.Letters.GetValueOrDefault(letterId) is { } letter)
        {
            errand.Stopping.ThrowIfCancellationRequested();
            await (letter switch
            {
                _ when !letter.Notice.IsCurrent(Round, errand.Now) => UpdateAsync(_ => null),
                { To: null } => UpdateAsync(current => current with { To = Instructors() }),
                { To: [var reader, ..] } when IsForDirect(letter.Notice, reader) => SendAsync(letter.Notice, reader),
                { To.Count: > 0 } => UpdateAsync(Sort),
                _ => PostAsync(letter),
            });
        }
    }

    private string[] Instructors() =>
        [.. errand.Desk.Channels.Get(Round.Place).Staff.Select(member => member.Id).Prepend(Round.Owner.Id).Distinct()];

    // Running a round is asking to hear about it.
    private bool MayWriteTo(Notice notice, string reader) =>
        notice is InstructorNotice || platform.Traits.MayMessageUnasked
            || Round.People.GetValueOrDefault(reader)?.WantsDirect == true;

    private bool IsForDirect(Notice notice, string reader) => MayWriteTo(notice, reader) && notice.Concerns(Round, reader);

    /// <summary>Leaves only those to write to, and puts down for the channel those who may not be.</summary>
    private Letter Sort(Letter letter) => letter with
    {
        To = [.. letter.To!.Where(reader => IsForDirect(letter.Notice, reader))],
        Named =
        [
            .. letter.Named,
            .. letter.To!.Where(reader => !MayWriteTo(letter.Notice, reader) && letter.Notice.Names(Round, reader)),
        ],
    };

    // A direct message cannot be looked for afterwards, so a crash just after sending one repeats it rather than lose it.
    private async Task SendAsync(Notice notice, string reader)
    {
        var isClosed = false;
        try
        {
            await platform.SendDirectAsync(
                Round.Place, reader, Pager.Page(notice.Write(Round, reader), platform, 0), errand.Aborting);
        }
        catch (PlatformException failure) when (failure.Failure == PlatformFailure.Refused)
        {
            isClosed = true;
        }

        await UpdateAsync(
            letter => letter with { To = [.. letter.To!.Except([reader])], Named = [.. letter.Named, .. If(isClosed, reader)] },
            round => round.People.GetValueOrDefault(reader) is { } person && person.DirectClosed != isClosed
                ? round.With(person with { DirectClosed = isClosed })
                : round);
    }

    private async Task PostAsync(Letter letter)
    {
        string[] named = [.. letter.Named.Take(NamesPerPost)];
        if ((named.Length > 0 || letter.IsPublic) && letter.Notice.WriteForChannel(Round, platform.Traits) is { } screen)
        {
            var mentions = RichText.Join(" ", named.Select(id => (RichText)$"{new MentionSpan(id, NameOf(id))}"));
            await errand.PostOnceAsync(
                platform, Slot, screen with { Body = [.. screen.Body, .. If(named.Length > 0, new Paragraph(mentions))] });
        }

        await UpdateAsync(current =>
            current.Named.Except(named).ToList() is { Count: > 0 } rest ? current with { Named = rest } : null);
    }

    private string NameOf(string id) =>
        errand.Desk.Channels.Get(Round.Place).Staff.Append(Round.Owner).FirstOrDefault(member => member.Id == id)?.Name
            ?? Round.NameOf(id);

    /// <summary>Moves the letter on, or with null ends it. Either way, the record of its last post has served.</summary>
    private Task UpdateAsync(Func<Letter, Letter?> change, Func<Round, Round>? also = null) => errand.UpdateAsync(round =>
        (also?.Invoke(round) ?? round) with
        {
            Letters = round.Letters.GetValueOrDefault(letterId) is { } letter && change(letter) is { } next
                ? round.Letters.SetItem(letterId, next)
                : round.Letters.Remove(letterId),
            Posts = round.Posts.Remove(Slot),
        });
}

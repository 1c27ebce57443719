using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Imports;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Importing;

/// <summary>What an import whose accounts are matched would do.</summary>
internal sealed class ImportPreview
{
    private readonly Round round;
    private readonly PendingImport import;
    private readonly IReadOnlyList<ImportRow> rows;
    private readonly List<Participant> conflicts;
    private readonly List<Participant> takenOff;

    public ImportPreview(Round round, PendingImport import)
    {
        this.round = round;
        this.import = import;
        rows = ImportRow.AllOf(round, import);
        conflicts = [.. rows.Where(row => row.ConflictsWithOwnRanking(round)).Select(row => row.Target)];
        takenOff = [.. rows.Select(row => row.Target).Where(person => person.HasLeft)];
    }

    /// <summary>Stands for the rankings made in chat that the file would replace.</summary>
    public string ConflictsToken => ControlTokens.OfAnswers(conflicts);

    /// <summary>Changes with anything that the preview shows, besides the file itself.</summary>
    public string Token => ShortHash.OfJson(new
    {
        topics = round.Menu.Topics.Select(topic => new[] { topic.Code, topic.Title }),
        accounts = rows.Select(row => row.Account?.Id),
        conflicts = conflicts.Select(person => person.Id.Value),
        takenOff = takenOff.Select(person => person.Id.Value),
    });

    public Screen ToScreen()
    {
        var cancel = ImportQuestions.CancelButton(round, import);
        if (ImportChanges.WhyUnfit(round, import) is { } unfit)
        {
            return Say(ImportText.LetStudentsRank(unfit), Routes.Settings.Button(ImportText.Settings, round), cancel);
        }

        var notFound = rows.Where(row => row.Account is null).Select(row => row.Target);
        var topPriority = rows.Select(row => row.Student.Priority).DefaultIfEmpty().Max();
        var keepLabel = conflicts.Count > 0 ? ImportText.ImportAndKeep : ImportText.Import;
        var keep = Routes.ImportConfirm.Button(keepLabel, round, import.Id, "", Token);
        var replaceLabel = ImportText.ImportAndReplace(conflicts.Count);
        var replace = Routes.ImportConfirm.Button(replaceLabel, round, import.Id, ConflictsToken, Token);
        return new(
        [
            new Heading(ImportText.Heading(round)),
            new Paragraph(ImportText.Summary(rows.Count, rankings: rows.Count(row => row.Student.Ranking.Count > 0))),
            .. Listed(CommonText.PleaseCheck, import.Readings[0].Warnings.Select(Sentence)),
            .. PeopleLists.Named(round, ImportText.Conflicts, conflicts),
            .. PeopleLists.Named(round, ImportText.WithoutAccount, notFound),
            .. PeopleLists.Named(round, ImportText.TakenOff, takenOff),
            .. Listed(ImportText.WhatWasRead, rows.Select(row => ImportText.Describe(round, row, topPriority))),
        ])
        {
            Self = Routes.ImportReview.For(round),
            Buttons = [keep.Primary(), .. If(conflicts.Count > 0, replace.Danger()), cancel],
        };
    }
}

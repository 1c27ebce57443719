using TopicBot.Assigning.Courses;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Editing;

/// <summary>What a round's pending menu would change.</summary>
internal sealed class EditPreview
{
    private readonly Round round;
    private readonly Menu menu;
    private readonly PendingMenu edited;
    private readonly IReadOnlyList<Topic> removed;
    private readonly int losers;
    private readonly FeasibilityReport report;

    public EditPreview(Round round, Instant now, CancellationToken cancellation)
    {
        this.round = round;
        edited = round.PendingMenu!;
        Change = (RoundChange)MenuChanges.Confirm(round, now);
        menu = Change.Round.Menu;
        removed = round.Menu.TopicsNotIn(menu);
        var codes = removed.Select(topic => topic.Code).ToHashSet();
        losers = round.Students().Count(person => round.HasStakeIn(person, codes));
        report = FeasibilityReport.Of(Change.Round, cancellation);
    }

    public RoundChange Change { get; }

    /// <summary>Changes with anything that the preview shows, besides the edit itself.</summary>
    private string Token =>
        ShortHash.OfJson(new { before = round.Menu, after = menu, losers, clashes = report.Clash is not null });

    public bool IsWhatWasSeen(string token)
    {
        if (token.Length > 0)
        {
            return token == Token;
        }

        // A button of release 1.0.0 has no token. It is safe unless the menu was ever changed in another way than by an edit.
        return !round.History.Any(entry => entry.Event is CoverageChanged or RuleEased or ChangeUndone);
    }

    /// <summary>Or the next question that must be answered first.</summary>
    public Screen ToScreen() => RenamePanel.NextQuestion(round, edited) ?? Changes();

    private Screen Changes()
    {
        var renamed = edited.Renames.Where(rename => rename.IsSame is true).Select(rename => rename.OldCode).ToHashSet();
        var changed = menu.Topics.Where(IsChanged);
        var retitled = changed.ToLookup(topic => round.TitleOf(topic.Code) != topic.Title);
        var recoded = menu.FindAll(renamed).Where(topic => round.TitleOf(topic.Code) == topic.Title);
        var staying = round.GivenTopics().Where(topic => !edited.Menu.Has(topic.Code) && !renamed.Contains(topic.Code));
        var keepDates = menu.Topics.Where(topic => edited.Menu.Find(topic.Code) is { } typed && typed.Date != topic.Date);
        ScreenBlock[] changes =
        [
            .. Listed(EditText.TakenOff, removed.Titles()),
            .. Listed(EditText.New, menu.TopicsNotIn(round.Menu).Select(TopicLines.DatedLine)),
            .. Listed(EditText.Renamed, retitled[true].Select(topic => EditText.Becomes(round.TitleOf(topic.Code), topic))),
            .. Listed(EditText.Changed, retitled[false].Select(TopicLines.DatedLine)),
            .. Listed(EditText.KeepTheirCodes, recoded.Select(EditText.WithCode)),
        ];
        return new(
        [
            new Heading(EditText.Heading(round)),
            new Paragraph(EditText.NewSize(menu)),
            .. If(losers > 0, new Paragraph(EditText.StudentsLose(losers))),
            .. ProblemPanel.OfRules(Change.Round, report).Blocks,
            .. Listed(CommonText.PleaseCheck, edited.Warnings.Select(Sentence)),
            .. Listed(EditText.NoLongerRequired, NoLongerRequired()),
            .. Listed(EditText.OtherLimits, OtherLimits()),
            .. Listed(EditText.Presented, staying.Titles()),
            .. Listed(EditText.KeepTheirDates, keepDates.Titles()),
            .. changes,
            .. If(changes.Length == 0, new Paragraph(EditText.NoChanges)),
        ])
        {
            Self = Routes.EditReview.For(round, edited.Id),
            Pickers = RenamePanel.Pickers(round, edited),
            Buttons =
            [
                Routes.EditConfirm.Button(EditText.Save, round, edited.Id, Token).Primary(),
                Routes.EditCancel.Button(CommonText.Cancel, round, edited.Id),
            ],
        };
    }

    private bool IsChanged(Topic topic) =>
        round.Menu.Find(topic.Code) is { } old && old with { SizeSource = topic.SizeSource } != topic;

    private IEnumerable<RichText> NoLongerRequired()
    {
        var topics = round.Menu.Topics.Where(old => old.Required && menu.Find(old.Code) is { Required: false });
        var themes = KeptThemes().Where(theme => theme.Old.Required && !theme.New.Required);
        return [.. topics.Titles(), .. themes.Select(theme => EditText.Theme(theme.New))];
    }

    private IEnumerable<RichText> OtherLimits()
    {
        var themes = KeptThemes().Where(theme => theme.Old.Max != theme.New.Max);
        var supervisors = round.Menu.Supervisors
            .Join(edited.Menu.Supervisors, old => old.Name, now => now.Name, (old, now) => (Old: old, New: now))
            .Where(supervisor => supervisor.Old.Max != supervisor.New.Max);
        return [.. themes.Select(each => EditText.Limit(each.New)), .. supervisors.Select(each => EditText.Limit(each.New))];
    }

    private IEnumerable<(Theme Old, Theme New)> KeptThemes() =>
        round.Menu.Themes.Join(edited.Menu.Themes, old => old.Name, now => now.Name, (old, now) => (old, now));
}

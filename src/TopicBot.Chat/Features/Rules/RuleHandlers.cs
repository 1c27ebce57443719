using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Students;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Panels.Tags;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Text;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Rules;

/// <summary>The instructor's private rules: about particular students, and quotas.</summary>
internal static class RuleHandlers
{
    private const string KindField = QuotaForm.KindField;
    private const string StudentField = "student";
    private const string OtherField = "other";
    private const string TopicField = "topic";
    private const string RoleField = "role";

    private static readonly string[] Kinds = [.. EnumNames.All<PersonalRuleKind>(), .. EnumNames.All<QuotaKind>()];

    public static CommandDefinition RuleCommand { get; } = new(
        PersonalRuleText.Help,
        new(KindField, PersonalRuleText.KindHelp, OptionKind.Choice) { Choices = Kinds },
        new(StudentField, PersonalRuleText.StudentHelp, OptionKind.Person),
        new(TopicField, PersonalRuleText.TopicHelp, OptionKind.Topic),
        new(OtherField, PersonalRuleText.OtherHelp, OptionKind.Person),
        new(RoleField, PersonalRuleText.RoleHelp, OptionKind.Text),
        new(QuotaForm.TagField, PersonalRuleText.TagHelp, OptionKind.Text),
        new(QuotaForm.CountField, PersonalRuleText.CountHelp, OptionKind.Text))
    {
        LooseWords = TopicField,
    };

    public static ChatReply Rule(RequestContext context)
    {
        if (context.Inputs.Keys.All(name => name == CommandDefinition.RoundOption.Name))
        {
            return Show(context);
        }

        if (EnumNames.Read<QuotaKind>(context.Text(KindField)) is not null)
        {
            return AddQuota(context);
        }

        var reply = Add(context, [.. context.Students(StudentField).UnionBy(context.Students(OtherField), person => person.Id)]);

        // A second try goes through the form, which has one field for all the students.
        PeopleInput mentioned = new([.. context.Members(StudentField), .. context.Members(OtherField)]);
        if (reply is InputRejection rejection && mentioned.Members.Count > 0)
        {
            return rejection with { Instead = KeptInputs.Write(StudentFields.Picked, mentioned).ToDictionary() };
        }

        return reply;
    }

    public static ChatReply AddByForm(RequestContext context)
    {
        var route = Routes.RuleAdd.For(context.Round);
        if (context.IsSubmission)
        {
            return StudentFields.Read(context, route, people => Add(context, people));
        }

        var kinds = Enum.GetValues<PersonalRuleKind>()
            .Select(kind => new PickerChoice(EnumNames.Of(kind), PersonalRuleText.Label(kind)));
        string[] roles = [.. context.Round.Settings.Policy.Roles.Select(each => each.Name)];
        FormField role = new(RoleField, PersonalRuleText.RoleLabel, FieldKind.Line) { Hint = PersonalRuleText.RoleHint(roles) };
        FormField[] fields =
        [
            new(KindField, PersonalRuleText.KindLabel, FieldKind.Choice) { Required = true, Choices = [.. kinds] },
            .. StudentFields.For(context.Round, PersonalRuleText.StudentsLabel),
            new(TopicField, PersonalRuleText.TopicLabel, FieldKind.Line) { Hint = PersonalRuleText.TopicHint },
            .. If(roles.Length > 1, role),
        ];
        return new Form(PersonalRuleText.Add, route, fields);
    }

    public static ChatReply AddQuotaByForm(RequestContext context) =>
        context.IsSubmission ? AddQuota(context) : QuotaForm.For(context.Round);

    public static ChatReply Remove(RequestContext context)
    {
        var policy = context.Round.Settings.Policy;
        var quotas = policy.Quotas.Where(quota => ControlTokens.Of(quota) != context.Value).ToList();
        if (quotas.Count < policy.Quotas.Count)
        {
            return new SaveReply(SettingChanges.SetPolicy(context.Round, policy with { Quotas = new(quotas) }), Show);
        }

        var picked = context.Round.Rules.FirstOrDefault(rule => ControlTokens.Of(rule) == context.Value);
        return picked is null ? Show(context) : new SaveReply(RuleChanges.Remove(context.Round, picked), Show);
    }

    private static ChatReply AddQuota(RequestContext context) => QuotaForm.Read(context, policy =>
        new SaveReply(SettingChanges.SetPolicy(context.Round, policy), saved => Show(saved).After(PersonalRuleText.Saved)));

    private static ChatReply Add(RequestContext context, IReadOnlyList<Participant> people)
    {
        var round = context.Round;
        var form = Routes.RuleAdd.For(round);
        if (EnumNames.Read<PersonalRuleKind>(context.Text(KindField)) is not { } kind)
        {
            return AskForKind(context, form);
        }

        var roles = round.Settings.Policy.Roles;
        var role = context.Text(RoleField) is { } name ? roles.Find(name) : null;
        if (role is null && context.Text(RoleField) is { } unknown)
        {
            return new InputRejection(form, RoleField, roles.NotFound(unknown));
        }

        var finder = new TopicFinder(round.Menu);
        var typed = context.Text(TopicField);
        var topic = typed is null ? null : finder.Find(typed);
        return RuleChanges.Add(round, kind, people, topic, role?.Name) switch
        {
            RoundChange change => new SaveReply(change, saved => Show(saved).After(PersonalRuleText.Saved)),
            ChangeRefusal past and (TalkWasGiven or DateHasPassed) =>
                new InputRejection(form, TopicField, PastText.Describe(round, past)),
            TooFewStudentsNamed few => new InputRejection(form, StudentFields.Picked, PersonalRuleText.SayStudents(few)),
            _ when typed is null => new InputRejection(form, TopicField, PersonalRuleText.SayTopic),
            _ => new InputRejection(form, TopicField, NoSuchTopic(finder, typed)).Suggesting(finder.Nearest(typed)?.Code),
        };
    }

    /// <summary>Typed without its option's name, a misspelt kind has ended up as the first word of the topic.</summary>
    private static InputRejection AskForKind(RequestContext context, string form)
    {
        if (context.Text(KindField) is { } typed)
        {
            var nearest = Spelling.Nearest(typed, Kinds);
            return new InputRejection(form, KindField, PersonalRuleText.SayKind + DidYouMean(nearest)).Suggesting(nearest);
        }

        var words = (context.Text(TopicField) ?? "").Split(' ');
        if (Spelling.Nearest(words[0], EnumNames.All<PersonalRuleKind>()) is not { } kind)
        {
            return new(form, KindField, PersonalRuleText.SayKind);
        }

        Dictionary<string, string> meant = new() { [KindField] = kind, [TopicField] = string.Join(' ', words[1..]) };
        return new(form, KindField, PersonalRuleText.SayKind + DidYouMean(kind)) { Meanings = [new(Yes, meant)] };
    }

    private static Screen Show(RequestContext context)
    {
        var round = context.Round;
        var problems = ProblemPanel.Of(context);
        var quotas = round.Settings.Policy.Quotas;
        PickerChoice[] choices =
        [
            .. quotas.Select(quota => new PickerChoice(ControlTokens.Of(quota), TagText.Sentence(quota))),
            .. round.Rules.TakeLast(Picker.MostChoices - quotas.Count)
                .Select(rule => new PickerChoice(ControlTokens.Of(rule), round.Describe(rule).ToString()))
                .DistinctBy(choice => choice.Value),
        ];
        var sentences = quotas.Select(quota => RichText.Sentence(TagText.Sentence(quota)))
            .Concat(round.Rules.Select(round.Describe));
        return new(
        [
            new Heading(PersonalRuleText.Heading(round)),
            new Paragraph(PersonalRuleText.Explanation),
            .. problems.Blocks,
            .. TagPanel.Warnings(round),
            .. If(choices.Length == 0, new Paragraph(PersonalRuleText.None)),
            .. Listed(PersonalRuleText.Caption, sentences),
        ])
        {
            Self = Routes.Rules.For(round),
            Pickers = If(choices.Length > 0, new Picker(PersonalRuleText.Remove, Routes.RuleRemove.For(round), choices)),
            Buttons =
            [
                .. problems.Buttons,
                Routes.RuleAdd.Button(PersonalRuleText.Add, round),
                .. If(round.LargestTeam() > 1, Routes.QuotaAdd.Button(PersonalRuleText.AddQuota, round)),
                .. TagPanel.ButtonIfUsed(round),
                CommonButtons.Status(round),
            ],
        };
    }
}

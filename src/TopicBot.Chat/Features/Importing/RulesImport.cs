using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Inputs.Students;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Files;
using TopicBot.Files.IO;
using TopicBot.Files.Rules;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tags;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Importing;

/// <summary>A file of pins, forbids, who is to be together or apart, and quotas.</summary>
internal static class RulesImport
{
    public static ParseOutcome<PendingImport> Read(Round round, SourceFile source, string id)
    {
        var known = new ClassInFiles(round);
        var outcome = CourseReader.ReadRules(source, new(round.Menu, known.Students) { Policy = round.Settings.Policy });
        if (outcome is ParseAmbiguity<RuleFile> ambiguity)
        {
            return ParseOutcomes.Refuse<PendingImport>(ImportText.OneSheetOfRules(ambiguity.Why));
        }

        if (outcome is ParseFailure<RuleFile> failure)
        {
            return new ParseFailure<PendingImport>([.. failure.Errors, ImportText.RulesNeedTheClass]);
        }

        var read = (ParseSuccess<RuleFile>)outcome;
        var rules = read.Value.Personal
            .Select(rule => rule with { Students = [.. rule.Students.Select(key => known.IdOf(key).Value)] });
        var import = new PendingImport(id, [new(Label: "", Students: [], read.Warnings)], Question: null)
        {
            Rules = [.. rules],
            Quotas = read.Value.Quotas,
        };
        return WhyNot(round, import) is { } problem ? ParseOutcomes.Refuse<PendingImport>(problem) : ParseOutcomes.Accept(import);
    }

    /// <summary>Null if the round can take all its quotas.</summary>
    public static string? WhyNot(Round round, PendingImport import) =>
        QuotaReader.WhyNot(round.Settings.Policy.WithQuotas(import.Quotas).Quotas);

    /// <summary>Changes with anything that the preview shows, besides the file itself.</summary>
    public static string Token(Round round) => ShortHash.OfJson(round.Rules.Select(ControlTokens.Of));

    public static Screen Preview(Round round, PendingImport import)
    {
        var rules = import.Rules!;
        var roles = round.Settings.Policy.Roles;
        var replaced = RuleChanges.PinsReplacedBy(round, rules).ExceptBy(rules.Select(Meaning), Meaning);
        (PersonalRuleKind, string, string?, int) Meaning(PersonalRule rule) =>
            (rule.Kind, rule.Students[0], rule.Topic, roles.IndexOf(rule.Role));

        return new(
        [
            new Heading(ImportText.Heading(round)),
            new Paragraph(ImportText.RulesSummary(rules.Count + import.Quotas.Count)),
            .. Listed(CommonText.PleaseCheck, import.Readings[0].Warnings.Select(RichText.Sentence)),
            .. Listed(ImportText.PinsReplaced, replaced.Select(round.Describe)),
            .. Listed(
                ImportText.WhatWasRead,
                [.. import.Quotas.Select(TagText.Sentence).Select(RichText.Sentence), .. rules.Select(round.Describe)]),
        ])
        {
            Self = Routes.ImportReview.For(round),
            Buttons =
            [
                Routes.ImportConfirm.Button(ImportText.AddRules, round, import.Id, "", Token(round)).Primary(),
                ImportQuestions.CancelButton(round, import),
            ],
        };
    }
}

using TopicBot.Assigning.Courses;
using TopicBot.Chat.Inputs.Students;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Files;
using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Importing;

/// <summary>A file of pins, forbids, and who is to be together or apart.</summary>
internal static class RulesImport
{
    public static ParseOutcome<PendingImport> Read(Round round, SourceFile source, string id)
    {
        var known = new ClassInFiles(round);
        var outcome = CourseReader.ReadRules(source, new(round.Menu, known.Students) { Policy = round.Settings.Policy });
        if (outcome is ParseAmbiguity<IReadOnlyList<PersonalRule>> ambiguity)
        {
            return ParseOutcomes.Refuse<PendingImport>(ImportText.OneSheetOfRules(ambiguity.Why));
        }

        if (outcome is ParseFailure<IReadOnlyList<PersonalRule>> failure)
        {
            return new ParseFailure<PendingImport>([.. failure.Errors, ImportText.RulesNeedTheClass]);
        }

        var read = (ParseSuccess<IReadOnlyList<PersonalRule>>)outcome;
        var rules = read.Value.Select(rule => rule with { Students = [.. rule.Students.Select(key => known.IdOf(key).Value)] });
        return ParseOutcomes.Accept(
            new PendingImport(id, [new(Label: "", Students: [], read.Warnings)], Question: null) { Rules = [.. rules] });
    }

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
            new Paragraph(ImportText.RulesSummary(rules.Count)),
            .. Listed(CommonText.PleaseCheck, import.Readings[0].Warnings.Select(RichText.Sentence)),
            .. Listed(ImportText.PinsReplaced, replaced.Select(round.Describe)),
            .. Listed(ImportText.WhatWasRead, rules.Select(round.Describe)),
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

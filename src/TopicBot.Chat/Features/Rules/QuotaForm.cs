using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tags;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Rules;

/// <summary>Asks for a quota. The options of <c>rule</c> have the names of its fields.</summary>
internal static class QuotaForm
{
    public const string KindField = "kind";
    public const string TagField = "tag";
    public const string CountField = "count";

    public static Form For(Round round)
    {
        var kinds = Enum.GetValues<QuotaKind>().Select(kind => new PickerChoice(EnumNames.Of(kind), TagText.Bound(kind)));
        FormField[] fields =
        [
            new(KindField, PersonalRuleText.EveryGroupHas, FieldKind.Choice)
            {
                Required = true,
                Choices = [.. kinds],
                Value = EnumNames.Of(QuotaKind.AtLeast),
            },
            new(CountField, PersonalRuleText.CountLabel, FieldKind.Line) { Required = true, Value = "1" },
            new(TagField, PersonalRuleText.TagLabel, FieldKind.Line) { Required = true, Example = PersonalRuleText.TagExample },
        ];
        return new(PersonalRuleText.AddQuota, Routes.QuotaAdd.For(round), fields);
    }

    /// <summary>Goes on with the round's policy, with the quota in it; or rejects the form.</summary>
    public static ChatReply Read(RequestContext context, Func<CoursePolicy, ChatReply> then)
    {
        var form = Routes.QuotaAdd.For(context.Round);
        if (EnumNames.Read<QuotaKind>(context.Text(KindField)) is not { } kind)
        {
            return new InputRejection(form, KindField, PersonalRuleText.SayBound);
        }

        var tag = context.Text(TagField) is { } typed
            ? TagReader.ReadOne(typed)
            : ParseOutcomes.Refuse<string>(PersonalRuleText.SayTag);
        if (tag is not ParseSuccess<string>(var name, _))
        {
            return InputRejection.Of(form, TagField, tag, text => text);
        }

        var count = QuotaReader.ReadCount(context.Text(CountField) ?? "1", kind);
        if (count is not ParseSuccess<int>(var number, _))
        {
            return InputRejection.Of(form, CountField, count, each => $"{each}");
        }

        var policy = context.Round.Settings.Policy.WithQuotas([new(kind, name, number)]);
        return QuotaReader.WhyNot(policy.Quotas) is { } problem ? new InputRejection(form, TagField, problem) : then(policy);
    }
}

using TopicBot.Calendar.Dates;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Students;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Students;

/// <summary>What an instructor does about one student. A route's argument, if any, stands for the student.</summary>
internal static class OneStudentHandlers
{
    private const string UntilField = "until";

    public static ChatReply Show(RequestContext context)
    {
        if (Named(context) is { } person)
        {
            return OneStudentScreen.Of(context, person);
        }

        var route = Routes.Student.For(context.Round);
        if (!context.IsSubmission)
        {
            var fields = StudentFields.For(context.Round, OneStudentText.Who);
            return new Form(OneStudentText.LookTitle, route, fields) { Submit = OneStudentText.Look };
        }

        return StudentFields.Read(context, route, people => people switch
        {
            [var only] => OneStudentScreen.Of(context, only),
            _ => new InputRejection(route, StudentFields.Picked, OneStudentText.PickOne),
        });
    }

    public static ChatReply Extend(RequestContext context)
    {
        var round = context.Round;
        if (RosterChanges.WhyCannotExtend(round) is { } refusal)
        {
            return Say(RichText.Sentence(OneStudentText.Describe(refusal)), CommonButtons.Status(round));
        }

        var named = Named(context);
        var route = Routes.Extend.For(round, context.Argument(0));
        if (!context.IsSubmission)
        {
            FormField who = new(StudentFields.Picked, OneStudentText.Who, FieldKind.People) { Required = true };
            FormField until = new(UntilField, OneStudentText.Until, FieldKind.Line)
            {
                Required = true,
                Example = OneStudentText.UntilExample,
            };
            return new Form(OneStudentText.Extend, route, [.. If(named is null, who), until]);
        }

        var people = named is null ? context.Students(StudentFields.Picked) : [named];
        if (people.Count == 0)
        {
            return new InputRejection(route, StudentFields.Picked, OneStudentText.PickOne);
        }

        var moment = DateText.ReadMoment(context.Text(UntilField) ?? "", context.Now.InZone(round.Zone));
        if (moment is not ParseSuccess<ZonedDateTime> read)
        {
            return InputRejection.Of(route, UntilField, moment, DateText.Write);
        }

        var end = read.Value.ToInstant();
        var outcome = RosterChanges.Extend(round, people, end, context.Now);
        if (outcome is not RoundChange change)
        {
            return new InputRejection(route, UntilField, OneStudentText.Describe((ChangeRefusal)outcome));
        }

        return new SaveReply(change, RedirectReply.ToStatus(round, OneStudentText.Extended(round, people, end)));
    }

    private static Participant? Named(RequestContext context)
    {
        var token = context.Argument(0);
        return token.Length == 0 ? null : context.Round.People.FirstOrDefault(person => ControlTokens.Of(person.Id) == token);
    }
}

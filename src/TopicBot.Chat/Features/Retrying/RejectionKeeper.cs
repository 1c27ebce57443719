using TopicBot.Chat.Handling;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Storage.Records;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Retrying;

/// <summary>Keeps what was typed into a rejected form, and says what is wrong with it.</summary>
internal static class RejectionKeeper
{
    private const int MostProblems = 12;
    private const int MostMeanings = 8;

    public static FormRejection Keep(RequestContext context, InputRejection rejection)
    {
        var fields = rejection.Instead.UnionBy(KeptInputs.Write(context.Inputs), field => field.Key).ToDictionary();

        // A button stands for all of the form, so that one left over from an earlier try sends nothing else.
        var sent = ShortHash.OfJson(fields);
        string TokenOf(FormMeaning meaning) => ShortHash.OfJson<object[]>([sent, meaning.Fields]);
        var meanings = rejection.Meanings.Take(MostMeanings).DistinctBy(TokenOf).ToList();
        var kept = new RejectedForm(context.Now, rejection.Form, fields, meanings.ToDictionary(TokenOf, each => each.Fields));
        context.Services.Forms.Keep(context.FormOwner, kept);

        var problems = rejection.Problems;
        var (round, form) = (context.RoundIfAny, ShortHash.Of(kept.Route));
        var choices = meanings.Select(meaning => Routes.ChooseMeaning.Button(meaning.Label, round, form, TokenOf(meaning)));
        Screen screen = new(
        [
            .. problems.Take(MostProblems).Select(problem => new Paragraph(Sentence(problem))),
            .. If(problems.Count > MostProblems, new Paragraph(RetryText.MoreLikeThese(problems.Count - MostProblems))),
            new SmallPrint(RetryText.NothingChanged),
        ])
        {
            Buttons =
            [
                .. choices.Select(button => button.Primary()),
                Routes.FixForm.Button(RetryText.Fix, round, form).Primary(meanings.Count == 0),
            ],
        };
        return new(rejection.Field, RetryText.FirstOf(problems), screen) { IsQuestion = meanings.Count > 0 };
    }
}

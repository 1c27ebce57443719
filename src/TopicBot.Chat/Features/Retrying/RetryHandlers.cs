using TopicBot.Chat.Handling;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Storage.Records;

namespace TopicBot.Chat.Features.Retrying;

/// <summary>
/// Brings a rejected form back, or sends it again with an ambiguity settled. A route's first argument stands for the form.
/// </summary>
internal static class RetryHandlers
{
    public static async Task<ChatReply> FixAsync(RequestContext context)
    {
        if (Find(context) is not { } kept)
        {
            return CommonScreens.Stale;
        }

        var reply = await context.ForwardAsync(new ClickRequest(context.Caller, kept.Route, []));
        if (reply is not Form form)
        {
            return reply;
        }

        if (!context.IsSubmission)
        {
            return form with { Route = context.Route.ToString(), Fields = [.. form.Fields.Select(field => Refill(field, kept))] };
        }

        // What the form could not show goes along, unless something was sent in its place.
        var shown = form.Fields.Select(field => field.Name).ToHashSet();
        var unseen = kept.Fields.Where(each => each.Value.Length > FormField.LongestValue || !shown.Contains(each.Key));
        var sent = context.Inputs.Where(input => input.Value is not TextInput || context.Text(input.Key) is not null);
        return await ResendAsync(context, kept, sent.UnionBy(KeptInputs.Read(unseen), input => input.Key));
    }

    public static async Task<ChatReply> ChooseMeaningAsync(RequestContext context)
    {
        if (context.Argument(0) == CommandKeeper.Argument)
        {
            var command = CommandKeeper.Take(context.Services, context.Caller, context.Argument(1));
            return command is null ? CommonScreens.Stale : await context.ForwardAsync(command);
        }

        if (Find(context) is not { } kept || !kept.Meanings.TryGetValue(context.Argument(1), out var meaning))
        {
            return CommonScreens.Stale;
        }

        return await ResendAsync(context, kept, KeptInputs.Read(meaning.Concat(kept.Fields)));
    }

    private static RejectedForm? Find(RequestContext context)
    {
        var kept = context.Services.Forms.Find(context.FormOwner);
        var isMeant = kept is not null && ShortHash.Of(kept.Route) == context.Argument(0);
        return isMeant ? kept : null;
    }

    private static async Task<ChatReply> ResendAsync(
        RequestContext context, RejectedForm kept, IEnumerable<KeyValuePair<string, RequestInput>> fields)
    {
        var reply = await context.ForwardAsync(new FormRequest(context.Caller, kept.Route, fields.ToDictionary()));
        if (reply is not FormRejection)
        {
            context.Services.Forms.Discard(context.FormOwner);
        }

        return reply;
    }

    private static FormField Refill(FormField field, RejectedForm kept)
    {
        var text = kept.Fields.GetValueOrDefault(field.Name, "");
        var hasPicked = KeptInputs.Read(kept.Fields).GetValueOrDefault(field.Name) is PeopleInput or GroupInput;
        if (hasPicked || text.Length > FormField.LongestValue)
        {
            return field with { Value = null, Required = false, Hint = RetryText.KeptUnseen };
        }

        var isNoChoice = field.Kind == FieldKind.Choice && field.Choices.All(choice => choice.Value != text);
        return text.Length == 0 || isNoChoice ? field : field with { Value = text, Moment = null };
    }
}

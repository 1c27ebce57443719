using System.Text.Json.Nodes;
using TopicBot.Slack.StandIn.Server;

namespace TopicBot.Slack.StandIn.Api;

internal sealed class ViewMethods(World world)
{
    public object Open(Arguments arguments)
    {
        var id = arguments.Required("trigger_id");
        var trigger = world.Triggers.GetValueOrDefault(id)
            ?? throw new SlackRefusal("invalid_trigger_id", "a trigger that Slack never gave");
        if (trigger.IsSpent)
        {
            throw new SlackRefusal("exchanged_trigger_id", "a trigger used twice");
        }

        var age = world.DeadlineTime.GetElapsedTime(trigger.IssuedAt);
        if (age > world.AnswerWindow)
        {
            throw new SlackRefusal("expired_trigger_id", $"a trigger used after {age.TotalSeconds:F1} s");
        }

        var modal = Put(world.NewId('V'), trigger.Person, arguments.All["view"], id);
        trigger.IsSpent = true;
        return new { view = Envelopes.View(modal) };
    }

    public object Update(Arguments arguments)
    {
        var open = world.Modals.GetValueOrDefault(arguments.Required("view_id")) ?? throw new SlackRefusal("not_found");
        return new { view = Envelopes.View(Put(open.Id, open.Owner, arguments.All["view"], open.Id)) };
    }

    /// <summary>Does what the app's acknowledgement of a submission asks for.</summary>
    public void Acknowledge(Modal submitted, JsonObject? payload)
    {
        if (payload is null)
        {
            world.Modals.Remove(submitted.Id);
            return;
        }

        world.Record("response_action", payload);
        switch (payload.Text("response_action"))
        {
            case "update":
                Put(submitted.Id, submitted.Owner, payload["view"], submitted.Id);
                break;
            case "errors" when payload["errors"] is JsonObject { Count: > 0 } errors
                && errors.All(error => submitted.Entered.ContainsKey(error.Key)):
                world.Show(
                    submitted.Owner, submitted with { Errors = [.. errors.Select(error => $"{error.Value}")] }, submitted.Id);
                break;
            default:
                throw new SlackRefusal(
                    "invalid_arguments",
                    $"an acknowledgement that neither updates the modal nor marks its inputs: {payload.Write()}");
        }
    }

    private Modal Put(string id, Person owner, JsonNode? view, string through)
    {
        BlockKitRules.CheckModal(view);
        if (view.Items("blocks").Any(block => block["element"].Text("type") == "file_input"))
        {
            world.Require("files:read");
        }

        var modal = world.Modals[id] = new(id, owner, view!.AsObject());
        world.Show(owner, modal, through);
        return modal;
    }
}

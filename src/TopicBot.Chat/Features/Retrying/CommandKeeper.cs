using System.Globalization;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Storage.Records;
using TopicBot.Storage.Stores;

namespace TopicBot.Chat.Features.Retrying;

/// <summary>Keeps what a mistyped command may have meant, for a button to send. Rights are checked then.</summary>
internal static class CommandKeeper
{
    /// <summary>Stands where a button that settles a form names the form.</summary>
    public const string Argument = "command";

    private const string NameField = "/command";
    private const string SenderField = "/sender";

    /// <summary>Gives a button for each, in their order.</summary>
    public static Button[] Keep(RoundDependencies services, Caller caller, IReadOnlyList<MeantCommand> commands)
    {
        if (commands.Count == 0)
        {
            return [];
        }

        var meanings = commands.Select(command => (command.Label, Fields: Write(command.Request))).ToList();
        var byToken = meanings.ToDictionary(
            meaning => ShortHash.OfJson(meaning.Fields), IReadOnlyDictionary<string, string> (meaning) => meaning.Fields);

        // The sender's id is how erasing their data finds this.
        Dictionary<string, string> sender = new() { [SenderField] = caller.Member.Id };
        services.Forms.Keep(OwnerFor(caller), new RejectedForm(services.Clock.GetCurrentInstant(), Argument, sender, byToken));
        return
        [
            .. meanings.Select(meaning =>
                Routes.ChooseMeaning.Button(meaning.Label, round: null, Argument, ShortHash.OfJson(meaning.Fields)).Primary()),
        ];
    }

    /// <summary>Only once, so that a double tap does not run the command twice.</summary>
    public static ChatRequest? Take(RoundDependencies services, Caller caller, string token)
    {
        if (services.Forms.Find(OwnerFor(caller))?.Meanings.GetValueOrDefault(token) is not { } fields)
        {
            return null;
        }

        services.Forms.Discard(OwnerFor(caller));
        var inputs = KeptInputs.Read(fields);
        if (inputs.Remove(NameField, out var name))
        {
            return new CommandRequest(caller, ((TextInput)name).Value, inputs);
        }

        var pieces = inputs.OrderBy(piece => int.Parse(piece.Key, CultureInfo.InvariantCulture)).Select(piece => piece.Value);
        return new TypedRequest(caller, [.. pieces]);
    }

    // Apart from their rejected form, which a slip in a command must not displace, and for one channel only.
    private static FormOwner OwnerFor(Caller caller) =>
        new(caller.Platform, caller.Workspace, $"{caller.Member.Id}/{Argument}/{caller.Channel}");

    private static Dictionary<string, string> Write(ChatRequest request)
    {
        if (request is CommandRequest command)
        {
            return KeptInputs.Write(command.Options.Append(new(NameField, new TextInput(command.Name))));
        }

        return KeptInputs.Write(((TypedRequest)request).Pieces.Select((piece, index) => KeyValuePair.Create($"{index}", piece)));
    }
}

/// <param name="Request">A <see cref="CommandRequest"/> or a <see cref="TypedRequest"/>.</param>
internal sealed record MeantCommand(string Label, ChatRequest Request);

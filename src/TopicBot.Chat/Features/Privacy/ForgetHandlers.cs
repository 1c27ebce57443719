using TopicBot.Chat.Handling;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;

namespace TopicBot.Chat.Features.Privacy;

/// <summary>Erases a student from every round of a server or workspace, and from whatever waits to be imported there.</summary>
internal static class ForgetHandlers
{
    public static CommandDefinition ForgetCommand { get; } = new(PrivacyText.ForgetHelp);

    public static async Task<ChatReply> ForgetAsync(RequestContext context)
    {
        if (context.Argument(0) != Route.Sure)
        {
            return new Screen(new Paragraph(PrivacyText.AskToForget), new Paragraph(PrivacyText.WhatYouGiveUp))
            {
                Buttons =
                [
                    Routes.Forget.Button(PrivacyText.Erase, round: null, Route.Sure).Danger(),
                    Routes.Help.Button(CommonText.KeepIt, round: null),
                ],
            };
        }

        var services = context.Services;
        var rounds = services.Rounds.InWorkspaceOf(context.Channel);

        // First from them all, since one round's file may use an id or an address that only another round knows.
        var traces = new StudentTraces(context.Account);
        foreach (var summary in rounds)
        {
            var round = await services.Rounds.FindAsync(summary.Id);
            traces.Learn(round?.People.FindByAccount(context.Account.Id));
        }

        var erased = 0;
        foreach (var round in rounds)
        {
            if (await EraseFromAsync(context, round.Id, traces))
            {
                erased++;
            }
        }

        // A form from a direct message may be kept under no workspace.
        services.Forms.Discard(context.FormOwner);
        services.Forms.Discard(context.FormOwner with { Workspace = null });
        services.Forms.DiscardWhere(context.Channel.Platform, context.Channel.Workspace, traces.AreIn);

        // Also if nothing was found: an earlier try may have been cut short between the erasure and this.
        services.Documents.PurgeErased();
        return new Screen(new Paragraph(PrivacyText.Erased(erased)), new SmallPrint(PrivacyText.BeyondReach));
    }

    /// <summary>Whether the round held anything of theirs.</summary>
    private static async Task<bool> EraseFromAsync(RequestContext context, string roundId, StudentTraces traces)
    {
        var wasKnown = false;
        await context.Services.ChangeAsync(roundId, context.Account, round =>
        {
            var person = round.People.FindByAccount(context.Account.Id);
            var change = StudentIdentities.Erase(round, context.Account.Id);
            change = change.Then(MenuChanges.DropWarnings(change.Round, traces.IsNamedIn));

            // A file may name a student of the round in ways that cannot be told.
            var isInFile = round.PendingImport is { } import && (person is not null || traces.AreIn(import));
            wasKnown = person is not null || isInFile;
            return isInFile ? change.Then(ImportChanges.EraseFile(change.Round)) : change;
        });
        if (wasKnown)
        {
            context.Services.Solves.Forget(roundId);
        }

        return wasKnown;
    }
}

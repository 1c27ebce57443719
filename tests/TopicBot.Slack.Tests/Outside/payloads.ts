// Slack's own type for each payload, by the name under which the stand-in records it.
import type { BlockAction, RespondArguments, SlashCommand, ViewErrorsResponseAction, ViewSubmitAction } from '@slack/bolt';
import type { KnownBlock, ModalView } from '@slack/types';
import type * as Api from '@slack/web-api';

// Slack's types let any block pass as one that they have not heard of yet.
type Strict<T> = T extends { blocks?: unknown } ? Omit<T, 'blocks'> & { blocks: KnownBlock[] } : never;
type WithModal<T> = T extends unknown ? Omit<T, 'view'> & { view: Strict<ModalView> } : never;

export interface Payloads {
  // From the bot.
  'apps.connections.open': Record<string, never>;
  'auth.test': Record<string, never>;
  'chat.delete': Api.ChatDeleteArguments;
  'chat.postEphemeral': Strict<Api.ChatPostEphemeralArguments>;
  'chat.postMessage': Strict<Api.ChatPostMessageArguments>;
  'chat.update': Strict<Api.ChatUpdateArguments>;
  'conversations.history': Api.ConversationsHistoryArguments;
  'conversations.info': Api.ConversationsInfoArguments;
  'conversations.members': Api.ConversationsMembersArguments;
  'conversations.open': Api.ConversationsOpenArguments;
  'files.completeUploadExternal': Api.FilesCompleteUploadExternalArguments;
  'files.getUploadURLExternal': Api.FilesGetUploadURLExternalArguments;
  'usergroups.list': Api.UsergroupsListArguments;
  'usergroups.users.list': Api.UsergroupsUsersListArguments;
  'users.info': Api.UsersInfoArguments;
  'users.list': Api.UsersListArguments;
  'views.open': WithModal<Api.ViewsOpenArguments>;
  'views.update': WithModal<Api.ViewsUpdateArguments>;
  response_action: ViewErrorsResponseAction | WithModal<{ response_action: 'update' }>;
  response_url: Strict<RespondArguments>;

  // From the stand-in.
  // Bolt's type promises a response_url, which Slack sends only with a click on a message.
  block_actions: BlockAction | (Omit<BlockAction, 'response_url'> & { view: object });
  slash_commands: SlashCommand;
  view_submission: ViewSubmitAction;
}

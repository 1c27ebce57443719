// A small app on Slack's own Bolt client. BoltTests talks to it through the stand-in.
import { App } from '@slack/bolt';

const [slackApiUrl, token, appToken] = process.argv.slice(2);
if (new URL(slackApiUrl).hostname !== '127.0.0.1') {
  throw new Error('This app is for the stand-in only.');
}

const clientOptions = { slackApiUrl, retryConfig: { retries: 2, minTimeout: 10 } };
const app = new App({ token, appToken, socketMode: true, logLevel: 'error', clientOptions });

const plain = (text) => ({ type: 'plain_text', text });
const section = (text) => ({ type: 'section', text: plain(text) });
const picker = (count) => ({
  type: 'actions',
  elements: [{
    type: 'static_select',
    action_id: 'pick',
    placeholder: plain('Pick'),
    options: Array.from({ length: count }, (_, index) => ({ text: plain(`Topic ${index}`), value: `t${index}` })),
  }],
});

const subcommands = {
  async form({ client, command }) {
    const title = { type: 'input', block_id: 'title', label: plain('Title'), element: { type: 'plain_text_input', action_id: 'title' } };
    await client.views.open({
      trigger_id: command.trigger_id,
      view: { type: 'modal', callback_id: 'new', title: plain('New'), submit: plain('Save'), blocks: [title] },
    });
  },

  async post({ client, command, respond }, count) {
    const post = { channel: command.channel_id, text: 'Menu', blocks: [section('Menu'), picker(Number(count))] };
    await respond(await client.chat.postMessage(post).then(() => 'Posted', (refusal) => refusal.data.error));
  },

  async members({ client, command, respond }) {
    let count = 0;
    for await (const page of client.paginate('conversations.members', { channel: command.channel_id })) {
      count += page.members.length;
    }
    const { user } = await client.users.info({ user: command.user_id });
    await respond(`${user.profile.real_name} is one of ${count}`);
  },

  async files({ client, command, respond }) {
    const { channel } = await client.conversations.open({ users: command.user_id });
    const file_uploads = ['a.csv', 'b.csv'].map((filename) => ({ filename, content: `in ${filename}` }));
    await client.filesUploadV2({ channel_id: channel.id, file_uploads });
    await respond('Sent');
  },
};

app.command('/topics', async (event) => {
  await event.ack();
  const [name, argument] = event.command.text.split(' ');
  await subcommands[name](event, argument);
});

app.action({ type: 'block_actions', action_id: 'pick' }, async ({ ack, action, body, client, respond }) => {
  await ack();
  await client.chat.update({ channel: body.channel.id, ts: body.container.message_ts, text: 'Taken', blocks: [section('Taken')] });
  await respond({ text: `Picked ${action.selected_option.value}`, replace_original: false });
});

app.view({ type: 'view_submission', callback_id: 'new' }, async ({ ack, view }) => {
  const { value } = view.state.values.title.title;
  await ack(value === 'Taken'
    ? { response_action: 'errors', errors: { title: 'That title is taken.' } }
    : { response_action: 'update', view: { type: 'modal', title: plain('New'), blocks: [section(`Saved ${value}`)] } });
});

await app.start();

import { setUpComposer } from "./composer.js";
import { setUpConversation } from "./conversation.js";
import { byId, notify, whileBusy } from "./dom.js";
import { setUpSidebar } from "./sidebar.js";
import { refresh, startOver } from "./state.js";
import { setUpTour } from "./tour.js";

const pollMilliseconds = 500;

setUpConversation();
setUpComposer();
setUpSidebar();
setUpTour();

await whileBusy(byId("messages"), async () => await refresh() || await startOver());

// The bot also posts unasked: a live count, a reminder, the deadline.
while (true) {
  await new Promise(resolve => setTimeout(resolve, pollMilliseconds));
  if (!document.hidden) {
    await refresh().catch(error => notify(error.message));
  }
}

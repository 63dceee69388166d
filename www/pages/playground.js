// The playground is the public element, with its state kept in the address and on the device.
import { followHeading } from "./playground/heading.js";
import { keepHistory } from "./playground/history.js";
import { keepMemory } from "./playground/memory.js";

keepHistory().then((running) => {
  if (!running) return;
  keepMemory();
  followHeading();
});

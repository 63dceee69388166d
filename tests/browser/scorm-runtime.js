// The half of a mock learning platform that runs in its page. It follows Moodle (mod/scorm/datamodels/scorm_12.js and
// request.js) or Open edX (openedxscorm/static/js/src/scormxblock.js), and scorm-again checks each call against the
// standard. The function's source is sent to the page, so it may use nothing else of this module.

/**
 * Both read the server only as the page loads.
 *
 * A commit of Moodle's sends only what has changed since the last one, even if that was lost, and compares scores as
 * numbers. It uses a beacon, and so answers "true", when the tab is hidden, when a request cannot be made, and from the
 * moment that the student begins to leave the page. Open edX sends each value as it is set, and always answers "true".
 */
export function install({ kind, held, given, session, attempt, start, takesInteractions }) {
  // As Moodle's lib/amd/src/storage_validation.js does at each login.
  if (kind === "moodle" && localStorage.getItem("session") !== String(session)) {
    localStorage.clear();
    localStorage.setItem("session", session);
  }

  const isInteraction = (name) => name.startsWith("cmi.interactions.");
  const withoutInteractions = (all) => Object.fromEntries(Object.entries(all).filter(([name]) => !isInteraction(name)));
  const values = { ...held };
  // The first commit after a resume has every interaction again.
  const committed = withoutInteractions(held);
  const mock = { calls: [], refused: [], lastCommit: "", leaving: false, beacons: undefined };
  addEventListener("beforeunload", () => Object.assign(mock, { leaving: true }));

  /** Chromium forbids a synchronous request while a frame unloads, so those wait until it has gone. */
  mock.unloadFrame = async (unload) => {
    mock.beacons = [];
    await unload();
    const { beacons } = mock;
    mock.beacons = undefined;
    for (const changes of beacons) post(changes);
  };

  /** Whether the server took the values. Nothing, if there was no answer. */
  function post(changes) {
    if (mock.beacons) return void mock.beacons.push(changes);
    const request = new XMLHttpRequest();
    request.open("POST", "commit", false);
    try {
      request.send(JSON.stringify({ session, attempt, changes }));
    } catch {
      return undefined;
    }
    return request.status === 200 && request.responseText === "true";
  }

  function commit() {
    if (kind === "edx") return "true";
    const changes = Object.entries(values).filter(([name, value]) => committed[name] !== value);
    Object.assign(committed, values);
    const taken = post(Object.fromEntries(changes));
    return String(document.hidden || mock.leaving || (taken ?? true));
  }

  let checker;
  let running = false;
  const check = (name, ...all) => {
    const result = checker[name](...all);
    mock.calls.push(name);
    const isGood = checker.LMSGetLastError() === "0" && all.every((one) => typeof one === "string");
    if (!isGood) mock.refused.push([name, ...all]);
    return result;
  };

  window.mock = mock;
  window.API = {
    LMSInitialize(nothing) {
      if (!running) {
        checker = new Scorm12API({ logLevel: 5 });
        checker.loadFromFlattenedJSON({ ...withoutInteractions(values), ...given });
      }
      running = true;
      return check("LMSInitialize", nothing);
    },
    LMSGetValue: (name) => check("LMSGetValue", name),
    LMSSetValue(name, value) {
      if (!takesInteractions && isInteraction(name)) throw new Error("Not implemented");
      const result = check("LMSSetValue", name, value);
      if (result === "true" && name !== "cmi.core.session_time") {
        values[name] = name.includes(".score.") ? String(Number(value)) : value;
        if (kind === "edx") post({ [name]: values[name] });
      }
      return result;
    },
    LMSCommit(nothing) {
      check("LMSCommit", nothing);
      mock.lastCommit = commit();
      return mock.lastCommit;
    },
    LMSFinish(nothing) {
      check("LMSFinish", nothing);
      running = false;
      values["cmi.core.lesson_status"] ??= "completed";
      return commit();
    },
  };

  // The package is two frames down.
  const style = "position: fixed; inset: 0; width: 100%; height: 100%; border: 0";
  const srcdoc = `<iframe title="Package" src="${start}" style="${style}" allowfullscreen></iframe>`;
  document.body.append(Object.assign(document.createElement("iframe"), { srcdoc, style, allowFullscreen: true }));
}

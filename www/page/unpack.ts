// Starts the single file, which holds the page's script deflated.

import { unpackModule } from "../engine/modules.js";

const packed = document.querySelector("script[type='text/x-deflated']")?.textContent ?? "";
const script = document.createElement("script");
// It takes itself out again at once, so that a copy of the file holds it only in its packed form.
script.text = `document.currentScript.remove();${new TextDecoder().decode(unpackModule(packed))}`;
document.body.append(script);

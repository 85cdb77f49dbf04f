// Says why the engine cannot run here, and points to the indexes, which need none.
// This is a classic script, as it must run where the site's modules do not.
(function () {
  var html = document.documentElement;
  var box = document.getElementById("engine");
  var fromDisk = location.protocol === "file:";
  var INDEXES = [
    ["gottstein/", "wedge count"],
    ["left-edge/", "left edge"],
    ["right-edge/", "right edge"],
    ["readings/", "reading"],
    ["signs/", "number"],
  ];

  function hasModuleWorkers() {
    var asked = false;
    try {
      // The options are read before the address is refused, so no worker starts.
      new Worker("http://", Object.defineProperty({}, "type", { get: () => ((asked = true), "module") }));
    } catch {
      // Whether `type` was read is all that matters.
    }
    return asked;
  }

  function obstacle() {
    if (fromDisk) {
      return "This page was opened as a file, and a browser runs its engine only from a web server. Use “kadaru serve”, or the site’s web address.";
    }
    if (typeof WebAssembly !== "object") {
      return "The engine needs WebAssembly, which this browser lacks or has switched off, as Lockdown Mode does.";
    }
    return hasModuleWorkers() ? "" : "This browser is too old for the engine.";
  }

  function pointToIndexes() {
    if (box.querySelector(".indexes")) return;
    var line = box.appendChild(document.createElement("small"));
    line.className = "indexes";
    line.append("Without it, find a sign by its ");
    INDEXES.forEach(function (index, n) {
      var link = document.createElement("a");
      link.href = html.dataset.root + index[0] + (fromDisk ? "index.html" : "");
      link.textContent = index[1];
      line.append(link, n === INDEXES.length - 1 ? "." : n === INDEXES.length - 2 ? " or " : ", ");
    });
  }

  if (!box) return;
  box.addEventListener("engine-failed", pointToIndexes);
  var why = obstacle();
  if (!why) return;
  html.dataset.unfit = "yes";
  box.dataset.state = "failed";
  box.querySelector("span").textContent = why;
  box.querySelector("progress").hidden = true;
  pointToIndexes();
})();

/**
 * Says why the app cannot start, where the page would otherwise stay blank. A classic script, since modules are what
 * fails, and a file of its own, since the content security policy allows no inline script.
 */
{
  const root = document.getElementById("root");
  /** The parts of `advice` are by turns prose and code. */
  const explain = (title, ...advice) => {
    const make = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
    const words = make("p", "");
    words.append(...advice.map((part, k) => (k % 2 ? make("code", part) : part)));
    for (const code of words.children) code.style.cssText = "padding: 0.1em 0.3em; background: #8883; font-size: 0.9em";
    const message = make("main", "");
    message.setAttribute("role", "alert");
    message.style.cssText = "max-width: 36rem; margin: 14vh auto 0; padding: 0 1.25rem; font: 1.1rem/1.5 serif";
    message.append(make("h2", title), words);
    document.body.prepend(message);
    return message;
  };

  if (location.protocol === "file:") {
    explain(
      "QNM Lab needs a web server",
      "A browser does not run it from a file. Run ",
      "npm start",
      " in the project, or ",
      "qnm-lab serve",
      " if it is installed, and open the address that is printed. Any static server will do, such as ",
      "python3 -m http.server",
      " in this file’s folder.",
    );
  } else if (origin === "null") {
    explain(
      "This frame’s sandbox keeps QNM Lab from computing",
      "The page around it must give the frame ",
      'sandbox="allow-scripts allow-same-origin allow-popups"',
      ". Until then, open this address in a tab of its own: ",
      location.href,
    );
    // A host that allows any origin lets the page start, but without its workers.
    root.hidden = true;
    document.body.style.overflowWrap = "anywhere";
  } else {
    const failed = (event) => {
      if (!(event instanceof ErrorEvent || event.target.matches("script[type=module]"))) return;
      stop();
      if (root.hasChildNodes()) return;
      const message = explain(
        "QNM Lab did not load",
        "Check the connection and reload the page; your scene is kept in its address. If that does not help, try a newer browser.",
      );
      new MutationObserver(() => message.remove()).observe(root, { childList: true });
    };
    const stop = () => removeEventListener("error", failed, { capture: true });
    addEventListener("error", failed, { capture: true });
    // By then the app's script has run, and reports its own errors.
    addEventListener("DOMContentLoaded", stop);
  }
}

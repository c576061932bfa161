/* The front page: ways in, the lessons, and an example of every command. */
"use strict";

async function showFront() {
  const { commands } = await engine.call("catalogue");
  const front = /** @type {HTMLTemplateElement} */ (byId("front")).content.cloneNode(true);
  const topics = [...new Set(commands.map(({ topic }) => topic))].map((name) =>
    make("section", {}, make("h3", {}, name), make("ul", {},
      ...commands.filter(({ topic }) => topic === name).map(({ summary, example }) =>
        make("li", {}, makeLink(example, {}, summary, " ", make("code", {}, example)))))));
  showScreen("front", "", front);
  fill(byId("topics"), ...topics);
  for (const link of all(byId("screen"), "a:not([href])")) link.setAttribute("href", fragmentOf(link.textContent || ""));
  fill(byId("lessons"), makeLessonList());
  byId("question").focus({ preventScroll: true });
}

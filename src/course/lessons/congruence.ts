import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

export const CONGRUENCE: Lesson = {
  id: "congruence",
  title: "Congruence closure",
  summary: "Decide equations between unknown functions by sorting terms into classes.",
  pages: [
    {
      title: "Unknown functions",
      start: {
        input: lines("a = b", "f(a) = c", "e = g(a)", "f(b) = d", "g(c) ≠ g(d)"),
        strategy: "online",
      },
      view: { tab: "theory" },
      text: [
        "Can these five literals hold together? We know nothing about $f$ and $g$, except that they are functions. This theory is EUF: equality with uninterpreted functions.",
        "Its solver sorts the terms, such as $a$ and $f(a)$, into classes of terms that must be equal. At first, each term is alone.",
      ],
    },
    {
      title: "Equal in, equal out",
      steps: 1,
      view: { tab: "theory" },
      text: [
        "The literal $a = b$ merges two classes into one, written {$a$, $b$}. But more has happened: $f(a)$ and $f(b)$ have merged too, though no literal says so.",
        "Whatever $f$ is, equal arguments give equal results. This is congruence. Merging until it gives nothing new is congruence closure.",
      ],
    },
    {
      title: "Your turn to merge",
      steps: 3,
      text: [
        "Three more equations are on the trail. Each merges the whole classes of its two sides.",
        "After each merge, look for two terms with the same function whose arguments are now in one class.",
      ],
      task: { kind: "classes" },
    },
    {
      title: "One merge leads to another",
      view: { tab: "theory" },
      text: [
        "$c$ joined $f(a)$, and $d$ joined $f(b)$, so all four are in one class. With $c$ and $d$ equal, congruence merges $g(c)$ and $g(d)$.",
        "$g(a)$ stays apart from those two: it has the same function, but nothing makes $a$ equal to $c$.",
      ],
    },
    {
      title: "A clash",
      steps: 1,
      text: [
        "A disequality merges nothing. It is a test: its sides must be in different classes. The last literal fails this test, so the trail is T-inconsistent.",
        "The search needs a lemma, and a short one rules out more trails. So blame only the literals that are needed.",
      ],
      task: { kind: "explain" },
    },
    {
      title: "The proof",
      view: { tab: "theory" },
      text: [
        "The solver notes why it made each merge, and reads the proof backwards: $g(c) = g(d)$ since $c = d$, and that by the chain $c = f(a) = f(b) = d$, whose middle link needs $a = b$.",
        "The literal $e = g(a)$ is never used, so it stays out of the lemma.",
      ],
    },
    {
      title: "If nothing clashes",
      start: { input: lines("f(a) = f(b)", "a ≠ b"), strategy: "online" },
      steps: 2,
      view: { tab: "theory" },
      text: [
        "Congruence does not run backwards. Here $f(a) = f(b)$, yet $a$ and $b$ stay apart: think of squaring 2 and −2.",
        "When every disequality passes the test, the classes are a model. Give each class a value of its own, and let $f$ map the class of $a$ to that of $f(a)$.",
      ],
    },
    {
      title: "Exercise",
      start: { input: lines("h(x) = y", "x = z", "h(h(z)) = w", "h(y) ≠ x"), strategy: "online" },
      steps: 4,
      text: ["A term inside another term counts too. Go on merging until congruence gives nothing new."],
      task: { kind: "classes" },
    },
  ],
};

// What browser.rs asks of a page of figures.

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const holds = (a, b) => a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;
const box = (element) => element.getBoundingClientRect();

// The shapes that have a tooltip. The band of a window, which has no outline, is no bar.
const barsOf = (svg) =>
  [...svg.querySelectorAll("g title")].map((title) => title.parentNode).filter((shape) => shape.hasAttribute("stroke"));

// Every text that leaves its picture, touches another text or a dot, or sticks out of a bar.
function faults(font) {
  const ruler = document.createElement("canvas").getContext("2d");
  ruler.font = `100px "${font}"`;
  const found = [`ten digits are ${Math.round(ruler.measureText("0123456789").width)} wide`];
  for (const svg of document.querySelectorAll("svg")) {
    svg.style.fontFamily = `"${font}"`;
    const texts = [...svg.querySelectorAll("text")];
    const bars = barsOf(svg).map(box);
    const dots = [...svg.querySelectorAll("circle")].map(box);
    texts.forEach((text, index) => {
      const report = (fault) => found.push(`${svg.parentNode.id}: ${text.textContent} ${fault}`);
      if (!holds(box(svg), box(text))) report("is clipped");
      if (bars.some((bar) => overlap(bar, box(text)) && !holds(bar, box(text)))) report("crosses a bar");
      if (dots.some((dot) => overlap(dot, box(text)))) report("touches a dot");
      for (const other of texts.slice(0, index)) {
        if (overlap(box(other), box(text))) report(`collides with ${other.textContent}`);
      }
    });
  }
  return found;
}

// For each figure, the colours that all its shapes and texts end up with.
function colours() {
  const paint = (element) => getComputedStyle(element).fill + getComputedStyle(element).stroke;
  const shapes = (svg) => [...svg.querySelectorAll("rect, path, circle, text")];
  return [...document.querySelectorAll("svg")].map((svg) => shapes(svg).map(paint).join());
}

// For each text, what it says and then the tooltip that the pointer finds at its middle.
function tooltipsOfTexts() {
  return [...document.querySelectorAll("text")].map((text) => {
    text.scrollIntoView({ block: "center" });
    const { left, right, top, bottom } = box(text);
    const found = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
    return `${text.textContent} → ${found.closest(":has(> title)").querySelector(":scope > title").textContent}`;
  });
}

// Every bar at whose middle the pointer finds something else, and then how many bars there are.
function misses() {
  const found = [];
  const bars = [...document.querySelectorAll("svg")].flatMap(barsOf);
  for (const bar of bars) {
    bar.scrollIntoView({ block: "center" });
    const { left, right, top, bottom } = box(bar);
    // A strip may be low in the middle, so it is tried near its foot.
    const y = bar.textContent.match(/[\])]\s*$/) ? (top + bottom) / 2 : bottom - 2;
    if (document.elementFromPoint((left + right) / 2, y) !== bar) found.push(bar.textContent.trim());
  }
  return [...found, bars.length];
}

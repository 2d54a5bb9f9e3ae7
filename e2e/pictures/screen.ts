// A terminal's screen as a picture.
import Anser from "anser";

const CELL = { width: 8.4, height: 19 };
const MARGIN = 14;
const [PAPER, INK] = ["#1c1f26", "#d8dee9"];

/** A terminal's own red and its like are too dark on this paper. */
const LIGHTER: Readonly<Partial<Record<string, string>>> = {
  "187, 0, 0": "255, 128, 128",
  "0, 187, 0": "140, 220, 140",
  "85, 85, 85": "150, 155, 165",
};

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** `screen` has a line for each row, with the escapes for its colours. Each character takes one cell. */
export function svgOf(screen: string, title: string): string {
  const shapes: string[] = [];
  let [row, column, columns] = [0, 0, 0];
  for (const { content, fg, bg, decorations } of Anser.ansiToJson(screen.trimEnd())) {
    content.split("\n").forEach((text, at) => {
      if (at > 0) [row, column] = [row + 1, 0];
      const [x, y] = [(MARGIN + column * CELL.width).toFixed(1), MARGIN + row * CELL.height];
      const width = (text.length * CELL.width).toFixed(1);
      column += text.length;
      columns = Math.max(columns, column);
      if (bg && text)
        shapes.push(`<rect x="${x}" y="${y}" width="${width}" height="${CELL.height}" fill="rgb(${bg})"/>`);
      if (text.trim() === "") return;
      const colour = fg ? ` fill="rgb(${LIGHTER[fg] ?? fg})"` : "";
      const line = decorations.includes("underline") ? ' text-decoration="underline"' : "";
      shapes.push(
        `<text x="${x}" y="${y + 14}" textLength="${width}"${colour}${line}>${escaped(text).replaceAll(" ", "\u00a0")}</text>`,
      );
    });
  }
  const [width, height] = [
    Math.ceil(2 * MARGIN + columns * CELL.width),
    2 * MARGIN + (row + 1) * CELL.height,
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, monospace" font-size="14" fill="${INK}">`,
    `<title>${escaped(title)}</title>`,
    `<rect width="100%" height="100%" rx="8" fill="${PAPER}"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}

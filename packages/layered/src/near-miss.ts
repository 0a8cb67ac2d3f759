/** Whether one name was probably meant for the other: `prod`, `prodution`, `Production` and `production.yaml` are. */
export function isNearMiss(name: string, other: string): boolean {
  const [short = "", long = ""] = [name, other].map((each) => each.toLowerCase()).sort((a, b) => a.length - b.length);
  return short === long || long.startsWith(`${short}.`) || isSlip(short, long) || isAbbreviation(short, long);
}

/** One letter is added, changed or swapped. Another digit makes another name, as does a change to a short one. */
function isSlip(short: string, long: string): boolean {
  let [start, end] = [0, 0];
  while (start < short.length && short[start] === long[start]) start++;
  while (end < short.length - start && short.at(-1 - end) === long.at(-1 - end)) end++;
  const [written, meant] = [short.slice(start, short.length - end), long.slice(start, long.length - end)];
  if (long.length < 4 || /\d/.test(written + meant)) return false;
  return meant.length === 1 || (meant.length === 2 && written === [...meant].reverse().join(""));
}

/** `prod`, `prd` and `stage`. But `preproduction` has another word in front, and so is another name. */
function isAbbreviation(short: string, long: string): boolean {
  if (!/^[a-z]{3,40}$/.test(short) || !/^[a-z]+$/.test(long) || short[0] !== long[0]) return false;
  const letters = short.length > 4 ? short.replace(/e$/, "") : short;
  return hasInOrder(long, letters) && !hasInOrder(long.slice(1), letters);
}

function hasInOrder(name: string, letters: string): boolean {
  let matched = 0;
  for (const letter of name) if (letter === letters[matched]) matched++;
  return matched === letters.length;
}

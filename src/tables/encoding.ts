import { Fault } from "../base/report/fault";
import { quote } from "../base/report/text";

/** Cucumber reads features as UTF-8, and puts U+FFFD for each byte that is not. */
export function isGarbled(text: string): boolean {
  return text.includes("\ufffd");
}

export function encodingFault(text: string): Fault {
  return new Fault(
    `${quote(text)} has the character U+FFFD, which stands for a letter that was lost because the file is not in UTF-8. Save the file as UTF-8. For that very character, write [text "\\ufffd"].`,
    { code: "encoding" },
  );
}

// Steps on a student's sheet.
import { open, panel } from "./support.js";

export const question = (page, number) => panel(page, "question").nth(number - 1);
export async function typeWords(scope, codewords) {
  for (const [index, word] of codewords.split(" ").entries())
    await scope.locator(".word-fields input").nth(index).fill(word);
}

export async function begin(page, student) {
  await page.getByLabel("Your student number").fill(student);
  await page.keyboard.press("Enter");
}

export const openSheet = (page, assignment) =>
  open(page, "homework", { method: "assignment", assignment: { assignment } });

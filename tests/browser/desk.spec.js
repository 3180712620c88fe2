// The marking desk.
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { assignment, folder, handIn, moodleZip, worksheet, zip } from "../api/class-fixture.js";
import { downloadOf, expect, field, file, open, panel, press, test, upload } from "./support.js";

const openDesk = (page, given = assignment) =>
  open(page, "homework", { method: "teacher", teacher: { assignment: given, section: "mark" } });
const drop = (page, ...files) => upload(panel(page, "submissions"), files);
const PILE = file("all.zip", moodleZip);
const row = (page, name) => panel(page, "marks").getByRole("row", { name: new RegExp(`^${name}`) });
const total = (page, name) => row(page, name).getByRole("cell").nth(1);
const SAVED = "This marking is saved in this browser";

async function filledWorksheet(page) {
  const { buffer } = await downloadOf(page, () => press(page, "Download the filled worksheet"));
  return Papa.parse(String(buffer), { skipEmptyLines: true }).data.slice(1);
}

async function correct(page, name, points, comment = "") {
  await press(panel(page, "marks"), name);
  await field(page, "Points, out of 15").fill(points);
  await field(page, "Comment").first().fill(comment);
  await expect(panel(page, "submissions")).toContainText(SAVED);
}

for (const language of ["en", "fr", "ja"])
  test(`the uploader gets the grade; the missing and the late are shown (worksheet in ${language})`, async ({
    page,
  }) => {
    await openDesk(page);
    await drop(page, PILE, file("grades.csv", worksheet(language)));
    await page.getByText("Class list and due date").click();
    await field(page, "Due date").fill("2026-03-01T12:00");
    await expect(row(page, "Student Two")).toContainText("Late. Answered as “one@example.org”, which is Élève Un");
    await expect(row(page, "Élève Un")).not.toContainText("Late");
    await expect(row(page, "Student Three")).toContainText("nothing that can be marked");
    await press(page, "not handed in (1)");
    await expect(panel(page, "marks").locator("tbody tr")).toHaveText([/Student Four/]);
    const { buffer } = await downloadOf(page, () => press(page, "Marks as CSV"));
    expect(String(buffer)).toMatch(/\none@example.org,20,.*\r\ntwo@example.org,5,/);
    expect((await filledWorksheet(page)).map((cells) => cells[4])).toEqual(["100", "25", "", ""]);
  });

test("marks changed by hand outlive marking again, another lab and reloading, and reach the student", async ({
  page,
}) => {
  await openDesk(page);
  await drop(page, PILE);
  await correct(page, "Student Two", "16", "<b>Near</b> & far");
  await expect(panel(page, "work")).toContainText("not a number of points from 0 to 15");
  await expect(total(page, "Student Two")).toHaveText("to mark");
  await field(page, "Points, out of 15").fill("7,5");
  await drop(page, PILE, file("grades.csv", worksheet("fr")));
  await expect(row(page, "Student Four")).toBeVisible();
  await page.getByText("Measure", { exact: true }).first().click();
  await page.getByText("Homework", { exact: true }).first().click();
  await expect(total(page, "Student Two")).toHaveText("12.5");
  await page.reload();
  await expect(total(page, "Student Two")).toHaveText("12.5");

  const [, second] = await filledWorksheet(page);
  expect(second[4]).toBe("62.5");
  expect(second[10]).toContain("&#60;b&#62;Near");
  const copies = unzipSync((await downloadOf(page, () => press(page, "Corrected copies, as a zip"))).buffer);
  const name = "Student-Two_3_assignsubmission_file_corrected-copy.html";
  expect(Object.keys(copies)).toEqual(["Élève-Un_7_assignsubmission_file_corrected-copy.html", name]);

  await drop(
    page,
    file("again.zip", zip({ [`${folder("Student Two", 3)}/c.json`]: handIn("t", "8", "0", "2026-04-01T00:00:00Z") })),
  );
  await expect(row(page, "Student Two")).toContainText("question 1 has changed since you marked it");
  await expect(total(page, "Student Two")).toHaveText("7.5");

  expect(strFromU8(copies[name])).not.toMatch(/<script|https?:|<ct-/);
  await page.setContent(strFromU8(copies[name]));
  for (const text of ["12.5 / 20", "<b>Near</b> & far", "Worked solution"])
    await expect(page.locator("main")).toContainText(text);
});

test("by question and from the keyboard, with the code as a tree", async ({ page }) => {
  const coded = {
    ...assignment,
    questions: [{ id: "q1", task: "huffman", source: [2, 1, 1], points: 15 }, assignment.questions[1]],
  };
  const code = (student) =>
    file(`${student}.json`, handIn(student).replace('"q1":{}', '"q1":{"codewords":["00","01","1"]}'));
  await openDesk(page, coded);
  await drop(page, code("a"), code("b"), code("c"));
  await press(page, "Go through the copies");
  await page.getByText("The code as a tree").click();
  await expect(panel(page, "work").locator("ct-tree")).toContainText("C");
  await panel(page, "work").getByLabel("Show").selectOption({ label: "Question 1" });
  await field(page, "Points, out of 15").focus();
  for (const [points, next] of [
    ["3", "b"],
    ["4", "c"],
  ]) {
    await page.keyboard.type(points);
    await page.keyboard.press("Enter");
    await expect(panel(page, "work")).toContainText(`The work of ${next}`);
  }
  await page.keyboard.press("PageUp");
  await expect(field(page, "Points, out of 15")).toHaveValue("4");
  await page.keyboard.press("Escape");
  await expect(panel(page, "marks").locator("tbody td:nth-child(2)")).toHaveText(["3", "4", "0"]);
});

test("a file that matches nobody in a pasted list is assigned by hand", async ({ page }) => {
  await openDesk(page);
  await drop(page, file("x.json", handIn("2180451", "1", "2")), file("y.json", handIn("21804600", "1", "0")));
  await page.getByText("Class list and due date").click();
  await page.getByLabel("Class list, one").fill("Nom\tPrénom\tNuméro\nUn\tÉlève\t21804512\nDeux\tÉlève\t21804600\n");
  await expect(total(page, "Deux Élève")).toHaveText("15");
  await expect(row(page, "Un Élève")).toContainText("Not handed in");
  await press(panel(page, "marks"), "2180451");
  await expect(page.getByLabel("This copy belongs to").locator("option")).toHaveText([/nobody/, /Un Élève/]);
  await field(page, "Maximum grade in Moodle").fill("40");
  const { buffer } = await downloadOf(page, () => press(page, "Moodle CSV"));
  expect(String(buffer)).toBe("identifier,Desk\r\n21804600,30\r\n");
  await page.getByLabel("This copy belongs to").selectOption({ label: "Un Élève (21804512)" });
  await expect(total(page, "Un Élève")).toHaveText("20");
  await expect(panel(page, "marks").locator("tbody tr")).toHaveCount(2);
});

test("two tabs keep each other's corrections; a marking is resumed elsewhere, and wiped", async ({
  page,
  context,
  browser,
}) => {
  await openDesk(page);
  await drop(page, PILE);
  const tab = await context.newPage();
  await tab.goto(page.url());
  await correct(tab, "Élève Un", "1");
  await correct(page, "Student Two", "2");
  for (const each of [page, tab])
    await expect(panel(each, "marks").locator("tbody td:nth-child(2)")).toHaveText(["6", "", "7"]);
  const saved = await downloadOf(page, () => press(page, "Save the marking to a file"));

  await press(page, "Remove all");
  await press(page, "Put the files back");
  await expect(total(page, "Student Two")).toHaveText("7");
  await press(page, "Wipe from this computer…");
  await press(page, "Wipe");
  await expect(panel(tab, "marks")).toHaveCount(0);
  await page.reload();
  await expect(panel(page, "submissions")).not.toContainText(SAVED);

  const elsewhere = await browser.newPage({ baseURL: page.url() });
  await elsewhere.goto(page.url());
  await elsewhere.locator("select.examples").first().selectOption({ label: "A blank assignment" });
  await press(elsewhere, "Mark");
  await drop(elsewhere, file("broken.json", String(saved.buffer).slice(0, 300)));
  await expect(panel(elsewhere, "submissions")).toContainText("not a marking saved by Codetree");
  await drop(elsewhere, file("saved.json", saved.buffer));
  await expect(total(elsewhere, "Student Two")).toHaveText("7");
  await elsewhere.close();
});

test("without storage the desk works, and does not say that it saves", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await openDesk(page);
  await drop(page, PILE, file("list.csv", "a,b\n1,2\n"));
  await expect(total(page, "Élève Un")).toHaveText("20");
  await expect(panel(page, "submissions")).toContainText("Save the marking to a file before you leave");
  await expect(panel(page, "submissions")).toContainText("neither a Moodle grading worksheet");
  await expect(panel(page, "submissions")).not.toContainText(SAVED);
});

test("points given out of another maximum hold the grade until they are typed again", async ({ page }) => {
  await openDesk(page);
  await drop(page, PILE);
  await correct(page, "Élève Un", "10");
  await field(page, "Total, out of 20").fill("18");
  await field(page, "Points, out of 15").fill("11");
  await expect(row(page, "Élève Un")).toContainText("changed since you set the total");
  await field(page, "Total, out of 20").fill("");
  await expect(total(page, "Élève Un")).toHaveText("16");

  await press(page, "Compose");
  await field(page, "Points").first().fill("30");
  await press(page, "Mark");
  await expect(row(page, "Élève Un")).toContainText("You gave 11 out of 15, and that is now out of 30");
  await expect(total(page, "Élève Un")).toHaveText("to mark");
  await press(page, "Élève Un");
  await field(page, "Points, out of 30").fill("22");
  await expect(total(page, "Élève Un")).toHaveText("27");
});

test("a marking saved in version 1 opens whole", async ({ page }) => {
  await openDesk(page, { ...assignment, id: "other" });
  await upload(panel(page, "submissions"), "tests/golden/v2/marking.json");
  await expect(row(page, "Student Two")).toContainText("Late.");
  const [, second] = await filledWorksheet(page);
  expect([second[4], second[10]]).toEqual(["62.5", expect.stringContaining("Near.")]);
});

test("a tree left unfinished is called so and drawn, apart from an answer that cannot be read", async ({ page }) => {
  const questions = [{ id: "q", task: "huffman", source: { a: 4, b: 2, c: 1, d: 1 } }];
  const answers = {
    merged: { merges: [[2, 3]] },
    grown: { codewords: ["0", "", "", ""], splits: ["1"] },
    typed: { codewords: ["0", "10", "110", "7"] },
  };
  const copies = Object.entries(answers).map(([student, q]) =>
    file(`${student}.json`, JSON.stringify({ codetree: 1, assignment: "trees", student, answers: { q } })),
  );
  await openDesk(page, { codetree: 2, id: "trees", questions });
  await drop(page, ...copies);
  await expect(panel(page, "mistakes").locator("tbody tr")).toHaveText([/2\s*Not finished/, /1\s*Cannot be read/]);
  const work = panel(page, "work");
  await press(panel(page, "marks"), "typed");
  await expect(work.locator(".judgement")).toContainText("Cannot be read");
  for (const [student, labels] of Object.entries({ grown: ["a"], merged: ["a", "b", "c", "d"] })) {
    await press(panel(page, "marks"), student);
    await expect(work.locator(".judgement")).toContainText("The tree is unfinished");
    const drawn = async () => (await work.locator("ct-tree text.label").allTextContents()).join("").match(/[a-d]/g);
    await expect.poll(async () => (await drawn())?.sort()).toEqual(labels);
    // The root and its split child have two branches each; a merge has two.
    await expect(work.locator("ct-tree .edge")).toHaveCount(student === "grown" ? 4 : 2);
  }
  const { buffer } = await downloadOf(page, () => press(page, "Download this corrected copy"));
  expect(String(buffer)).toContain("The tree is unfinished");
  await press(page, "FR, français");
  await expect(work.locator(".judgement")).toContainText("Arbre inachevé");
});

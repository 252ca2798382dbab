import { TaskList } from "./task-list.cor";

const tasks = new TaskList({
  list: document.querySelector("ul")!,
  summary: document.querySelector("output")!,
  titles: ["Add the plugin", "Convert a class"],
});

const form = document.querySelector("form")!;
form.addEventListener("submit", (event) => {
  event.preventDefault();
  tasks.add(form.querySelector("input")!.value);
  form.reset();
});

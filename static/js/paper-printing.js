// Making the papers also saves what is typed under "How they are printed". The two are separate forms, so that Enter
// presses the button of the one that it is typed in.

const heading = document.querySelector("#heading-form");

document.querySelector("#make-form")?.addEventListener("formdata", ({ formData }) => {
  for (const [name, value] of new FormData(heading)) {
    if (!formData.has(name)) {
      formData.append(name, value);
    }
  }
});

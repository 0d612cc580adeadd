// Starts reveal.js once the equations are set, and shrinks whatever would spill off its slide.
(() => {
  function fit(slide) {
    const body = slide.querySelector(".body");
    const content = slide.querySelector(".content");
    const picture = content.querySelector("img");
    // Beside a tall figure there is room for the caption, and under it there is none.
    slide.classList.toggle("tall", Boolean(picture) && picture.naturalWidth < 1.6 * picture.naturalHeight);
    const spills = () =>
      content.scrollHeight > body.clientHeight || content.scrollWidth > body.clientWidth;
    for (let percent = 100; percent >= 40; percent -= 4) {
      content.style.fontSize = `${percent}%`;
      if (!spills()) break;
    }
  }

  async function start() {
    await MathJax.startup.defaultPageReady();
    // The speaker's window lacks the style that hides these copies for screen readers.
    document.querySelectorAll(".notes mjx-assistive-mml").forEach((copy) => copy.remove());
    addEventListener("message", ({ data }) => {
      if (!data?.handBack) return;
      document.activeElement.blur();
      focus();
      if (data.keyCode) Reveal.triggerKey(data.keyCode);
    });
    Reveal.on("slidechanged", ({ currentSlide }) => fit(currentSlide));
    Reveal.on("pdf-ready", () => Reveal.getSlides().forEach(fit));
    await Reveal.initialize({
      width: 1280,
      height: 720,
      margin: 0.02,
      center: false,
      controls: false,
      display: "flex",
      hash: true,
      slideNumber: "c/t",
      transition: "none",
      pdfSeparateFragments: false,
      plugins: [RevealNotes],
    });
    if (Reveal.getCurrentSlide()) fit(Reveal.getCurrentSlide());
  }

  window.MathJax = {
    options: { enableMenu: false },
    startup: { pageReady: start },
  };
})();

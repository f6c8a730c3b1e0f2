/** The same works as CITATION.cff; a test holds the two together. */
import { version } from "../../../../package.json";

export const SOFTWARE = { title: "QNM Lab", author: "QNM Lab contributors", version };

export const PAPER = {
  title: "Matrix method for perturbed black hole metric with discontinuity",
  authors: ["Shui-Fa Shen", "Wei-Liang Qian", "Kai Lin", "Cheng-Gang Shao", "Yu Pan"],
  year: 2022,
  eprint: "2203.14320",
};

export const BIBTEX = `@misc{qnmlab,
  author = {{${SOFTWARE.author}}},
  title = {{${SOFTWARE.title}}},
  note = {Version ${SOFTWARE.version}}
}
@misc{shen${PAPER.year}matrix,
  author = {${PAPER.authors.join(" and ")}},
  title = {${PAPER.title}},
  year = {${PAPER.year}},
  eprint = {${PAPER.eprint}},
  archivePrefix = {arXiv}
}`;

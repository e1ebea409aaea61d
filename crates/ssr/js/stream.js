// Puts each streamed part in the place of its fallback. The server sends a part as a template and
// then a `hence-swap` element, so that one script serves the whole page.
if (!customElements.get("hence-swap")) {
  customElements.define("hence-swap", class extends HTMLElement {
    connectedCallback() {
      const template = /** @type {HTMLTemplateElement} */ (this.previousElementSibling);
      const { part, wrapped } = this.dataset;
      const comments = Document.prototype.createTreeWalker.call(document, document, NodeFilter.SHOW_COMMENT);
      const fallback = new Range();
      while (comments.nextNode()) {
        const mark = /** @type {Comment} */ (comments.currentNode);
        if (mark.data === `hence:${part}`) fallback.setStartBefore(mark);
        if (mark.data !== `/hence:${part}`) continue;
        // The marks have different parents if the parser has implied a `tbody` between them.
        fallback.setEndBefore(mark);
        fallback.deleteContents();
        const content = wrapped === undefined ? template.content : template.content.children[0];
        fallback.selectNodeContents(content);
        mark.replaceWith(fallback.extractContents());
        break;
      }
      template.remove();
      this.remove();
    }
  });
}
// Without a document around the app, hydration would find this script among the app's nodes.
Reflect.get(Document.prototype, "currentScript", document)?.remove();

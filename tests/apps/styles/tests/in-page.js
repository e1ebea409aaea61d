// What the oracle asks of the browser. Each function runs in the page, by itself.

export function compileAll([sources, isGlobal]) {
  return sources.map((source) => {
    const compiled = window.app.compile(source, isGlobal);
    const { css, name, mistakes, places, is_refused: isRefused } = compiled;
    compiled.free();
    return { source, css, name, mistakes, places, isRefused };
  });
}

/** Each property that the browser has, with the longhands that it sets. */
export function longhands(names) {
  const { style } = document.createElement('p');
  for (const key in style) names.push(key.replace(/^webkit/, '-webkit').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  return Object.fromEntries(names.filter((name) => name !== 'all' && CSS.supports(name, 'initial')).map((name) => {
    style.cssText = `${name}: initial`;
    return [name, [...style]];
  }));
}

/** Compares one element for each class and one for its source, in every longhand that either sets. */
export function declarationDifferences(cases) {
  const holder = document.body.appendChild(document.createElement('div'));
  // Nothing is laid out, so no value depends on where its element stands.
  holder.hidden = true;
  const sheet = new CSSStyleSheet();
  const setBy = (rule) => [...(rule.style ?? []), ...[...(rule.cssRules ?? [])].flatMap(setBy)];
  const pairs = cases.map(({ source, expected = source, css, inline = '' }, index) => {
    const rules = [`.source${index}{${expected}}`, `@media all{${css.replaceAll('.own', `.output${index}`)}}`];
    const names = rules.flatMap((rule) => setBy(sheet.cssRules[sheet.insertRule(rule, sheet.cssRules.length)]));
    const elements = ['source', 'output'].map((side) => Object.assign(holder.appendChild(document.createElement('p')), { className: side + index }));
    elements[1].style.cssText = inline;
    return { source, css, elements, names: new Set([...names, 'font-size']) };
  });
  document.adoptedStyleSheets = [sheet];
  return pairs.flatMap(({ source, css, elements, names }) => {
    const styles = elements.map((element) => getComputedStyle(element));
    const values = [...names].map((name) => [name, ...styles.map((style) => style.getPropertyValue(name))]);
    const differences = values.filter(([, expected, got]) => expected !== got);
    return differences.length ? [{ source, css, differences }] : [];
  });
}

/** Compares two copies of a tree, one under each sheet. Also counts the sheets that styled anything. */
export function treeDifferences(cases) {
  const element = (tag, className, ...children) => {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  };
  const leaves = () => [element('p', 'a', element('b', 'b'), element('b', 'a b own')), element('p', 'b 1'), element('i', '')];
  const sides = [0, 1].map(() => {
    const tree = element('div', 'b', element('div', 'own a', ...leaves()), element('p', 'own', element('div', 'a', ...leaves())), ...leaves());
    tree.style.cssText = 'container-type: inline-size; --k: 1';
    tree.querySelector('b').id = 'x';
    tree.querySelector('i').dataset.k = 'a,b';
    const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    shadow.append(tree);
    shadow.adoptedStyleSheets = [new CSSStyleSheet()];
    return (css) => {
      shadow.adoptedStyleSheets[0].replaceSync(css);
      const styles = [...shadow.querySelectorAll('*')].flatMap((it) => [getComputedStyle(it), getComputedStyle(it, '::before')]);
      return styles.map((style) => `${style.order}/${style.zIndex}`).join(' ');
    };
  });
  const unstyled = sides[0]('');
  const results = cases.map(({ source, expected, css }) => ({ source, css, expected: sides[0](expected), got: sides[1](`@media all{${css}}`) }));
  return { differences: results.filter((it) => it.expected !== it.got), styled: results.filter((it) => it.expected !== unstyled).length };
}

/** What the browser reads in a sheet, and how it styles elements that have the sheet's classes. */
export function effectOf([css, classes]) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [sheet];
  const read = (rule) => {
    const inner = [...(rule.cssRules ?? [])].flatMap(read);
    if (rule.conditionText === 'all') return inner;
    const own = [...(rule.style ?? [])].map((name) => `${name}: ${rule.style.getPropertyValue(name)} ${rule.style.getPropertyPriority(name)}`);
    const head = rule.selectorText ?? rule.keyText ?? rule.media?.mediaText ?? rule.name ?? '';
    return [...own.sort(), ...inner].map((line) => `${head} { ${line}`.replace(/\s+/g, ' '));
  };
  const tags = 'a article blockquote button code details dialog h1 hr input kbd label li mark nav progress select summary table td textarea'.split(' ');
  const holder = document.createElement('main');
  for (const tag of tags) holder.append(document.createElement(tag));
  for (const [index, className] of classes.entries()) holder.children[index % tags.length].append(Object.assign(document.createElement('div'), { className }));
  document.body.replaceChildren(holder);
  for (const animation of document.getAnimations()) animation.cancel();
  const names = [...getComputedStyle(holder)].filter((name) => !name.startsWith('--'));
  const computed = [...holder.querySelectorAll('*')].map((element) => {
    const style = getComputedStyle(element);
    return names.map((name) => style.getPropertyValue(name)).join(';');
  });
  return { declarations: [...sheet.cssRules].flatMap(read), computed };
}

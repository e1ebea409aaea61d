//! The elements of the current standards. Obsolete ones are left out.

use super::has;

pub const HTML: &str = "
    a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption
    cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset
    figcaption figure footer form geolocation h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe
    img input ins kbd label legend li link main map mark menu meta meter model nav noscript object
    ol optgroup option output p picture pre progress q rp rt ruby s samp script search section
    select selectedcontent slot small source span strong style sub summary sup table tbody td
    template textarea tfoot th thead time title tr track u ul var video wbr";

pub const SVG: &str = "
    a animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix
    feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
    feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage
    feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile
    feTurbulence filter foreignObject g image line linearGradient marker mask metadata mpath path
    pattern polygon polyline radialGradient rect script set stop style svg switch symbol text
    textPath title tspan use view";

pub const MATHML: &str = "
    annotation annotation-xml maction math menclose merror mfrac mi mmultiscripts mn mo mover
    mpadded mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd
    mtext mtr munder munderover none semantics";

const VOID: &str = "area base br col embed hr img input link meta source track wbr";

pub fn elements() -> impl Iterator<Item = &'static str> {
    [HTML, SVG, MATHML].into_iter().flat_map(str::split_ascii_whitespace)
}

pub fn is_void(tag: &str) -> bool {
    has(VOID, tag)
}

pub fn is_custom(tag: &str) -> bool {
    tag.contains('-')
        && tag.starts_with(|first: char| first.is_ascii_lowercase())
        && !tag.contains(|letter: char| letter.is_ascii_uppercase() || letter == ':')
        && !has(MATHML, tag)
}

//! Which attributes each element takes, and how their values are written.

use super::elements::{HTML, MATHML, SVG};
use super::has;

const EVERYWHERE: &str = "autofocus class dir id lang nonce part role slot style tabindex xmlns";

/// The second half is microdata and RDFa.
const ON_ALL_HTML: &str = "
    accesskey autocapitalize autocorrect contenteditable draggable elementtiming enterkeyhint
    exportparts focusgroup headingoffset headingreset hidden inert inputmode is popover spellcheck
    title translate virtualkeyboardpolicy writingsuggestions
    about datatype inlist itemid itemprop itemref itemscope itemtype prefix property resource typeof
    vocab";

/// Elements, then the attributes that they share.
const ON_SOME_HTML: &[(&str, &str)] = &[
    ("a area", "download href hreflang interestfor ping referrerpolicy rel target type"),
    ("area", "alt coords shape"),
    (
        "audio video",
        "autoplay controls controlslist crossorigin disableremoteplayback loading loop
        muted preload src",
    ),
    ("base", "href target"),
    ("blockquote del ins q", "cite"),
    ("button fieldset input object output select textarea", "form name"),
    ("button fieldset input link optgroup option select textarea", "disabled"),
    (
        "button input",
        "formaction formenctype formmethod formnovalidate formtarget popovertarget
        popovertargetaction type value",
    ),
    ("button", "command commandfor interestfor"),
    ("canvas embed iframe img input object source video", "height width"),
    ("col colgroup", "span"),
    ("data li meter option progress select textarea", "value"),
    ("del ins time", "datetime"),
    ("details", "name open"),
    ("dialog", "closedby open"),
    ("embed", "src type"),
    ("form", "accept-charset action autocomplete enctype method name novalidate rel target"),
    (
        "iframe",
        "allow allowfullscreen credentialless csp loading name referrerpolicy sandbox src
        srcdoc",
    ),
    (
        "img",
        "alt crossorigin decoding fetchpriority ismap loading referrerpolicy sizes src srcset
        usemap",
    ),
    (
        "input",
        "accept alpha alt capture checked colorspace default_checked indeterminate list max
        min multiple pattern size src step switch webkitdirectory",
    ),
    (
        "input textarea",
        "autocomplete default_value dirname maxlength minlength placeholder readonly
        required",
    ),
    ("geolocation", "accuracymode autolocate watch"),
    ("label output", "for"),
    (
        "link",
        "as blocking color crossorigin fetchpriority href hreflang imagesizes imagesrcset
        integrity media referrerpolicy rel sizes type",
    ),
    ("map slot", "name"),
    ("meta", "charset content http-equiv media name"),
    ("meter", "high low max min optimum"),
    ("model", "autoplay environmentmap height loop src stagemode width"),
    ("object", "data type"),
    ("ol", "reversed start type"),
    ("optgroup option", "label"),
    ("option", "selected"),
    ("progress", "max"),
    (
        "script",
        "async blocking crossorigin defer fetchpriority integrity nomodule referrerpolicy
        src type",
    ),
    ("select", "autocomplete multiple required size"),
    ("source", "media sizes src srcset type"),
    ("style", "blocking media"),
    ("td th", "colspan headers rowspan"),
    (
        "template",
        "shadowrootclonable shadowrootcustomelementregistry shadowrootdelegatesfocus
        shadowrootmode shadowrootreferencetarget shadowrootserializable shadowrootslotassignment",
    ),
    ("textarea", "cols rows wrap"),
    ("th", "abbr scope"),
    ("track", "default kind label src srclang"),
    ("video", "disablepictureinpicture playsinline poster"),
];

/// SVG lets most attributes stand on most elements, so they are not told apart.
const ON_SVG: &str = "
    accumulate additive alignment-baseline amplitude attributeName attributeType azimuth
    baseFrequency baseProfile baseline-shift begin bias by calcMode clip clip-path clip-rule
    clipPathUnits color color-interpolation color-interpolation-filters color-rendering
    crossorigin cursor cx cy d decoding diffuseConstant direction display divisor
    dominant-baseline dur dx dy edgeMode elevation enable-background end exponent fetchpriority
    fill fill-opacity fill-rule filter filterUnits flood-color flood-opacity focusable font-family
    font-size font-size-adjust font-stretch font-style font-variant font-weight font-width fr from
    fx fy glyph-orientation-vertical gradientTransform gradientUnits height href image-rendering
    in in2 intercept k1 k2 k3 k4 kernelMatrix kernelUnitLength keyPoints keySplines keyTimes
    lengthAdjust letter-spacing lighting-color limitingConeAngle marker-end marker-mid
    marker-start markerHeight markerUnits markerWidth mask mask-type maskContentUnits maskUnits
    max media method min mode numOctaves offset opacity operator order orient origin overflow
    paint-order path pathLength patternContentUnits patternTransform patternUnits pointer-events
    points pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits r radius
    refX refY repeatCount repeatDur requiredExtensions restart result rotate rx ry scale seed
    shape-rendering side slope spacing specularConstant specularExponent spreadMethod startOffset
    stdDeviation stitchTiles stop-color stop-opacity stroke stroke-dasharray stroke-dashoffset
    stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width surfaceScale
    systemLanguage tableValues targetX targetY text-anchor text-decoration text-overflow
    text-rendering textLength to transform transform-origin type unicode-bidi values vector-effect
    version viewBox visibility white-space width word-spacing writing-mode x x1 x2
    xChannelSelector xlink:href xlink:title xml:lang xml:space xmlns:xlink y y1 y2
    yChannelSelector z";

const ON_MATHML: &str = "
    accent accentunder actiontype align alttext arg columnalign columnlines columnspacing columnspan
    depth display displaystyle encoding fence form frame framespacing height href intent largeop
    linethickness lquote lspace mathbackground mathcolor mathsize mathvariant maxsize minsize
    movablelimits notation rowalign rowlines rowspacing rowspan rquote rspace scriptlevel selection
    separator stretchy symmetric voffset width";

const FLAGS: &str = "
    allowfullscreen alpha async autofocus autolocate autoplay checked controls credentialless
    default default_checked defer disabled disablepictureinpicture disableremoteplayback
    formnovalidate headingreset inert ismap itemscope loop multiple nomodule novalidate open
    playsinline readonly required reversed shadowrootclonable shadowrootcustomelementregistry
    shadowrootdelegatesfocus shadowrootserializable switch watch webkitdirectory";

const FLAGS_OR_TEXT: &str = "capture crossorigin download hidden popover sandbox";

const TRUE_OR_FALSE: &str = "contenteditable draggable spellcheck writingsuggestions";

const URLS: &str = "action cite formaction href poster src xlink:href";

/// The attributes of `tag`, or of any element for `None`.
pub fn attributes_of(tag: Option<&str>) -> impl Iterator<Item = &'static str> {
    let everywhere = [(HTML, ON_ALL_HTML), (SVG, ON_SVG), (MATHML, ON_MATHML)];
    (ON_SOME_HTML.iter().copied().chain(everywhere))
        .filter(move |(tags, _)| tag.is_none_or(|tag| has(tags, tag)))
        .map(|(_, names)| names)
        .chain([EVERYWHERE])
        .flat_map(str::split_ascii_whitespace)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    /// Text whose value, when it is written bare, is "true".
    TrueOrFalse,
    Url,
    /// Present or absent.
    Flag,
    FlagOrText,
}

pub fn attribute_kind(tag: Option<&str>, name: &str) -> Kind {
    if is_url(tag, name) {
        Kind::Url
    } else if name.starts_with("aria-") || has(TRUE_OR_FALSE, name) {
        Kind::TrueOrFalse
    } else if name.starts_with("data-") {
        Kind::Text
    } else if has(FLAGS_OR_TEXT, name) || tag.is_some_and(super::is_custom) {
        Kind::FlagOrText
    } else if has(FLAGS, name) {
        Kind::Flag
    } else {
        Kind::Text
    }
}

/// Whether the browser may follow the value as a URL. SVG animations can assign to an `href`.
pub fn is_url(tag: Option<&str>, name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let is_on = |tags| tag.is_none_or(|tag| has(tags, tag));
    has(URLS, &name)
        || (name == "data" && is_on("object"))
        || (has("from to values", &name) && is_on("animate set"))
}

//! Views of the elements and attributes that the HTML and SVG standards treat specially.

use fastrand::Rng;
use hence::prelude::*;

/// The choices that make one variant of a view.
struct Choices {
    seed: u32,
    random: Rng,
}

impl Choices {
    fn flag(&mut self) -> bool {
        self.random.bool()
    }

    fn one<T: Copy>(&mut self, all: &[T]) -> T {
        // A `usize` would be another number on the server.
        all[self.random.u32(..all.len() as u32) as usize]
    }

    fn maybe<T: Copy>(&mut self, all: &[T]) -> Option<T> {
        let chosen = self.one(all);
        self.flag().then_some(chosen)
    }

    /// An address that only this view asks for.
    fn url(&self, file: &str) -> String {
        format!("/asked/{}/{file}", self.seed)
    }
}

type View = fn(&mut Choices) -> Element;

/// Each view, how many variants of it there are, and whether it is updated too. In the others the
/// first choices stand, as a default does. Frames and players are slow to make, so they are few.
const VIEWS: [(View, u32, bool); 12] = [
    (selects, 10, false),
    (spread_selects, 8, false),
    (sliders, 6, false),
    (images, 5, false),
    (frames, 3, false),
    (inert, 1, true),
    (custom, 2, true),
    (fields, 12, true),
    (styles, 27, true),
    (foreign, 2, true),
    (media, 3, true),
    (ordinary, 1, true),
];

/// A seed picks a view and its choices, and a step changes those.
pub fn special(seed: u32, step: u32) -> Element {
    let mut variants = VIEWS.iter().flat_map(|it| std::iter::repeat_n(it, it.1 as usize));
    let Some(&(view, _, is_updated)) = variants.nth(seed as usize) else { return Element::none() };
    let step = if is_updated { step } else { 0 };
    view(&mut Choices { seed, random: Rng::with_seed(u64::from(seed) << 32 | u64::from(step)) })
}

fn selects(pick: &mut Choices) -> Element {
    let listed = ["x", "y"].into_iter().take(pick.one(&[0, 1, 2]));
    view! {
        <select name="a" multiple=pick.flag()><option>"a"</option><option>"b"</option></select>
        <select name="b" size=pick.maybe(&[1, 3])><option>"a"</option><option>"b"</option></select>
        <select name="c" multiple=pick.flag()>
            <option>"a"</option><option selected>"b"</option><option selected>"c"</option>
        </select>
        <select name="d">
            <option disabled=pick.flag()>"a"</option><option>"b"</option><option selected=pick.flag()>"c"</option>
        </select>
        <select name="e">{listed.clone().map(|it| view! { <option>{it}</option> })}<option>"other"</option></select>
        <select name="f">
            <optgroup disabled=pick.flag()>{listed.map(|it| view! { <option>{it}</option> })}<option>"in"</option></optgroup>
            <option>"out"</option>
        </select>
        <select name="g"><option>"s"</option><option selected>"m"</option><option>"l"</option></select>
    }
}

fn spread_selects(pick: &mut Choices) -> Element {
    let mut flag = |name| Attributes::new().flag(name, pick.flag());
    view! {
        <select name="a" {..flag("multiple")}><option>"a"</option><option>"b"</option></select>
        <select name="b"><option {..flag("disabled")}>"a"</option><option>"b"</option><option {..flag("selected")}>"c"</option></select>
        <input type="radio" name="c" value="1" {..flag("checked")}/>
        <input type="radio" name="c" value="2" {..flag("checked")}/>
    }
}

fn sliders(pick: &mut Choices) -> Element {
    let (kind, max) = (pick.one(&["range", "number", "text"]), pick.one(&[50, 400]));
    view! {
        <input name="a" type=kind default_value=150 max=max/>
        <input name="b" type=kind max=max/>
        <input name="c" type="range" default_value=150 {..attributes! { max=max }}/>
        <input name="d" type="range" default_value="0.5" max=1 step=pick.one(&["0.1", "any"])/>
        <progress value=150 max=max/>
        <meter value=150 max=max/>
    }
}

fn images(pick: &mut Choices) -> Element {
    let loading = pick.one(&["lazy", "eager"]);
    view! {
        <img alt="" src=pick.url("a.svg") srcset=format!("{} 9w", pick.url("b.svg")) sizes="9px"/>
        <img alt="" hidden src=pick.url("c.svg") loading=loading/>
        <img alt="" hidden src=pick.url("d.svg") {..attributes! { loading=loading }}/>
        <picture>
            {pick.flag().then(|| view! { <source srcset=pick.url("e.svg")/> })}
            <img alt="" src=pick.url("f.svg")/>
        </picture>
    }
}

fn frames(pick: &mut Choices) -> Element {
    let is_trusted = pick.seed.is_multiple_of(2);
    let allowed = if is_trusted { "allow-same-origin allow-scripts" } else { "allow-same-origin" };
    let sandbox = Attributes::new().set("sandbox", allowed);
    view! {
        <iframe src=pick.url("scripted.html") {..sandbox}/>
        <script src=pick.url("code.js") {..attributes! { nomodule=!is_trusted }}/>
    }
}

fn inert(pick: &mut Choices) -> Element {
    let live = |pick: &mut Choices, name: &str| {
        view! {
            <img alt="" src=pick.url(name)/>
            <style>"form { display: none }"</style>
            <input name="inner" default_value="sent"/>
            <fancy-box/>
        }
    };
    view! {
        <noscript><style>"form { display: none }"</style><img alt="" src="/asked/static.svg"/></noscript>
        <noscript>{live(pick, "a.svg")}</noscript>
        <noscript>"Turn scripts on"</noscript>
        <iframe>{live(pick, "b.svg")}</iframe>
        <template><p title=pick.maybe(&["t"])>"a" {pick.one(&["b", "c"])}</p><template><b/></template></template>
        <template>{live(pick, "c.svg")} {pick.maybe(&["text"])}</template>
        <template>{pick.one(&["only", "text"])}</template>
        <template><tr><td>"cell"</td></tr></template>
    }
}

fn custom(pick: &mut Choices) -> Element {
    view! {
        <button type="button" is="fancy-button" title=pick.maybe(&["t"])/>
        <p><button is="fancy-button" {..attributes! { title=pick.maybe(&["t"]) }}/></p>
        <fancy-box open=pick.flag() someName="kept"/>
    }
}

fn fields(pick: &mut Choices) -> Element {
    let size = pick.one(&["s", "m", "l"]);
    view! {
        <input name="a" value=pick.maybe(&["", "one", "two"])/>
        <input name="b" type="number" value=pick.maybe(&[1, 20])/>
        <input name="c" type="checkbox" checked=pick.maybe(&[true, false]) value=pick.maybe(&["yes"])/>
        {["s", "m", "l"].map(|it| view! { <input name="d" type="radio" value=it checked={it == size}/> })}
        <select name="e" value=pick.maybe(&["m", "l", "none"])><option>"s"</option><option>"m"</option><option>"l"</option></select>
        <select name="f" multiple value=vec![size, pick.one(&["s", "l"])]><option>"s"</option><option>"m"</option><option>"l"</option></select>
        <textarea name="g" data-private value=pick.maybe(&["\nline", "two"])/>
        <input name="h" data-private type="password" value=pick.one(&["", "secret"])/>
        <textarea name="i" default_value=pick.one(&["\nline", "two"])/>
        <input name="j" type="hidden" value=pick.maybe(&["one", "two"])/>
        <input name="k" type="range" value=pick.one(&[30, 150]) max=pick.one(&[200, 400])/>
        <fieldset disabled=pick.flag()><input name="l" default_value=pick.one(&["one", "two"])/></fieldset>
        <output name="m">{size}</output>
    }
}

fn styles(pick: &mut Choices) -> Element {
    let lengths = ["1px", "2px", "", "wrong"];
    let rest = attributes! { style=pick.maybe(&["margin: 5px", "color: red"]) };
    view! {
        <p style:background=pick.maybe(&["red", "blue"]) style:background-size=pick.maybe(&["cover"])/>
        <p style:margin-top=pick.maybe(&lengths) style:margin=pick.maybe(&lengths) style:margin-left=pick.maybe(&lengths)/>
        <p style:margin-inline-start=pick.maybe(&lengths) style:margin-left=pick.maybe(&lengths)/>
        <p style="padding: 9px; color: red" style:padding-top=pick.maybe(&lengths) style:color=pick.maybe(&["blue"])/>
        <p style:--gap=pick.maybe(&["3px"]) style:font=pick.maybe(&["9px serif"]) style:line-height=pick.maybe(&["2"])/>
        <p style:margin-top=pick.maybe(&lengths) style:margin=pick.maybe(&["4px"]) {..rest}/>
    }
}

fn foreign(pick: &mut Choices) -> Element {
    let link = || view! { <a href="#a">"a"</a> };
    view! {
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 1 1" xml:lang=pick.maybe(&["de"])>
            <title>{link()}<br/></title>
            <desc>{link()}</desc>
            <text xml:space="preserve">{link()}</text>
            <use xlink:href=pick.maybe(&["#a"])/>
            <style>"text > a { fill: red }"</style>
            <foreignObject><br/><svg>{link()}</svg><math><mi>"x"</mi></math></foreignObject>
        </svg>
        <math>
            <mtext>{link()}</mtext>
            <semantics>
                <annotation-xml encoding="text/html">{link()}<br/></annotation-xml>
                <annotation-xml><svg>{link()}</svg><mi>"y"</mi></annotation-xml>
            </semantics>
        </math>
        <p xmlns="http://www.w3.org/1999/xhtml" attr:xml:lang="de" attr:mixedCase="a"/>
    }
}

fn media(pick: &mut Choices) -> Element {
    view! {
        <video muted=pick.flag() preload="none"><source src=pick.url("film.mp4")/></video>
        <audio muted preload="none" src=pick.url("sound.wav")/>
        <details open=pick.flag()><summary>"More"</summary></details>
        <dialog open=pick.flag()/>
        <pre>{pick.one(&["\nline", "line"])}</pre>
        <ol start=pick.maybe(&[3]) reversed=pick.flag()><li value=pick.maybe(&[7])/></ol>
        <div contenteditable>{pick.one(&["one", "two"])}</div>
        <table><colgroup><col span=pick.one(&[1, 2])/></colgroup><tbody><tr><td/></tr></tbody></table>
    }
}

/// The elements that take any content, and the void ones.
fn ordinary(pick: &mut Choices) -> Element {
    macro_rules! each {
        ($($tag:ident)*; $($void:ident)*) => {
            vec![
                $(view! { <$tag title=pick.maybe(&["<&\">"])>{pick.one(&["", "\n&amp;<b>"])}</$tag> },)*
                $(view! { <$void title=pick.maybe(&["t"])/> },)*
            ]
        };
    }
    Element::from_iter(each!(
        a abbr address article aside audio b bdi bdo blockquote button canvas cite code data datalist
        dd del details dfn dialog div dl dt em fieldset figcaption figure footer h1 h2 h3 h4 h5 h6
        header hgroup i ins kbd label legend li main map mark menu meter nav object ol output p
        picture pre progress q rp rt ruby s samp search section slot small span strong sub summary
        sup textarea time title u ul var video;
        area br embed hr img input link meta source track wbr
    ))
}
